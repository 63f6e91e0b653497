package org.pivotlp.barrier;

import java.util.Arrays;

/**
 * Mehrotra's starting point (1992): the least-squares solutions of the primal and the dual
 * equations, with slacks and multipliers shifted until all are positive and their products balance.
 */
final class StartingPoint {
  /** The shift exceeds the worst violation by this factor, so that nothing starts at zero. */
  private static final double MARGIN = 1.5;

  /**
   * Keeps the point interior where the least-squares solutions are zero, as without an objective.
   */
  private static final double LEAST_SHIFT = 1;

  private StartingPoint() {}

  static PrimalDualPoint of(EquationForm form, NormalEquations normal) {
    PrimalDualPoint point = new PrimalDualPoint(form);
    double[] ones = new double[form.columnCount];
    Arrays.fill(ones, 1);
    normal.factorize(ones);
    fitValues(form, normal, point);
    fitDuals(form, normal, point);

    shift(point.s, LEAST_SHIFT - MARGIN * Math.min(0, Arrays.stream(point.s).min().orElse(0)));
    shift(point.z, LEAST_SHIFT - MARGIN * Math.min(0, Arrays.stream(point.z).min().orElse(0)));
    double products = Vectors.dot(point.s, point.z);
    double slacks = Arrays.stream(point.s).sum();
    shift(point.s, 0.5 * products / Arrays.stream(point.z).sum());
    shift(point.z, 0.5 * products / slacks);
    return point;
  }

  private static void fitValues(EquationForm form, NormalEquations normal, PrimalDualPoint point) {
    for (int k = 0; k < form.boundCount; k++) {
      if (form.side[k] * form.bound[k] > 0) {
        point.x[form.boundColumn[k]] = form.bound[k];
      }
    }
    double[] right = form.rightSide.clone();
    for (int column = 0; column < form.columnCount; column++) {
      form.matrix.addTo(right, column, -point.x[column]);
    }
    double[] correction = new double[form.columnCount];
    normal.solveRoughly(right, point.y, correction);
    Vectors.addMultiple(point.x, 1, correction);
    for (int k = 0; k < form.boundCount; k++) {
      point.s[k] = form.side[k] * (point.x[form.boundColumn[k]] - form.bound[k]);
    }
  }

  private static void fitDuals(EquationForm form, NormalEquations normal, PrimalDualPoint point) {
    double[] right = new double[form.rowCount];
    for (int column = 0; column < form.columnCount; column++) {
      form.matrix.addTo(right, column, form.cost[column]);
    }
    double[] prices = new double[form.columnCount];
    normal.solveRoughly(right, point.y, prices);
    for (int k = 0; k < form.boundCount; k++) {
      int column = form.boundColumn[k];
      boolean boxed =
          (k > 0 && form.boundColumn[k - 1] == column)
              || (k + 1 < form.boundCount && form.boundColumn[k + 1] == column);
      point.z[k] = (boxed ? 0.5 : 1) * form.side[k] * (form.cost[column] - prices[column]);
    }
  }

  private static void shift(double[] vector, double amount) {
    for (int k = 0; k < vector.length; k++) {
      vector[k] += amount;
    }
  }
}
