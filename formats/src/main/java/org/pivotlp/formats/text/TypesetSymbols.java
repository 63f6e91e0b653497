package org.pivotlp.formats.text;

import java.util.regex.Pattern;

/** What word processors and PDF files put in place of blanks and operators. */
final class TypesetSymbols {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char INFINITY_SIGN = 0x221E;

  /** Each with one bar, two bars and a slanted bar. */
  private static final String LESS_OR_EQUAL = "≤≦⩽";

  private static final String GREATER_OR_EQUAL = "≥≧⩾";

  /** How PuLP and Gurobi open an LP file. Both copy into names whatever their user's data held. */
  private static final Pattern GENERATED =
      Pattern.compile(
          "\\\\\\*.*\\*\\\\\\RM(in|ax)imize\\R\\S+: |(\\\\.*\\R){0,3}\\\\ LP format - for model browsing");

  private static final String OPERATORS = "+-<=>";

  private TypesetSymbols() {}

  /** Returns the text with plain blanks and operators. */
  static String replace(String text) {
    if (GENERATED.matcher(text).lookingAt() && !isPasted(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    for (int index = 0; index < text.length(); index++) {
      char next = text.charAt(index);
      if (next <= '~') {
        plain.append(next);
      } else if (LESS_OR_EQUAL.indexOf(next) >= 0) {
        plain.append("<=");
      } else if (GREATER_OR_EQUAL.indexOf(next) >= 0) {
        plain.append(">=");
      } else if (next == INFINITY_SIGN) {
        plain.append("inf");
      } else if (!isInvisible(next)) {
        plain.append(Character.isSpaceChar(next) ? ' ' : next);
      }
    }
    return Dashes.withPlainMinus(plain.toString());
  }

  /** Returns the text without the byte order mark that may open it. */
  static String withoutMark(String text) {
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  /**
   * Returns whether a symbol stands where it cannot be part of a name: first, or by an operator.
   */
  private static boolean isPasted(String text) {
    for (int index = 1; index + 1 < text.length(); index++) {
      char next = text.charAt(index);
      if (next > '~' && isSymbol(next)) {
        char before = text.charAt(index - 1);
        if (before <= ' '
            || OPERATORS.indexOf(before) >= 0
            || OPERATORS.indexOf(text.charAt(index + 1)) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isSymbol(char character) {
    return Character.isSpaceChar(character)
        || Dashes.isDash(character)
        || LESS_OR_EQUAL.indexOf(character) >= 0
        || GREATER_OR_EQUAL.indexOf(character) >= 0
        || character == INFINITY_SIGN
        || isInvisible(character);
  }

  private static boolean isInvisible(char character) {
    return character == BYTE_ORDER_MARK || character == ZERO_WIDTH_SPACE;
  }
}
