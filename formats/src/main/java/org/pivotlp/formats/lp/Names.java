package org.pivotlp.formats.lp;

import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.Numbers;

/** Finds where names end in the text of an LP file, and what stands around them. */
final class Names {
  private static final boolean[] IN_NAME = nameCharacters();

  /** How far to look for the end of a name's subscript: the longest name that CPLEX takes. */
  private static final int LONGEST_SUBSCRIPT = 255;

  private Names() {}

  private static boolean[] nameCharacters() {
    boolean[] allowed = new boolean[256];
    for (int code = '!'; code < allowed.length; code++) {
      allowed[code] = "+-*^<>=:[]\\".indexOf(code) < 0;
    }
    return allowed;
  }

  static boolean isInName(byte character) {
    return IN_NAME[character & 0xFF];
  }

  static boolean isSign(byte character) {
    return character == '+' || character == '-';
  }

  static boolean isComparison(byte character) {
    return character == '<' || character == '>' || character == '=';
  }

  /** Returns where a name in CPLEX's grammar ends. */
  static int end(byte[] text, int first, boolean withHyphens) {
    int offset = first;
    while (true) {
      byte next = text[offset];
      int closing = offset > first && (next == '[' || next == '(') ? closing(text, offset) : -1;
      if (closing >= 0) {
        offset = closing + 1;
      } else if (IN_NAME[next & 0xFF] || (withHyphens && next == '-')) {
        offset++;
      } else {
        return offset;
      }
    }
  }

  /** Returns where a name ends for Gurobi: at a comment, or at a blank outside a subscript. */
  static int spacedEnd(byte[] text, int first) {
    int offset = first;
    while ((text[offset] & 0xFF) > ' ' && text[offset] != '\\') {
      int closing = text[offset] == '[' || text[offset] == '(' ? closing(text, offset) : -1;
      offset = Math.max(offset, closing) + 1;
    }
    return offset;
  }

  /** Returns where a subscript such as {@code [a,-1]} or {@code (0, 1)} closes, or -1. */
  private static int closing(byte[] text, int opening) {
    boolean square = text[opening] == '[';
    int depth = 0;
    for (int offset = opening; offset - opening <= LONGEST_SUBSCRIPT; offset++) {
      byte next = text[offset];
      if (next == '\n' || next == '^' || (!square && !fitsParentheses(text, offset))) {
        return -1;
      }
      depth += next == text[opening] ? 1 : next == (square ? ']' : ')') ? -1 : 0;
      if (depth == 0) {
        return offset;
      }
    }
    return -1;
  }

  /** A blank may part the words of a tuple, but one beside an operator shows arithmetic. */
  private static boolean fitsParentheses(byte[] text, int offset) {
    if (text[offset] != ' ') {
      return text[offset] == '-' || isInName(text[offset]);
    }
    boolean negative = text[offset + 1] == '-' && Ascii.isDigit(text[offset + 2]);
    return isInName(text[offset - 1])
        && (isInName(text[offset + 1]) || (negative && text[offset - 1] == ','));
  }

  /** Returns where the next token starts, on any line, or else the text's last line feed. */
  static int nextToken(byte[] text, int from) {
    int offset = Ascii.skipBlanks(text, from);
    while (text[offset] == '\n' || text[offset] == '\\') {
      offset = Ascii.lineEnd(text, offset);
      if (offset + 1 == text.length) {
        break;
      }
      offset = Ascii.skipBlanks(text, offset + 1);
    }
    return offset;
  }

  /** Returns whether only blanks and a comment follow on this line. */
  static boolean endsLine(byte[] text, int from) {
    byte next = text[Ascii.skipBlanks(text, from)];
    return next == '\n' || next == '\\';
  }

  /** Returns whether the next token, on any line, is a label. */
  static boolean precedesLabel(byte[] text, int from) {
    return text[Ascii.skipBlanks(text, end(text, nextToken(text, from), true))] == ':';
  }

  /** Returns how many blanks open the line before this offset, or -1 if more than blanks do. */
  static int indent(byte[] text, int start) {
    int offset = start;
    while (offset > 0 && Ascii.isBlank(text[offset - 1])) {
      offset--;
    }
    return offset == 0 || text[offset - 1] == '\n' ? start - offset : -1;
  }

  /** Returns the end of the number or infinity here, which may have a sign, or else -1. */
  static int valueEnd(byte[] text, int from) {
    int first = Ascii.skipBlanks(text, from);
    first = isSign(text[first]) ? Ascii.skipBlanks(text, first + 1) : first;
    int end = Numbers.end(text, first);
    if (end > first) {
      return end;
    }
    end = end(text, first, false);
    return Numbers.isInfinityWord(text, first, end) ? end : -1;
  }
}
