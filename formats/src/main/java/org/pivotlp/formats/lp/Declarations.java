package org.pivotlp.formats.lp;

import java.util.BitSet;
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

  Declarations(SourceText source, Lexer lexer, Warnings warnings, Expressions expressions) {
    this.source = source;
    this.lexer = lexer;
    this.warnings = warnings;
    this.expressions = expressions;
  }

  /** Reads {@code l <= x <= u}, either half of it in either direction, or {@code x free}. */
  void readBound() throws InputException {
    int offset = lexer.start;
    if (lexer.token == Token.NAME && !lexer.isInfinity()) {
      int column = expressions.takeColumn();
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
      int column = expressions.takeColumn();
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
    if (!lexer.firstOnLine) {
      throw lexer.expected("the end of the line after a bound");
    }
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

  /** Reads one name in a section of generals, binaries or semi-continuous columns. */
  void readKind(Token section) throws InputException {
    int column = expressions.takeColumn();
    if (section == Token.SEMI_CONTINUOUS) {
      bounds.setSemi(column);
    } else {
      bounds.setInteger(column);
    }
    if (section == Token.BINARIES) {
      binary.set(column);
    }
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
      }
    }
    bounds.applyTo(model);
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
