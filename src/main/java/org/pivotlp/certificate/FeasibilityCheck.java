package org.pivotlp.certificate;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;

/** Checks that a solution's values meet every bound and every row. */
final class FeasibilityCheck {
  /** What any bound may be missed by; less in a row whose coefficients are all below 1. */
  private static final double ABSOLUTE = 1e-7;

  /** What it may be missed by on top of that, relative to the terms of the sum. */
  private static final double RELATIVE = 1e-9;

  final double[] values;
  final RowSums rows;
  private final Model model;

  FeasibilityCheck(Solution solution) {
    model = solution.model();
    values = new double[model.columnCount()];
    for (int column = 0; column < values.length; column++) {
      values[column] = solution.value(column);
    }
    rows = new RowSums(model, values);
  }

  @Nullable String findFault() {
    for (int column = 0; column < values.length; column++) {
      double value = values[column];
      double excess =
          Math.max(model.columnLower(column) - value, value - model.columnUpper(column));
      if (!(excess <= ABSOLUTE + RELATIVE * Math.abs(value))) {
        return "column " + model.columnName(column) + " misses its bound by " + excess;
      }
    }
    for (int row = 0; row < model.rowCount(); row++) {
      double activity = rows.sum[row];
      double excess = Math.max(model.rowLower(row) - activity, activity - model.rowUpper(row));
      double allowed =
          ABSOLUTE * Math.min(1, rows.largestCoefficient[row]) + RELATIVE * rows.terms[row];
      if (!(excess <= allowed)) {
        return "row " + model.rowName(row) + " misses its bound by " + excess;
      }
    }
    return null;
  }
}
