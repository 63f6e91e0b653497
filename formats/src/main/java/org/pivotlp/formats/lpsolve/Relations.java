package org.pivotlp.formats.lpsolve;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.formats.lpsolve.Rows.Row;
import org.pivotlp.formats.lpsolve.Terms.Term;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;

/** Reads the statements that compare: rows, the ranges of earlier rows, and bounds. */
final class Relations {
  /** Says that the statement's terms compare so with a constant. */
  private record Side(Token comparison, Constant limit, int offset) {
    boolean admitsZero() {
      double value = limit.value();
      return (comparison == Token.AT_MOST || value <= 0)
          && (comparison == Token.AT_LEAST || value >= 0);
    }
  }

  private final SourceText source;
  private final Lexer lexer;
  private final Warnings warnings;
  private final Terms terms;
  private final Columns columns;
  private final Rows rows;
  private final List<Side> sides = new ArrayList<>();
  private boolean endsInProduct;

  Relations(SourceText source, Lexer lexer, Warnings warnings, Columns columns, Rows rows) {
    this.source = source;
    this.lexer = lexer;
    this.warnings = warnings;
    this.columns = columns;
    this.rows = rows;
    terms = new Terms(source, lexer, warnings);
  }

  void readStatement() throws InputException {
    int offset = lexer.start;
    String label = "";
    terms.clear();
    sides.clear();
    lexer.widenToLabel();
    if (lexer.token == Token.LABEL) {
      if (lexer.isAmong(Syntax.DIRECTIONS)) {
        throw source.error(offset, "expected one objective, as the first statement of the file");
      }
      label = lexer.text();
      lexer.advance();
      if (lexer.token.isComparison()) {
        readRange(label, offset);
        return;
      }
    }
    readSides();
    lexer.endStatement("+, - or ");
    // What counts is how often a column is written: "x + x >= 1" is a row.
    boolean isBound = label.isEmpty() && terms.count() == 1;
    if (isBound && terms.get(0).value() != 0) {
      applyBounds(terms.get(0));
      return;
    }
    if (isBound || terms.count() == 0) {
      if (!sides.stream().allMatch(Side::admitsZero)) {
        warnings.add(
            "false", offset, "this can never hold; lp_solve drops or refuses such a statement");
      } else if (isBound) {
        return;
      }
    }
    Row row = rows.add(label, terms, offset);
    for (Side side : sides) {
      rows.restrict(row, side.comparison(), Syntax.asBound(side.limit().value()), side.offset());
    }
    if (endsInProduct) {
      columns.markAsRightSide(terms.get(terms.count() - 1));
    }
  }

  /** Moves the columns to the left, unless only the right has any. */
  private void readSides() throws InputException {
    Constant left = terms.read(1);
    int leftTerms = terms.count();
    int offset = lexer.start;
    Token comparison = takeComparison();
    Constant right = terms.read(leftTerms == 0 ? 1 : -1);
    endsInProduct =
        leftTerms > 0
            && terms.count() == leftTerms + 1
            && terms.get(leftTerms).hasNumber()
            && right.equals(Constant.ZERO);
    if (leftTerms > 0 || (terms.count() == 0 && !lexer.token.isComparison())) {
      sides.add(new Side(comparison, right.minus(left), offset));
      if (lexer.token.isComparison()) {
        throw source.error(
            lexer.start,
            "expected ';' before a second comparison; a range has columns only in its middle");
      }
      return;
    }
    sides.add(new Side(comparison.mirrored(), left.minus(right), offset));
    if (lexer.token.isComparison()) {
      int second = lexer.start;
      Token lastComparison = takeComparison();
      Constant last = readConstant();
      sides.add(new Side(lastComparison, last.minus(right), second));
      if (last.value() < 0 && Double.isFinite(last.value()) && right.value() != 0) {
        warnings.add(
            "middle constant",
            second,
            "before a negative limit, lp_solve 5.5.2.5 gives a range's constant the wrong sign;"
                + " it is read as written");
      }
    }
  }

  /** The limit applies to the row as it is stored, with its constants moved to the right. */
  private void readRange(String label, int offset) throws InputException {
    Row row = rows.find(label);
    if (row == null) {
      throw source.error(offset, "expected the label of an earlier row before a range");
    }
    rows.restrict(row, takeComparison(), Syntax.asBound(readConstant().value()), offset);
    lexer.endStatement("");
  }

  private void applyBounds(Term term) throws InputException {
    for (Side side : sides) {
      Token comparison = term.value() < 0 ? side.comparison().mirrored() : side.comparison();
      columns.restrict(term, comparison, Syntax.asBound(side.limit().over(terms.exactValue(term))));
    }
  }

  private Token takeComparison() throws InputException {
    Token comparison = lexer.token;
    if (!comparison.isComparison()) {
      throw lexer.expected("+, - or a comparison (<=, >=, =)");
    }
    lexer.advance();
    return comparison;
  }

  private Constant readConstant() throws InputException {
    int earlier = terms.count();
    Constant constant = terms.read(1);
    if (terms.count() > earlier) {
      throw source.error(
          terms.get(earlier).nameStart(), "expected a number as a range's limit, found a column");
    }
    return constant;
  }
}
