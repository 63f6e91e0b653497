package org.pivotlp.barrier;

import org.pivotlp.program.Program;

/**
 * An interior solution with, for each variable, either its distance from a bound or its reduced
 * cost made zero: whichever was the smaller. Variables are those of the simplex method, in which
 * the slack of a row is minus its activity.
 */
final class ComplementaryPoint {
  final double[] value;
  final double[] reducedCost;

  /** The slack over the multiplier of the nearest bound: large for what is likely to be basic. */
  final double[] weight;

  ComplementaryPoint(Program program, EquationForm form, PrimalDualPoint point) {
    value = program.lower.clone();
    reducedCost = new double[value.length];
    weight = new double[value.length];
    for (int column = 0; column < form.columnCount; column++) {
      int variable = form.variableOf[column];
      value[variable] =
          Math.max(program.lower[variable], Math.min(program.upper[variable], point.x[column]));
      weight[variable] = Double.POSITIVE_INFINITY;
    }
    for (int k = 0; k < form.boundCount; k++) {
      int variable = form.variableOf[form.boundColumn[k]];
      double ratio = point.s[k] / point.z[k];
      if (ratio < Math.min(1, weight[variable])) {
        value[variable] = form.bound[k];
        reducedCost[variable] = form.side[k] * point.z[k];
      }
      weight[variable] = Math.min(weight[variable], ratio);
    }
    for (int row = 0; row < program.rowCount; row++) {
      int slack = program.columnCount + row;
      value[slack] = -value[slack];
      reducedCost[slack] =
          program.lower[slack] == program.upper[slack] ? -point.y[row] : -reducedCost[slack];
    }
  }
}
