package org.pivotlp.certificate;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;

/**
 * Checks optimality by weak duality. For any duals y and reduced costs {@code d = c - A'y}, the
 * objective is {@code d'x + y'Ax}. So no feasible point is better than this one by more than the
 * <i>gap</i>: the sum of each multiplier times the distance to the bound that its sign points at.
 */
final class OptimalityCheck {
  /** A multiplier this small may point at a missing bound; less if all costs are below 1. */
  private static final double ABSOLUTE = 1e-7;

  /** What a reduced cost may be on top of that, relative to the terms of its sum. */
  private static final double RELATIVE = 1e-9;

  /** The gap allowed, relative to the objective or to 1. */
  private static final double GAP = 1e-8;

  /** The gap allowed on top of that, relative to its terms: what rounding alone can cause. */
  private static final double ROUNDING = 1e-13;

  /** The most that may be left of the terms of a column that has a cost of its own. */
  private static final double UNCANCELLED = 1e-3;

  /** A cost below this fraction of the largest is lost in the rounding of the objective. */
  private static final double NEGLIGIBLE_COST = 1e-12;

  private double gap;
  private double gapTerms;

  private OptimalityCheck() {}

  static @Nullable String findFault(Solution solution) {
    if (!solution.hasValues() || !solution.hasDuals()) {
      return "the solution lacks values or duals";
    }
    FeasibilityCheck point = new FeasibilityCheck(solution);
    String fault = point.findFault();
    return fault != null ? fault : new OptimalityCheck().findDualFault(solution, point);
  }

  private @Nullable String findDualFault(Solution solution, FeasibilityCheck point) {
    Model model = solution.model();
    double sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
    double largestCost = 0;
    double objective = model.objectiveConstant();
    for (int column = 0; column < model.columnCount(); column++) {
      largestCost = Math.max(largestCost, Math.abs(model.cost(column)));
      objective += model.cost(column) * point.values[column];
    }
    double floor = ABSOLUTE * (largestCost == 0 ? 1 : Math.min(1, largestCost));
    double[] duals = new double[model.rowCount()];
    for (int row = 0; row < duals.length; row++) {
      duals[row] = solution.dual(row);
      double allowed = floor / Math.max(1, point.rows.largestCoefficient[row]);
      double activity = point.rows.sum[row];
      if (!add(sign * duals[row], allowed, activity, model.rowLower(row), model.rowUpper(row))) {
        return "the dual of row " + model.rowName(row) + " has the wrong sign: " + duals[row];
      }
    }
    for (int column = 0; column < model.columnCount(); column++) {
      double reducedCost = model.cost(column);
      double terms = Math.abs(reducedCost);
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        double term = model.entryValue(entry) * duals[model.entryRow(entry)];
        reducedCost -= term;
        terms += Math.abs(term);
      }
      double value = point.values[column];
      gapTerms += terms * Math.abs(value);
      // However small, a cost that the duals do not nearly cancel is no rounding error.
      double uncancelled =
          Math.abs(model.cost(column)) > NEGLIGIBLE_COST * largestCost
              ? UNCANCELLED * terms
              : floor;
      double allowed = Math.min(floor, uncancelled) + RELATIVE * terms;
      if (!add(
          sign * reducedCost,
          allowed,
          value,
          model.columnLower(column),
          model.columnUpper(column))) {
        return "column " + model.columnName(column) + " can still improve, at " + reducedCost;
      }
    }
    double allowedGap = GAP * Math.max(1, Math.abs(objective)) + ROUNDING * gapTerms;
    if (!(gap <= allowedGap)) {
      return "the duality gap is " + gap;
    }
    if (!(Math.abs(objective - solution.objective()) <= allowedGap)) {
      return "the values give the objective " + objective + ", not " + solution.objective();
    }
    return null;
  }

  /** Adds a multiplier's share of the gap, and returns false if that is infinite. */
  private boolean add(double multiplier, double allowed, double value, double lower, double upper) {
    if (Math.abs(multiplier) <= allowed) {
      return true;
    }
    double share = Math.abs(multiplier * (value - (multiplier > 0 ? lower : upper)));
    gap += share;
    return Double.isFinite(share);
  }
}
