package org.pivotlp.formats.mps;

/** Tells a model's name from what else stands on the NAME line. */
public final class NameLine {
  /** Where the name starts in fixed layout, from 0. */
  private static final int FIXED_START = 14;

  /** From here on, the line is past the name's fixed field. */
  private static final int FIXED_END = 22;

  private static final String HEADER = "NAME          ";

  /** CLP ends the line with this to say that the layout is free. */
  private static final String FREE_FLAG = " FREE";

  private NameLine() {}

  /** Returns the line that gives a model this name. */
  public static String of(String name) {
    return (HEADER + name).strip();
  }

  /** Returns whether a name comes back whole from its line, and means nothing else to CLP. */
  public static boolean holds(String name) {
    // CLP looks for its flags anywhere after the first word, even inside other words.
    String rest = name.substring(firstWord(name).length());
    return !rest.contains("FREE")
        && !rest.contains("IEEE")
        && !rest.contains("VALUES")
        && name(name, FIXED_START).equals(name);
  }

  /** Returns the first word of a name, by which baselines and reports know the problem. */
  public static String firstWord(String name) {
    return name.substring(0, wordEnd(name, 0));
  }

  /**
   * Returns the words that single spaces join. What follows is a comment, CLP's flag, or a remark
   * as Netlib has them: after a wider gap, or in parentheses after the fixed field.
   *
   * @param text the line from the name's first character on
   * @param column where that character stands, from 0
   */
  static String name(String text, int column) {
    int end = wordEnd(text, 0);
    while (end + 1 < text.length() && text.charAt(end) == ' ') {
      char next = text.charAt(end + 1);
      boolean remark = next == '(' && column == FIXED_START && column + end == FIXED_END;
      if (next <= ' ' || next == '*' || next == '$' || remark) {
        break;
      }
      end = wordEnd(text, end + 1);
    }
    String name = text.substring(0, end);
    return name.endsWith(FREE_FLAG) ? name.substring(0, end - FREE_FLAG.length()) : name;
  }

  private static int wordEnd(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) > ' ') {
      end++;
    }
    return end;
  }
}
