package org.pivotlp.formats.lpsolve;

import org.pivotlp.formats.text.Ascii;

/** The words, characters and comments of the language, as detection, reading and writing share. */
final class Syntax {
  static final String MAXIMIZE = "max maximize maximise";
  static final String MINIMIZE = "min minimize minimise";
  static final String DIRECTIONS = MAXIMIZE + " " + MINIMIZE;

  private static final String NAME_SYMBOLS = "_[]{}/.&#$%~'@^";

  private Syntax() {}

  static boolean isLetter(int character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
  }

  /** Returns whether lp_solve allows a character after the first of a name. */
  static boolean continuesName(int character) {
    return isLetter(character)
        || (character >= '0' && character <= '9')
        || NAME_SYMBOLS.indexOf(character) >= 0;
  }

  static boolean isSpace(byte character) {
    return character == '\n' || Ascii.isBlank(character);
  }

  /** Returns whether only blanks stand before an offset on its line. */
  static boolean opensLine(byte[] text, int start) {
    int offset = start;
    while (offset > 0 && Ascii.isBlank(text[offset - 1])) {
      offset--;
    }
    return offset == 0 || text[offset - 1] == '\n';
  }

  static boolean opensComment(byte[] text, int offset) {
    return text[offset] == '/' && (text[offset + 1] == '/' || text[offset + 1] == '*');
  }

  /** Returns the offset after a comment: the length of the text if it is never closed. */
  static int commentEnd(byte[] text, int start) {
    if (text[start + 1] == '/') {
      return Ascii.lineEnd(text, start);
    }
    for (int offset = start + 2; offset < text.length; offset++) {
      if (text[offset] == '*' && text[offset + 1] == '/') {
        return offset + 2;
      }
    }
    return text.length;
  }

  /** Returns the next offset outside white space and comments, or the length of the text. */
  static int skipSpace(byte[] text, int start) {
    int offset = start;
    while (offset < text.length && (isSpace(text[offset]) || opensComment(text, offset))) {
      offset = isSpace(text[offset]) ? offset + 1 : commentEnd(text, offset);
    }
    return offset;
  }

  /** Returns the end of the ASCII name here. It may hold {@code //}, but no block comment. */
  static int nameEnd(byte[] text, int start) {
    int offset = start;
    while (continuesName(text[offset]) && !(text[offset] == '/' && text[offset + 1] == '*')) {
      offset++;
    }
    return offset;
  }

  /** Passes an index in angle brackets, as in {@code x<1>}, which lp_solve counts to the name. */
  static int indexEnd(byte[] text, int nameEnd) {
    if (text[nameEnd] != '<') {
      return nameEnd;
    }
    int close = nameEnd(text, nameEnd + 1);
    return close > nameEnd + 1 && text[close] == '>' ? close + 1 : nameEnd;
  }

  /** Returns the value, or infinity with its sign if it is huge. */
  static double asBound(double value) {
    return Math.abs(value) >= LpSolveReader.INFINITE_BOUND
        ? value * Double.POSITIVE_INFINITY
        : value;
  }
}
