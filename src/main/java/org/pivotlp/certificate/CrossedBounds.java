package org.pivotlp.certificate;

import org.pivotlp.model.Model;

/**
 * Finds rows and columns whose lower bound exceeds their own upper bound. One such pair proves a
 * model infeasible without multipliers, and exactly, since doubles order as their decimals do.
 */
public final class CrossedBounds {
  private CrossedBounds() {}

  /** Returns whether any row or column has crossed bounds. */
  public static boolean existIn(Model model) {
    return count(model) > 0;
  }

  /** Returns how many rows and columns have crossed bounds. */
  public static int count(Model model) {
    int count = 0;
    for (int row = 0; row < model.rowCount(); row++) {
      count += inRow(model, row) ? 1 : 0;
    }
    for (int column = 0; column < model.columnCount(); column++) {
      count += inColumn(model, column) ? 1 : 0;
    }
    return count;
  }

  /** Returns whether a row's bounds cross. */
  public static boolean inRow(Model model, int row) {
    return model.rowLower(row) > model.rowUpper(row);
  }

  /** Returns whether a column's bounds cross in the relaxation. */
  public static boolean inColumn(Model model, int column) {
    return model.columnLower(column) > model.columnUpper(column);
  }
}
