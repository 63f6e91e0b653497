package org.pivotlp.formats.text;

/** Looks at decoded text byte by byte. Every scan stops at the line feed that ends the text. */
public final class Ascii {
  private Ascii() {}

  /** Returns whether this is a space or a tab. */
  public static boolean isBlank(byte character) {
    return character == ' ' || character == '\t';
  }

  /** Returns whether this is one of 0 to 9. */
  public static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }

  /** Returns the first offset from here that holds no blank. */
  public static int skipBlanks(byte[] text, int start) {
    int offset = start;
    while (isBlank(text[offset])) {
      offset++;
    }
    return offset;
  }

  /** Returns the first offset from here that holds a blank or a line feed. */
  public static int wordEnd(byte[] text, int start) {
    int offset = start;
    while ((text[offset] & 0xFF) > ' ') {
      offset++;
    }
    return offset;
  }

  /** Returns the offset of the next line feed. */
  public static int lineEnd(byte[] text, int start) {
    int offset = start;
    while (text[offset] != '\n') {
      offset++;
    }
    return offset;
  }

  /** Returns whether the text goes on with a prefix, in any case. Give it in lower case. */
  public static boolean startsWith(byte[] text, int start, String prefix) {
    for (int index = 0; index < prefix.length(); index++) {
      if (lowerCase(text[start + index]) != prefix.charAt(index)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a stretch of text is a word, in any case. Give it in lower case. */
  public static boolean is(byte[] text, int start, int end, String word) {
    return end - start == word.length() && startsWith(text, start, word);
  }

  /** Returns whether a stretch of text is, in any case, one of some space-separated words. */
  public static boolean isAmong(byte[] text, int start, int end, String words) {
    int first = 0;
    while (first < words.length()) {
      int space = words.indexOf(' ', first);
      int last = space < 0 ? words.length() : space;
      int same = 0;
      if (last - first == end - start) {
        while (same < end - start && lowerCase(text[start + same]) == words.charAt(first + same)) {
          same++;
        }
      }
      if (same == last - first) {
        return true;
      }
      first = last + 1;
    }
    return false;
  }

  private static int lowerCase(byte character) {
    return character >= 'A' && character <= 'Z' ? character + ('a' - 'A') : character;
  }
}
