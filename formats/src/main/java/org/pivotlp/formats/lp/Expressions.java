package org.pivotlp.formats.lp;

import java.math.BigDecimal;
import org.pivotlp.formats.lp.Mistakes.Place;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.NameTable;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;

/** Reads sums of terms and constants, and numbers the columns as they first appear. */
final class Expressions {
  final NameTable columns;
  final Terms terms;
  final Mistakes mistakes;
  private final SourceText source;
  private final byte[] text;
  private final Lexer lexer;
  private final Warnings warnings;
  private final Headings headings;
  private boolean onFarSide;

  Expressions(
      SourceText source,
      Lexer lexer,
      Headings headings,
      NameTable columns,
      Warnings warnings,
      Mistakes mistakes) {
    this.source = source;
    this.text = source.bytes();
    this.lexer = lexer;
    this.headings = headings;
    this.columns = columns;
    this.warnings = warnings;
    this.mistakes = mistakes;
    terms = new Terms(source);
  }

  /** Reads the last side of a two-sided row, where only numbers belong. */
  ConstantSum readFarSide() throws InputException {
    onFarSide = true;
    ConstantSum constant = read(ConstantSum.ZERO, 1, true);
    onFarSide = false;
    return constant;
  }

  boolean atTerm() {
    return lexer.token.isSign() || lexer.token == Token.NUMBER || lexer.token == Token.NAME;
  }

  /**
   * Reads one or more terms into the current row, and returns the constant with theirs added.
   *
   * @param side -1 to move the variables across a comparison, and otherwise 1
   * @param endsWithLine whether the expression ends with its line, unless that ends in a sign
   */
  ConstantSum read(ConstantSum initial, int side, boolean endsWithLine) throws InputException {
    ConstantSum constant = initial;
    boolean first = true;
    do {
      constant = readTerm(constant, side, endsWithLine, first);
      first = false;
    } while (lexer.token.isSign() && !(endsWithLine && lexer.firstOnLine));
    return constant;
  }

  private ConstantSum readTerm(ConstantSum constant, int side, boolean endsWithLine, boolean first)
      throws InputException {
    int sign = lexer.takeSigns();
    int start = lexer.start;
    if (lexer.isInfinity() && meansInfinity(side, endsWithLine, first)) {
      lexer.advance();
      return constant.plusInfinity(sign);
    }
    if (lexer.token == Token.NAME) {
      addTerm(side, sign, start, start);
      return constant;
    }
    if (lexer.token != Token.NUMBER) {
      throw lexer.missing("a number or a variable");
    }
    int end = lexer.end;
    double size = lexer.number();
    lexer.advance();
    if (lexer.token == Token.TIMES) {
      lexer.advance();
      if (lexer.token != Token.NAME) {
        throw lexer.missing("a variable");
      }
    } else if (lexer.token != Token.NAME || (endsWithLine && lexer.firstOnLine)) {
      mistakes.noteConstant(start, end);
      if (Double.isInfinite(size)) {
        return constant.plusInfinity(sign);
      }
      BigDecimal exact = Numbers.exact(text, start, end);
      return constant.plus(sign < 0 ? exact.negate() : exact);
    }
    if (Double.isInfinite(size)) {
      throw Messages.expected(source, start, end, "a finite coefficient");
    }
    // These are legal in names, but 2,5x and 1/2x and a closing semicolon mean something else.
    if (",/;".indexOf(text[lexer.start]) >= 0 && (lexer.start == end || isLoneCharacter())) {
      throw Messages.expected(source, start, lexer.end, "a plain decimal number");
    }
    addTerm(side, sign * size, start, end);
    return constant;
  }

  private void addTerm(int side, double value, int numberStart, int numberEnd)
      throws InputException {
    int offset = lexer.start;
    int column = takeColumn(side < 0 ? Place.RIGHT_SIDE : Place.SUM);
    if (terms.holds(column)) {
      mistakes.noteRepeat(column, offset);
    }
    terms.add(column, side * value, numberStart, numberEnd);
  }

  /** The word inf is a column wherever infinity would make no sense. */
  private boolean meansInfinity(int side, boolean afterComparison, boolean first) {
    int next = Names.nextToken(text, lexer.end);
    boolean compared = Names.isComparison(text[next]);
    if (!afterComparison) {
      return first && compared && !headings.inObjective() && !isComparedWithNumber();
    }
    if (columns.find(lexer.start, lexer.end) < 0) {
      return !compared;
    }
    if (!first || compared || (Names.isSign(text[next]) && !Names.endsLine(text, lexer.end))) {
      return false;
    }
    boolean infinite = side < 0 || onFarSide;
    if (infinite) {
      String word = Messages.quote(source, lexer.start, lexer.end);
      warnings.add(
          "infinity",
          lexer.start,
          word + " is read as infinity; for the variable, put 1 before it");
    }
    return infinite;
  }

  /** Returns whether a comparison and a number follow the current token, and end the statement. */
  boolean isComparedWithNumber() {
    int offset = Names.nextToken(text, lexer.end);
    while (Names.isComparison(text[offset])) {
      offset++;
    }
    int valueEnd = Names.valueEnd(text, Names.nextToken(text, offset));
    if (valueEnd < 0) {
      return false;
    }
    int next = Ascii.skipBlanks(text, valueEnd);
    return Names.endsLine(text, valueEnd)
        || headings.section == Token.BOUNDS
        || Names.precedesLabel(text, valueEnd)
        || Keyword.at(text, next) != null;
  }

  private boolean isLoneCharacter() {
    return lexer.end == lexer.start + 1;
  }

  /** Takes the current token as the name of a column, new or known. */
  int takeColumn(Place place) throws InputException {
    if (lexer.token != Token.NAME) {
      throw lexer.expected("a variable");
    }
    int column = columns.find(lexer.start, lexer.end);
    if (column < 0) {
      column = columns.add(lexer.start, lexer.end);
      mistakes.noteNew(column, lexer.start, lexer.end, place);
    }
    mistakes.noteUse(column, lexer.start, lexer.end, place);
    lexer.advance();
    return column;
  }
}
