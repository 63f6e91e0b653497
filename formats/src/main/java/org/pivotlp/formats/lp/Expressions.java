package org.pivotlp.formats.lp;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.NameTable;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;

/** Reads sums of terms and constants, and numbers the columns as they first appear. */
final class Expressions {
  private static final Pattern EXPONENT = Pattern.compile("[dDeE][0-9]*");
  private static final Pattern QUOTIENT = Pattern.compile("[^/]++/[0-9.]++");

  final NameTable columns;
  final Terms terms;
  private final SourceText source;
  private final byte[] text;
  private final Lexer lexer;
  private final Warnings warnings;
  private int lastNameEnd = -1;

  Expressions(SourceText source, Lexer lexer, Warnings warnings) {
    this.source = source;
    this.text = source.bytes();
    this.lexer = lexer;
    this.warnings = warnings;
    columns = new NameTable(source);
    terms = new Terms(source);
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
    do {
      constant = readTerm(constant, side, endsWithLine);
    } while (lexer.token.isSign() && !(endsWithLine && lexer.firstOnLine));
    return constant;
  }

  private ConstantSum readTerm(ConstantSum constant, int side, boolean endsWithLine)
      throws InputException {
    int sign = lexer.takeSigns();
    int start = lexer.start;
    if (lexer.isInfinity()) {
      lexer.advance();
      return constant.plusInfinity(sign);
    }
    if (lexer.token == Token.NAME) {
      warnIfStray(side, false);
      terms.add(takeColumn(), side * sign, start, start);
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
      warnIfHyphenated(start);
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
    warnIfStray(side, lexer.start == end);
    terms.add(takeColumn(), side * sign * size, start, end);
    return constant;
  }

  private boolean isLoneCharacter() {
    return lexer.end == lexer.start + 1;
  }

  private void warnIfHyphenated(int numberStart) {
    if (numberStart == lastNameEnd + 1 && text[lastNameEnd] == '-') {
      warnings.add(
          "hyphen", lastNameEnd, "read as a subtraction; Gurobi would take it as part of the name");
    }
  }

  /** On a right side, the tail of 50% or of 1.5D2 is a legal name, but is hardly meant as one. */
  private void warnIfStray(int side, boolean touchesNumber) {
    if (side > 0 || columns.find(lexer.start, lexer.end) >= 0) {
      return;
    }
    String name = source.text(lexer.start, lexer.end);
    if (!Character.isLetter(name.codePointAt(0))
        || (touchesNumber && EXPONENT.matcher(name).matches())) {
      String quoted = Messages.quote(source, lexer.start, lexer.end);
      warnings.add("stray", lexer.start, quoted + " is read as a new variable on the right side");
    }
  }

  /** Takes the current token as the name of a column, new or known. */
  int takeColumn() throws InputException {
    if (lexer.token != Token.NAME) {
      throw lexer.expected("a variable");
    }
    int column = columns.find(lexer.start, lexer.end);
    if (column < 0) {
      column = columns.add(lexer.start, lexer.end);
      warnIfMistaken(columns.name(column));
    }
    lastNameEnd = lexer.end;
    lexer.advance();
    return column;
  }

  /** Returns whether the name has a known column before its comma, as in {@code x,y >= 0}. */
  private boolean listsColumns() {
    int comma = lexer.start;
    while (text[comma] != ',') {
      comma++;
    }
    return columns.find(lexer.start, comma) >= 0;
  }

  private void warnIfMistaken(String name) {
    if ((name.indexOf('(') < 0) != (name.indexOf(')') < 0)
        || name.endsWith(";")
        || name.endsWith("²")
        || (name.indexOf('/') > 0 && QUOTIENT.matcher(name).matches())
        || (name.indexOf(',') > 0 && listsColumns())) {
      String quoted = Messages.quote(source, lexer.start, lexer.end);
      warnings.add(
          "punctuation",
          lexer.start,
          quoted + " is read as one name; LP has no ( ) ; , / or powers as operators");
    }
  }
}
