package org.pivotlp.model;

/**
 * How nearly the doubles of a solution meet the conditions of an optimum. This describes a solution
 * and decides nothing; a solver's check may have seen more digits than the solution keeps.
 */
final class Accuracy {
  private final double sign;
  double primalViolation;
  double dualViolation;
  double dualityGap;

  /** Takes a solution that has values. */
  Accuracy(Solution solution) {
    Model model = solution.model();
    sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
    boolean duals = solution.hasDuals();
    for (int column = 0; column < model.columnCount(); column++) {
      weigh(
          solution.value(column),
          duals ? solution.reducedCost(column) : 0,
          model.columnLower(column),
          model.columnUpper(column));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      weigh(
          solution.activity(row),
          duals ? solution.dual(row) : 0,
          model.rowLower(row),
          model.rowUpper(row));
    }
  }

  /** A multiplier is right, but for its share of the gap, if its bound is near the value. */
  private void weigh(double value, double multiplier, double lower, double upper) {
    primalViolation = Math.max(primalViolation, Math.max(lower - value, value - upper));
    double distance = Math.abs(value - (sign * multiplier > 0 ? lower : upper));
    if (distance <= Math.max(1, Math.abs(value))) {
      dualityGap += Math.abs(multiplier) * distance;
    } else {
      dualViolation = Math.max(dualViolation, Math.abs(multiplier));
    }
  }
}
