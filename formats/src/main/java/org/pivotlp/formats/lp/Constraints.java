package org.pivotlp.formats.lp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pivotlp.formats.text.Ascii;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.naming.Slips;

/** Reads the rows of an LP file, and names them once all labels are known. */
final class Constraints {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private record Row(
      String label, int offset, double lower, double upper, int firstTerm, int endTerm) {}

  private final SourceText source;
  private final Lexer lexer;
  private final Warnings warnings;
  private final Expressions expressions;
  private final Terms terms;
  private final List<Row> rows = new ArrayList<>();
  private double lower;
  private double upper;

  Constraints(SourceText source, Lexer lexer, Warnings warnings, Expressions expressions) {
    this.source = source;
    this.lexer = lexer;
    this.warnings = warnings;
    this.expressions = expressions;
    terms = expressions.terms;
  }

  /** Reads one row; a cut is checked and then left out. */
  void readRow(boolean isCut) throws InputException {
    int offset = lexer.start;
    String label = "";
    boolean labelled = lexer.token == Token.LABEL;
    Limits.checkName(source, offset, labelled ? lexer.labelEnd() : offset, rows.size());
    lexer.onRight = lexer.token.isComparison();
    if (labelled) {
      label = takeLabel();
    } else if (Lindo.isLabel(source.bytes(), offset)) {
      throw Lindo.refusal(source, offset);
    } else if (!expressions.atTerm()) {
      throw lexer.expected("a constraint");
    }
    int firstTerm = terms.startRow();
    lower = -INFINITY;
    upper = INFINITY;
    readComparisons(firstTerm);
    if (!(lower < INFINITY && upper > -INFINITY)) {
      throw source.error(offset, "expected a right side that the row can reach, found infinity");
    }
    if (!lexer.firstOnLine && lexer.token != Token.LABEL && !lexer.token.endsSection()) {
      throw lexer.expected("the end of the constraint");
    }
    if (isCut) {
      warnings.add("cuts", offset, "user cuts are left out of the model");
    } else {
      rows.add(new Row(label, offset, lower, upper, firstTerm, terms.count()));
    }
  }

  /** Under a heading written as "Bounds:", bounds would silently turn into rows. */
  private String takeLabel() {
    int start = lexer.start;
    int end = lexer.labelEnd();
    lexer.advance();
    String label = source.text(start, end);
    if (lexer.firstOnLine
        && !endsInDigit(end)
        && Slips.between(label.toLowerCase(Locale.ROOT), "bounds", 1) <= 1) {
      warnings.add(
          "heading",
          start,
          "'"
              + label
              + "' is read as a row's label; to open the bounds, write Bounds without a colon");
    }
    return label;
  }

  private boolean endsInDigit(int end) {
    return Ascii.isDigit(source.bytes()[end - 1]);
  }

  private void readComparisons(int firstTerm) throws InputException {
    boolean hasLeft = expressions.atTerm();
    ConstantSum left = hasLeft ? expressions.read(ConstantSum.ZERO, 1, false) : ConstantSum.ZERO;
    Token comparison = lexer.token;
    if (!comparison.isComparison()) {
      throw lexer.missing("+, - or a comparison (<=, >=, =)");
    }
    lexer.advance();
    refuseOrderedSet();
    boolean leftIsNumber = hasLeft && terms.count() == firstTerm;
    ConstantSum right = expressions.read(ConstantSum.ZERO, leftIsNumber ? 1 : -1, true);
    if (!leftIsNumber || terms.count() == firstTerm) {
      restrict(comparison, right.minus(left));
      return;
    }
    if (lexer.token.isSign()) {
      warnings.add("wrapped", lexer.start, "this line is read as continuing the row above it");
      right = expressions.read(right, 1, false);
    }
    restrict(comparison.mirrored(), left.minus(right));
    if (lexer.token.isComparison()) {
      readFarSide(comparison, right);
    }
  }

  /** Xpress writes a special ordered set as a row that ends in "= S1" or "= S2". */
  private void refuseOrderedSet() throws InputException {
    byte[] text = source.bytes();
    if ((lexer.isWord("s1") || lexer.isWord("s2"))
        && text[lexer.previousEnd - 1] == '='
        && !Names.isComparison(text[lexer.previousEnd - 2])
        && (Names.endsLine(text, lexer.end) || Names.precedesLabel(text, lexer.end))) {
      if (expressions.columns.find(lexer.start, lexer.end) < 0) {
        throw Messages.unsupported(source, lexer.start, "special ordered sets (SOS)");
      }
      String word = Messages.quote(source, lexer.start, lexer.end);
      warnings.add(
          "set",
          lexer.start,
          word + " is read as a variable; Xpress would see a special ordered set");
    }
  }

  private void readFarSide(Token comparison, ConstantSum middle) throws InputException {
    if (lexer.token != comparison || comparison == Token.EQUAL) {
      throw lexer.expected("a two-sided row to use <= twice or >= twice");
    }
    lexer.advance();
    int offset = lexer.start;
    int firstTerm = terms.startRow();
    restrict(comparison, expressions.readFarSide().minus(middle));
    if (terms.count() > firstTerm) {
      throw source.error(offset, "expected only a number at the end of a two-sided row");
    }
  }

  private void restrict(Token comparison, ConstantSum side) {
    double bound = Numbers.asBound(side.value());
    lower = comparison == Token.LESS ? lower : bound;
    upper = comparison == Token.GREATER ? upper : bound;
  }

  /** Adds the rows to a model that has its columns. */
  void addTo(ModelBuilder model, String objectiveName) {
    Set<String> taken = new HashSet<>();
    taken.add(objectiveName);
    for (Row row : rows) {
      taken.add(row.label());
    }
    for (Row row : rows) {
      String name = row.label();
      int position = model.rowCount() + 1;
      if (name.isEmpty()) {
        name = unused("c" + position, taken);
      } else if (model.rowIndex(name) >= 0) {
        name = unused(name + "_" + position, taken);
        warnings.add(
            "label twice", row.offset(), "this label is used twice; the row is named " + name);
      }
      int index = model.addRow(name, row.lower(), row.upper());
      for (int term = row.firstTerm(); term < row.endTerm(); term++) {
        model.addCoefficient(index, terms.column(term), terms.value(term));
      }
    }
  }

  private static String unused(String wanted, Set<String> taken) {
    String name = wanted;
    for (int suffix = 1; !taken.add(name); suffix++) {
      name = wanted + "_" + suffix;
    }
    return name;
  }
}
