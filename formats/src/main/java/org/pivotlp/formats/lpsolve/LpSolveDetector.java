package org.pivotlp.formats.lpsolve;

import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.SourceText;

/**
 * Tells lp_solve's language by content. No single sign will do: CPLEX LP allows {@code max:}, and
 * semicolons in names and comments, while lp_solve needs neither a keyword nor a comment. What
 * differs is that lp_solve ends every statement with a semicolon, and CPLEX LP has headings.
 */
public final class LpSolveDetector {
  private static final String CPLEX_HEADINGS =
      "st st. s.t. subjectto bound bounds general generals binaries end";

  private final byte[] text;
  private boolean semicolon;
  private boolean comparison;
  private boolean heading;
  private boolean matrixLiteral;
  private boolean plainObjective = true;
  private byte last;

  private LpSolveDetector(byte[] text) {
    this.text = text;
  }

  /** Returns whether the text is meant to be in lp_solve's language, though it may have errors. */
  public static boolean recognizes(SourceText source) {
    return new LpSolveDetector(source.bytes()).decide();
  }

  private boolean decide() {
    int start = Syntax.skipSpace(text, 0);
    if (start == text.length) {
      return true;
    }
    if (text[start] == '\\' || !scan(start)) {
      return false;
    }
    if (heading && last != ';') {
      return false;
    }
    int wordEnd = Syntax.nameEnd(text, start);
    if (Ascii.isAmong(text, start, wordEnd, Syntax.DIRECTIONS)) {
      int next = Syntax.skipSpace(text, wordEnd);
      boolean colon = next < text.length && text[next] == ':';
      return colon ? semicolon : last == ';' && !heading;
    }
    boolean commented = false;
    for (int offset = 0; offset < start; offset++) {
      commented |= text[offset] == '/';
    }
    return commented || (plainObjective && comparison && last == ';' && !matrixLiteral);
  }

  /** Gathers the signs outside comments. Gives up at a heading that precedes every semicolon. */
  private boolean scan(int start) {
    int offset = start;
    while (offset < text.length) {
      byte next = text[offset];
      int end = offset + 1;
      if (next == '\\') {
        end = Ascii.lineEnd(text, offset);
      } else if (Syntax.isLetter(next)) {
        end = Syntax.indexEnd(text, Syntax.nameEnd(text, offset));
        heading |= isHeading(offset, end);
        if (heading && !semicolon) {
          return false;
        }
        last = next;
      } else {
        noteSymbol(offset);
      }
      offset = Syntax.skipSpace(text, end);
    }
    return true;
  }

  private void noteSymbol(int offset) {
    byte symbol = text[offset];
    boolean compares = symbol == '<' || symbol == '>' || symbol == '=';
    comparison |= compares;
    matrixLiteral |= last == '=' && symbol == '[';
    plainObjective &= semicolon || !(compares || symbol == ':' || symbol == '%' || symbol == '(');
    semicolon |= symbol == ';';
    last = symbol;
  }

  /** A heading could be a column's name, unless it has a line to itself or ends the file. */
  private boolean isHeading(int start, int end) {
    int next = Ascii.skipBlanks(text, end);
    if (text[next] == 't' || text[next] == 'T') {
      return Ascii.is(text, start, end, "subject") || Ascii.is(text, start, end, "such");
    }
    if (text[next] != '\n' && text[next] != '\\') {
      return false;
    }
    return Ascii.isAmong(text, start, end, CPLEX_HEADINGS)
        && (Syntax.opensLine(text, start) || Syntax.skipSpace(text, end) == text.length);
  }
}
