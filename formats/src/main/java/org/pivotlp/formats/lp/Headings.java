package org.pivotlp.formats.lp;

import java.util.BitSet;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.NameTable;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;

/**
 * Decides whether a keyword opens a section or is a column's name, and knows the current section.
 *
 * <p>In sums and bounds the grammar decides, by the tokens on either side. In a list of columns it
 * cannot, so there the word is a name only if the model has such a column and the layout agrees.
 */
final class Headings {
  private static final int NOT_SOUGHT = -2;

  /** The heading of the current section, or {@code OTHER} within the objective. */
  Token section = Token.OTHER;

  private final SourceText source;
  private final byte[] text;
  private final NameTable columns;
  private final Warnings warnings;
  private final Origin origin;
  private final BitSet listed = new BitSet();
  private int sectionIndent;
  private boolean onHeadingLine = true;
  private int rowsHeading = NOT_SOUGHT;
  private int lastEnd = NOT_SOUGHT;

  Headings(SourceText source, NameTable columns, Warnings warnings, Origin origin) {
    this.source = source;
    this.text = source.bytes();
    this.columns = columns;
    this.warnings = warnings;
    this.origin = origin;
  }

  boolean inObjective() {
    return section == Token.OTHER;
  }

  void startLine() {
    onHeadingLine = false;
  }

  /** Opens the keyword's section, and returns where its heading ends. */
  int open(Keyword keyword) {
    section = keyword.token();
    sectionIndent = Math.max(0, Names.indent(text, keyword.start()));
    onHeadingLine = true;
    listed.clear();
    int next = Ascii.skipBlanks(text, keyword.end());
    if (text[next] == ':') {
      return next + 1;
    }
    // Gurobi adds how lazy the rows are, from -1 to 3.
    int digit = text[next] == '-' ? next + 1 : next;
    boolean level =
        (section == Token.LAZY_CONSTRAINTS || section == Token.USER_CUTS)
            && Ascii.isDigit(text[digit])
            && Names.endsLine(text, digit + 1);
    return level ? digit + 1 : keyword.end();
  }

  /**
   * Returns whether the keyword is a heading.
   *
   * @param previous the token before it
   * @param onRight whether a comparison has been passed in the current row
   */
  boolean isHeading(Keyword keyword, Token previous, boolean firstOnLine, boolean onRight) {
    Token token = keyword.token();
    int column = columns.find(keyword.start(), keyword.firstEnd());
    if (!firstOnLine && !Ascii.isBlank(text[keyword.start() - 1])) {
      return false;
    }
    if (keyword.hasTwoWords()) {
      int second = Names.nextToken(text, keyword.firstEnd());
      return !section.opensList() || column < 0 || columns.find(second, keyword.end()) < 0;
    }
    int next = Names.nextToken(text, keyword.end());
    int follower = Ascii.skipBlanks(text, keyword.end());
    if (text[follower] == ':') {
      return token == Token.CONSTRAINTS && inObjective() && Names.endsLine(text, follower + 1);
    }
    if (Names.isComparison(text[next]) || (token == Token.CONSTRAINTS && !inObjective())) {
      return false;
    }
    if (previous.isSign() || previous.isComparison() || previous == Token.TIMES) {
      return firstOnLine && token == Token.END && column < 0 && text[next] == '\n';
    }
    if (inObjective()) {
      return endsObjective(keyword, previous, firstOnLine, column >= 0);
    }
    if (section.opensList()) {
      return endsList(keyword, firstOnLine, column);
    }
    if (section == Token.BOUNDS) {
      int freeEnd = Names.end(text, follower, false);
      return !Ascii.is(text, follower, freeEnd, "free")
          || (column < 0 && columns.find(follower, freeEnd) >= 0);
    }
    if (continuesSum(keyword, column >= 0) || (!firstOnLine && previous == Token.LABEL)) {
      return false;
    }
    return firstOnLine || previous != Token.NUMBER || (onRight && column < 0 && isNoUnit(keyword));
  }

  /** Returns whether a sign follows that can only carry on a sum. */
  private boolean continuesSum(Keyword keyword, boolean known) {
    int next = Names.nextToken(text, keyword.end());
    if (!Names.isSign(text[next])) {
      return false;
    }
    boolean sameLine = !Names.endsLine(text, keyword.end());
    if (keyword.token() != Token.BOUNDS) {
      return sameLine || known || keyword.token() != Token.END;
    }
    int valueEnd = Names.valueEnd(text, next);
    return (known && sameLine)
        || valueEnd < 0
        || !Names.isComparison(text[Names.nextToken(text, valueEnd)]);
  }

  /** In {@code x <= 4 bins}, the last word opens no section. */
  private boolean isNoUnit(Keyword keyword) {
    return !Names.precedesLabel(text, keyword.end())
        && (!Names.endsLine(text, keyword.end())
            || Ascii.isAmong(text, keyword.start(), keyword.end(), "bounds generals binaries end"));
  }

  private boolean endsObjective(
      Keyword keyword, Token previous, boolean firstOnLine, boolean known) {
    if (opensMisspeltHeading(keyword)) {
      return false;
    }
    if (previous == Token.NAME && !firstOnLine) {
      return true;
    }
    if (rowsHeading == NOT_SOUGHT) {
      rowsHeading = findRowsHeading(keyword.end());
    }
    if (keyword.start() < rowsHeading && previous != Token.NAME) {
      return false;
    }
    if (keyword.token() != Token.CONSTRAINTS) {
      return firstOnLine && !continuesSum(keyword, known);
    }
    byte follower = text[Ascii.skipBlanks(text, keyword.end())];
    return firstOnLine || previous != Token.NUMBER || Names.isInName(follower);
  }

  /** Xpress takes Subject alone, but in "Subject too" the second word opens no row. */
  private boolean opensMisspeltHeading(Keyword keyword) {
    int second = Ascii.skipBlanks(text, keyword.end());
    int end = Names.end(text, second, false);
    return Ascii.isAmong(text, keyword.start(), keyword.end(), "subject such")
        && end > second
        && Names.endsLine(text, end)
        && columns.find(second, end) < 0
        && Keyword.at(text, second) == null;
  }

  /** Returns where a sure heading of the rows stands before the first comparison, or -1. */
  private int findRowsHeading(int from) {
    int offset = Names.nextToken(text, from);
    while (text[offset] != '\n' && !Names.isComparison(text[offset])) {
      Keyword keyword = Keyword.at(text, offset);
      if (keyword != null
          && (keyword.token() == Token.SUBJECT_TO
              || (keyword.token() == Token.CONSTRAINTS
                  && Names.indent(text, offset) >= 0
                  && Names.endsLine(text, keyword.end())))) {
        return offset;
      }
      offset = Names.nextToken(text, Math.max(offset + 1, Names.end(text, offset, false)));
    }
    return -1;
  }

  private boolean endsList(Keyword keyword, boolean firstOnLine, int column) {
    int next = Names.nextToken(text, keyword.end());
    if (column < 0) {
      return firstOnLine || onHeadingLine || (keyword.token() == Token.END && text[next] == '\n');
    }
    boolean heading;
    if (keyword.token() == Token.END) {
      heading =
          firstOnLine ? keyword.start() >= lastEnd() : text[next] == '\n' && listed.get(column);
    } else {
      heading = firstOnLine && (listed.get(column) || isLaidOutAsHeading(keyword, next));
    }
    listed.set(column);
    return heading;
  }

  private boolean isLaidOutAsHeading(Keyword keyword, int next) {
    int indent = Names.indent(text, keyword.start());
    if (indent > sectionIndent) {
      return false;
    }
    boolean heading = Names.indent(text, next) > indent;
    if (origin == Origin.UNKNOWN) {
      warnings.add(
          "keyword",
          keyword.start(),
          Messages.quote(source, keyword.start(), keyword.end())
              + " is both a variable and a keyword, and is read here as "
              + (heading
                  ? "a heading; indent it if you mean the variable"
                  : "the variable; rename that if you mean a heading"));
    }
    return heading;
  }

  /** Returns where the last line that opens with End does so, or -1. */
  private int lastEnd() {
    if (lastEnd == NOT_SOUGHT) {
      lastEnd = text.length - 1;
      while (lastEnd >= 0
          && !(Ascii.startsWith(text, lastEnd, "end")
              && !Names.isInName(text[lastEnd + "end".length()])
              && Names.indent(text, lastEnd) >= 0)) {
        lastEnd--;
      }
    }
    return lastEnd;
  }
}
