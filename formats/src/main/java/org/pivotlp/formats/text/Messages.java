package org.pivotlp.formats.text;

/** The wording that the readers' diagnostics share. */
public final class Messages {
  /** Enough to recognise a token; the diagnostic holds the line as well. */
  private static final int QUOTED_BYTES = 60;

  private Messages() {}

  /** Returns a stretch of text in quotes, shortened if it is long. */
  public static String quote(SourceText source, int start, int end) {
    return end - start > QUOTED_BYTES
        ? "'" + source.text(start, start + QUOTED_BYTES) + "...'"
        : "'" + source.text(start, end) + "'";
  }

  /** Returns a text in quotes, shortened if it has more than so many characters. */
  public static String quote(String text, int longest) {
    return "'" + (text.length() > longest ? text.substring(0, longest) + "..." : text) + "'";
  }

  /** Returns the error for a token, possibly empty, that stands where something else should. */
  public static InputException expected(SourceText source, int start, int end, String what) {
    if (end - start > Limits.NUMBER_BYTES && isNumber(source.bytes(), start, end)) {
      return overLimit(source, start, Limits.NUMBER_BYTES, "characters in a number");
    }
    String found = start == end ? "nothing" : quote(source, start, end);
    return source.error(start, "expected " + what + ", found " + found);
  }

  private static boolean isNumber(byte[] text, int start, int end) {
    boolean signed = text[start] == '-' || text[start] == '+';
    return Numbers.end(text, signed ? start + 1 : start) == end;
  }

  /** Returns the error for going past a limit, such as that on "bytes in a name". */
  public static InputException overLimit(SourceText source, int offset, int limit, String what) {
    return source.error(offset, "over the limit: expected at most " + limit + " " + what);
  }

  /** Returns the error for a part of a model that is no linear program. */
  public static InputException unsupported(SourceText source, int offset, String feature) {
    return source.error(offset, feature + " are not supported; expected a linear model");
  }
}
