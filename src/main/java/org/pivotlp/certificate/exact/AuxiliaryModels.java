package org.pivotlp.certificate.exact;

import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/**
 * Models that always have an optimum, and whose optimum says whether another model has one. They
 * keep its rows and columns in order, and copy its numbers unchanged.
 */
public final class AuxiliaryModels {
  private AuxiliaryModels() {}

  /**
   * Minimises the sum of the rows' violations, which further columns take up. If the optimum is
   * positive, its duals are a Farkas proof. No bounds may cross.
   */
  public static Model leastViolation(Model model) {
    ModelBuilder builder = Model.builder();
    for (int row = 0; row < model.rowCount(); row++) {
      builder.addRow("r" + row, model.rowLower(row), model.rowUpper(row));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      builder.addColumn("x" + column, 0, model.columnLower(column), model.columnUpper(column));
      copyEntries(model, column, builder);
    }
    for (int row = 0; row < model.rowCount(); row++) {
      if (Double.isFinite(model.rowLower(row))) {
        builder.addCoefficient(
            row, builder.addColumn("short" + row, 1, 0, Double.POSITIVE_INFINITY), 1);
      }
      if (Double.isFinite(model.rowUpper(row))) {
        builder.addCoefficient(
            row, builder.addColumn("over" + row, 1, 0, Double.POSITIVE_INFINITY), -1);
      }
    }
    return builder.build();
  }

  /** Optimises over the directions within the unit box that run into no bound. */
  public static Model bestRay(Model model) {
    ModelBuilder builder = Model.builder().sense(model.sense());
    for (int row = 0; row < model.rowCount(); row++) {
      builder.addRow("r" + row, recede(model.rowLower(row)), recede(model.rowUpper(row)));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      builder.addColumn(
          "x" + column,
          model.cost(column),
          Math.signum(recede(model.columnLower(column))),
          Math.signum(recede(model.columnUpper(column))));
      copyEntries(model, column, builder);
    }
    return builder.build();
  }

  private static double recede(double bound) {
    return Double.isFinite(bound) ? 0 : bound;
  }

  private static void copyEntries(Model model, int column, ModelBuilder builder) {
    for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
      builder.addCoefficient(model.entryRow(entry), column, model.entryValue(entry));
    }
  }
}
