package org.pivotlp.formats.display;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers and names for people to read, the same in every locale. */
public final class Text {
  /** Enough to compare optima by eye, and few enough to hide rounding in the last bits. */
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  /** From here on, plain notation would pad the shown digits with zeros that mean nothing. */
  private static final double LARGEST_PLAIN = 1e12;

  private Text() {}

  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros();
    boolean whole = rounded.scale() <= 0 && Math.abs(value) < LARGEST_PLAIN;
    return whole ? rounded.toPlainString() : rounded.toString();
  }

  public static String fixed(double value, int decimals) {
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a constant's name as users type and read it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  /** Replaces control characters, so that a name from a file cannot steer the terminal. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int index = 0; index < characters.length; index++) {
      if (steers(characters[index])) {
        characters[index] = characters[index] == '\t' ? ' ' : '?';
      }
    }
    return new String(characters);
  }

  /** Beside the controls proper: line separators, and the marks that reverse the text's order. */
  private static boolean steers(char character) {
    return Character.isISOControl(character)
        || (character >= 0x2028 && character <= 0x202E)
        || (character >= 0x2066 && character <= 0x2069);
  }
}
