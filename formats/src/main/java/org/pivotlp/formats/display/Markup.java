package org.pivotlp.formats.display;

import java.util.Locale;

/** Writes users' text and our numbers into HTML and XML. */
public final class Markup {
  private Markup() {}

  /** Returns text that is safe in an element or a quoted attribute, and legal in XML 1.0. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      switch (point) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"', '\'', '\t', '\n', '\r' -> safe.append("&#").append(point).append(';');
        default -> safe.appendCodePoint(isLegal(point) ? point : 0xFFFD);
      }
    }
    return safe.toString();
  }

  /** Returns a number with so many decimals, the same in every locale. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  private static boolean isLegal(int point) {
    return !Character.isISOControl(point)
        && Character.getType(point) != Character.SURROGATE
        && point != 0xFFFE
        && point != 0xFFFF;
  }
}
