package org.pivotlp.formats.lp;

import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;

/** The marks of LINDO's language, which looks like CPLEX LP but goes on after its END. */
final class Lindo {
  private static final String AFTER_END = "free gin int inte integer slb sub qcp title";

  private Lindo() {}

  /** Returns whether an objective follows some {@code !} comments or a title. */
  static boolean opensFile(byte[] text, int start) {
    int offset = start;
    while (text[offset] == '!' || Ascii.startsWith(text, offset, "title ")) {
      offset = Names.nextToken(text, Ascii.lineEnd(text, offset));
    }
    int end = Names.end(text, offset, false);
    return offset > start
        && (Ascii.isAmong(text, offset, end, Preamble.MAXIMIZE)
            || Ascii.isAmong(text, offset, end, Preamble.MINIMIZE));
  }

  /** Returns whether a label such as {@code 2)} starts here. */
  static boolean isLabel(byte[] text, int start) {
    int offset = start;
    while (Names.isInName(text[offset]) && text[offset] != '(' && text[offset] != ')') {
      offset++;
    }
    return text[offset] == ')';
  }

  /** Returns whether a comment starts here, or a label that no parenthesis on its line opens. */
  static boolean isCommentOrLabel(byte[] text, int start) {
    int offset = start;
    while (offset > 0 && text[offset] != '\n' && text[offset] != '(') {
      offset--;
    }
    return text[start] == '!' || (text[offset] != '(' && isLabel(text, start));
  }

  static boolean isStatementAfterEnd(byte[] text, int start) {
    int end = Ascii.wordEnd(text, start);
    return Ascii.isAmong(text, start, end, AFTER_END) && !Names.endsLine(text, end);
  }

  static InputException refusal(SourceText source, int offset) {
    return source.error(offset, "expected CPLEX LP, found LINDO's format, which is not supported");
  }
}
