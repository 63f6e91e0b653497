package org.pivotlp.certificate;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;

/**
 * Checks a proof of unboundedness: a feasible point, and a direction that improves the objective
 * and moves no column and no row towards a bound.
 */
final class RayCheck {
  /** A row counts as unmoved if its terms cancel to this fraction of their size. */
  private static final double CANCELLATION = 1e-12;

  /** The improvement must exceed this fraction of its terms, which rounding cannot reach. */
  private static final double MARGIN = 1e-12;

  private RayCheck() {}

  static @Nullable String findFault(Solution solution) {
    if (!solution.hasValues() || !solution.hasRay()) {
      return "the solution lacks a feasible point or a ray";
    }
    Model model = solution.model();
    double[] ray = new double[model.columnCount()];
    double change = 0;
    double size = 0;
    for (int column = 0; column < ray.length; column++) {
      ray[column] = solution.ray(column);
      if (runsIntoBound(ray[column], 0, model.columnLower(column), model.columnUpper(column))) {
        return "the ray runs into a bound of column " + model.columnName(column);
      }
      change += model.cost(column) * ray[column];
      size += Math.abs(model.cost(column) * ray[column]);
    }
    RowSums rows = new RowSums(model, ray);
    for (int row = 0; row < model.rowCount(); row++) {
      double zero = CANCELLATION * rows.terms[row];
      if (runsIntoBound(rows.sum[row], zero, model.rowLower(row), model.rowUpper(row))) {
        return "the ray runs into a bound of row " + model.rowName(row);
      }
    }
    double improvement = model.sense() == Sense.MINIMIZE ? -change : change;
    return improvement > MARGIN * size
        ? new FeasibilityCheck(solution).findFault()
        : "the ray does not improve the objective";
  }

  private static boolean runsIntoBound(double rate, double zero, double lower, double upper) {
    return !(Math.abs(rate) <= zero) && Double.isFinite(rate > 0 ? upper : lower);
  }
}
