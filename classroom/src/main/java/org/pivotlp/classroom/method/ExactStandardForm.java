package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlp.classroom.arithmetic.Column;
import org.pivotlp.classroom.arithmetic.Rationals;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/**
 * A model in fractions as: minimise c'x subject to Ax = b, x &gt;= 0, with b &gt;= 0. The columns
 * are the user's variables, then the negative parts of the free ones, then the slacks and
 * surpluses. The rows are the user's, a ranged one twice, then the upper bounds.
 *
 * <p>The dual simplex method needs a slack of coefficient 1 in every row, and lets b be negative.
 * For it the rows are negated to that end, and an equation without a slack is two inequalities.
 */
final class ExactStandardForm {
  /** Stands for a row or column that does not exist. */
  static final int NONE = -1;

  /**
   * An equation.
   *
   * @param origin the model's row, or {@link #NONE} for an upper bound
   * @param sign -1 if it was negated
   * @param slack the coefficient of its slack before that: 1, -1 for a surplus, or 0
   */
  record Row(String name, int origin, int sign, int slack, BigFraction rightSide) {}

  /**
   * How user's variable j is written: {@code shift + sign x[j] - x[negativePart]}.
   *
   * @param negativePart {@link #NONE} unless the variable is free
   */
  record Substitution(BigFraction shift, int sign, int negativePart) {}

  final Model model;
  final List<Row> rows = new ArrayList<>();
  final List<Column> columns = new ArrayList<>();
  final List<BigFraction> costs = new ArrayList<>();
  final List<Substitution> substitutions = new ArrayList<>();

  /** The user's objective is {@code constant + sense c'x}. */
  final BigFraction constant;

  final int sense;

  /** What a sentence calls the model: it may be the dual of the user's. */
  final String subject;

  /** Whether every row has a slack of coefficient 1, rather than a right side of at least 0. */
  final boolean slackInEveryRow;

  /** The names of the equations that became two inequalities. */
  final List<String> splitEquations = new ArrayList<>();

  ExactStandardForm(Model model, Settings settings) {
    this.model = model;
    subject = settings.ofDual() ? "dual" : "model";
    slackInEveryRow = settings.method() == Method.DUAL_SIMPLEX;
    sense = model.sense() == Sense.MINIMIZE ? 1 : -1;
    constant = substitute();
    int[] firstRows = addRows();
    int[] boundRows = addUpperBounds();
    for (int column = 0; column < model.columnCount(); column++) {
      Substitution substitution = substitutions.get(column);
      boolean moved = substitution.sign < 0 || substitution.shift.signum() != 0;
      String suffix = substitution.negativePart != NONE ? "_pos" : moved ? "'" : "";
      addColumn(column, suffix, substitution.sign, firstRows, boundRows[column]);
    }
    for (int column = 0; column < model.columnCount(); column++) {
      if (substitutions.get(column).negativePart != NONE) {
        addColumn(column, "_neg", -1, firstRows, NONE);
      }
    }
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      if (row.slack != 0) {
        columns.add(Column.single("s_" + row.name, index, row.slack * row.sign));
        costs.add(BigFraction.ZERO);
      }
    }
  }

  /** Returns per row its last unit column that costs nothing, or {@link #NONE}. */
  int[] slackBasis() {
    int[] basis = noBasis();
    for (int column = 0; column < columns.size(); column++) {
      if (columns.get(column).isUnit() && costs.get(column).signum() == 0) {
        basis[columns.get(column).rows[0]] = column;
      }
    }
    return basis;
  }

  /** Returns what the user asks for, in words. */
  String goal() {
    return sense < 0 ? "maximise z" : "minimise z";
  }

  /** Returns {@link #NONE} for every row. */
  int[] noBasis() {
    int[] basis = new int[rows.size()];
    Arrays.fill(basis, NONE);
    return basis;
  }

  /** Moves every variable's bound to zero, and returns the objective's new constant. */
  private BigFraction substitute() {
    BigFraction sum = Rationals.meant(model.objectiveConstant());
    int nextPart = model.columnCount();
    for (int column = 0; column < model.columnCount(); column++) {
      double lower = model.columnLower(column);
      double upper = model.columnUpper(column);
      Substitution substitution;
      if (Double.isFinite(lower)) {
        substitution = new Substitution(Rationals.meant(lower), 1, NONE);
      } else if (Double.isFinite(upper)) {
        substitution = new Substitution(Rationals.meant(upper), -1, NONE);
      } else {
        substitution = new Substitution(BigFraction.ZERO, 1, nextPart++);
      }
      substitutions.add(substitution);
      sum = sum.add(substitution.shift.multiply(Rationals.meant(model.cost(column))));
    }
    return sum;
  }

  /** Returns where the equations of each row of the model start, and where the last ones end. */
  private int[] addRows() {
    BigFraction[] shifts = new BigFraction[model.rowCount()];
    Arrays.fill(shifts, BigFraction.ZERO);
    for (int column = 0; column < model.columnCount(); column++) {
      BigFraction shift = substitutions.get(column).shift;
      if (shift.signum() != 0) {
        for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
          int row = model.entryRow(entry);
          shifts[row] = shifts[row].add(shift.multiply(Rationals.meant(model.entryValue(entry))));
        }
      }
    }
    int[] ownSlacks = ownSlacks();
    int[] firstRows = new int[model.rowCount() + 1];
    for (int row = 0; row < model.rowCount(); row++) {
      String name = model.rowName(row);
      double lower = model.rowLower(row);
      double upper = model.rowUpper(row);
      if (lower == upper && !slackInEveryRow) {
        addRow(name, row, 0, lower, shifts[row]);
      } else if (lower == upper && ownSlacks[row] != 0) {
        BigFraction rightSide = Rationals.meant(lower).subtract(shifts[row]);
        rows.add(new Row(name, row, ownSlacks[row], 0, rightSide.multiply(ownSlacks[row])));
      } else {
        if (lower == upper) {
          splitEquations.add(name);
        }
        if (Double.isFinite(lower)) {
          addRow(Double.isFinite(upper) ? name + "_min" : name, row, -1, lower, shifts[row]);
        }
        if (Double.isFinite(upper)) {
          addRow(Double.isFinite(lower) ? name + "_max" : name, row, 1, upper, shifts[row]);
        }
      }
      firstRows[row + 1] = rows.size();
    }
    return firstRows;
  }

  /** Returns per row the coefficient of a slack or surplus that the user typed, or 0. */
  private int[] ownSlacks() {
    int[] signs = new int[model.rowCount()];
    for (int column = 0; column < model.columnCount(); column++) {
      int entry = model.columnStart(column);
      if (model.columnEnd(column) == entry + 1
          && Math.abs(model.entryValue(entry)) == 1
          && model.cost(column) == 0
          && model.columnLower(column) == 0
          && Double.isInfinite(model.columnUpper(column))) {
        signs[model.entryRow(entry)] = (int) model.entryValue(entry);
      }
    }
    return signs;
  }

  private int[] addUpperBounds() {
    int[] boundRows = new int[model.columnCount()];
    for (int column = 0; column < boundRows.length; column++) {
      double upper = model.columnUpper(column);
      boundRows[column] = NONE;
      if (Double.isFinite(upper) && Double.isFinite(model.columnLower(column))) {
        boundRows[column] = rows.size();
        addRow(model.columnName(column) + "_max", NONE, 1, upper, substitutions.get(column).shift);
      }
    }
    return boundRows;
  }

  private void addRow(String name, int origin, int slack, double bound, BigFraction shift) {
    BigFraction rightSide = Rationals.meant(bound).subtract(shift);
    int sign = slackInEveryRow ? slack : rightSide.signum() < 0 ? -1 : 1;
    rows.add(new Row(name, origin, sign, slack, rightSide.multiply(sign)));
  }

  private void addColumn(int column, String suffix, int sign, int[] firstRows, int boundRow) {
    int most = 2 * (model.columnEnd(column) - model.columnStart(column)) + 1;
    int[] indices = new int[most];
    double[] values = new double[most];
    int count = 0;
    for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
      int origin = model.entryRow(entry);
      for (int row = firstRows[origin]; row < firstRows[origin + 1]; row++) {
        indices[count] = row;
        values[count++] = sign * rows.get(row).sign * model.entryValue(entry);
      }
    }
    if (boundRow != NONE) {
      indices[count] = boundRow;
      values[count++] = rows.get(boundRow).sign;
    }
    String name = model.columnName(column) + suffix;
    columns.add(new Column(name, Arrays.copyOf(indices, count), Arrays.copyOf(values, count)));
    costs.add(Rationals.meant(sign * sense * model.cost(column)));
  }
}
