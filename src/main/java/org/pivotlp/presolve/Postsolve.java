package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;
import org.pivotlp.program.Outcome;

/**
 * A basic solution on its way back to the original program, in that program's numbering. What has
 * not been restored yet is zero. A nonbasic variable whose bounds are equal stands on the side that
 * the sign of its price asks for.
 */
final class Postsolve {
  final double[] values;
  final double[] duals;
  final double[] reducedCosts;
  private final BasisStatus[] basis;

  Postsolve(Outcome target) {
    values = target.values;
    duals = target.duals;
    basis = target.basis;
    reducedCosts = new double[values.length];
  }

  static BasisStatus side(boolean atLower) {
    return atLower ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
  }

  BasisStatus columnStatus(int column) {
    return basis[column];
  }

  BasisStatus rowStatus(int row) {
    return basis[values.length + row];
  }

  void setColumn(int column, BasisStatus status, double reducedCost) {
    basis[column] = status;
    reducedCosts[column] = reducedCost;
  }

  void setRow(int row, BasisStatus status, double dual) {
    basis[values.length + row] = status;
    duals[row] = dual;
  }

  void setEquation(int row, double dual) {
    setRow(row, side(dual >= 0), dual);
  }
}
