package org.pivotlp.formats.lp;

import java.util.BitSet;
import org.pivotlp.formats.lp.Mistakes.Place;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.ColumnBounds;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.model.ModelBuilder;

/** Reads what an LP file says about single columns: bounds and kinds. */
final class Declarations {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final SourceText source;
  private final Lexer lexer;
  private final Warnings warnings;
  private final Expressions expressions;
  private final ColumnBounds bounds = new ColumnBounds();
  private final BitSet binary = new BitSet();
  private final BitSet listed = new BitSet();
  private final BitSet underIntegers = new BitSet();
  private final Origin origin;
  private int integersOffset;

  Declarations(
      SourceText source, Lexer lexer, Warnings warnings, Expressions expressions, Origin origin) {
    this.origin = origin;
    this.source = source;
    this.lexer = lexer;
    this.warnings = warnings;
    this.expressions = expressions;
  }

  /** Reads {@code l <= x <= u}, either half of it in either direction, or {@code x free}. */
  void readBound() throws InputException {
    int offset = lexer.start;
    if (lexer.token == Token.NAME && !opensWithInfinity()) {
      int column = expressions.takeColumn(Place.BOUND);
      if (lexer.isWord("free")) {
        bounds.setLower(column, -INFINITY, offset);
        bounds.setUpper(column, INFINITY, offset);
        lexer.advance();
      } else {
        restrict(column, takeComparison(), takeValue(), offset);
      }
    } else if (expressions.atTerm()) {
      double value = takeValue();
      Token comparison = takeComparison();
      int column = expressions.takeColumn(Place.BOUND);
      restrict(column, comparison.mirrored(), value, offset);
      if (lexer.token.isComparison()) {
        if (lexer.token != comparison || comparison == Token.EQUAL) {
          throw lexer.expected("a two-sided bound to use <= twice or >= twice");
        }
        restrict(column, takeComparison(), takeValue(), offset);
      }
    } else {
      throw lexer.expected("a bound");
    }
    if (!lexer.firstOnLine && !opensAnotherStatement()) {
      throw lexer.expected("the end of the line after a bound");
    }
  }

  /** Tells {@code inf >= x} from a bound on a column called inf. */
  private boolean opensWithInfinity() {
    byte[] text = source.bytes();
    return lexer.isInfinity()
        && Names.isComparison(text[Names.nextToken(text, lexer.end)])
        && !expressions.isComparedWithNumber();
  }

  /** In {@code x <= 2y} and {@code 1 <= x - 2}, what follows the bound is arithmetic. */
  private boolean opensAnotherStatement() {
    return lexer.start > lexer.previousEnd
        && !(lexer.token.isSign() && Ascii.isBlank(source.bytes()[lexer.end]));
  }

  private Token takeComparison() throws InputException {
    Token comparison = lexer.token;
    if (!comparison.isComparison()) {
      throw lexer.missing("a comparison (<=, >=, =) in a bound on one variable");
    }
    lexer.advance();
    return comparison;
  }

  private double takeValue() throws InputException {
    int sign = lexer.takeSigns();
    if (lexer.token != Token.NUMBER && !lexer.isInfinity()) {
      throw lexer.missing("a number");
    }
    double size = lexer.isInfinity() ? INFINITY : Numbers.asBound(lexer.number());
    lexer.advance();
    return sign * size;
  }

  private void restrict(int column, Token comparison, double value, int offset)
      throws InputException {
    if (Double.isInfinite(value) && comparison != (value > 0 ? Token.LESS : Token.GREATER)) {
      throw source.error(offset, "expected a bound that the variable can reach, found infinity");
    }
    if (comparison != Token.LESS) {
      bounds.setLower(column, value, offset);
    }
    if (comparison != Token.GREATER) {
      bounds.setUpper(column, value, offset);
    }
  }

  /** Reads one name in a list of integer, binary or semi-continuous columns. */
  void readKind(Token section) throws InputException {
    int offset = lexer.start;
    int column = expressions.takeColumn(Place.LIST);
    if (section == Token.GENERALS || section == Token.BINARIES) {
      if (listed.get(column)) {
        expressions.mistakes.noteRepeat(column, offset);
      }
      listed.set(column);
    }
    if (section != Token.SEMI_CONTINUOUS) {
      bounds.setInteger(column);
    }
    if (section == Token.BINARIES) {
      binary.set(column);
    } else if (section == Token.INTEGERS) {
      integersOffset = underIntegers.isEmpty() ? offset : integersOffset;
      underIntegers.set(column);
    } else if (section != Token.GENERALS) {
      readSemi(column, offset);
    }
  }

  /** Xpress may add the least value other than 0, as in {@code x >= 2}. */
  private void readSemi(int column, int offset) throws InputException {
    if (lexer.token != Token.GREATER) {
      bounds.setSemi(column);
      return;
    }
    lexer.advance();
    double threshold = takeValue();
    double lower = bounds.lower(column);
    if (lower < 0 || threshold < 0) {
      throw source.error(
          offset, "expected no negative threshold or lower bound beside a threshold");
    }
    // A positive lower bound still holds there, and so rules out 0.
    if (lower == 0) {
      bounds.setSemi(column);
    }
    restrict(column, Token.GREATER, Math.max(lower, threshold), offset);
  }

  void applyTo(ModelBuilder model) {
    for (int column = 0; column < model.columnCount(); column++) {
      if (bounds.hasOnlyNegativeUpper(column)) {
        warnings.add(
            "negative upper",
            bounds.offset(column),
            "the lower bound stays 0, above this upper bound; write -inf <= x <= u to lift it");
      }
      if (binary.get(column)) {
        clipToUnitInterval(column);
      } else if (origin == Origin.XPRESS && underIntegers.get(column) && !bounds.hasUpper(column)) {
        applyXpressDefault(column);
      }
    }
    bounds.applyTo(model);
  }

  private void applyXpressDefault(int column) {
    if (bounds.hasLower(column)) {
      warnings.add(
          "integers above",
          bounds.offset(column),
          "this column of Xpress's Integers is read with no upper bound; give one to be sure");
    } else {
      bounds.setUpper(column, 1, integersOffset);
      warnings.add(
          "integers",
          integersOffset,
          "Integers without bounds lie in 0..1, as in Xpress; other readers set no upper bound");
    }
  }

  private void clipToUnitInterval(int column) {
    if (bounds.lower(column) < 0 || (bounds.hasUpper(column) && bounds.upper(column) > 1)) {
      warnings.add("binary", bounds.offset(column), "the bounds of a binary are cut to 0..1");
    }
    int offset = expressions.columns.offset(column);
    bounds.setLower(column, Math.max(0, bounds.lower(column)), offset);
    bounds.setUpper(column, Math.min(1, bounds.upper(column)), offset);
  }
}
