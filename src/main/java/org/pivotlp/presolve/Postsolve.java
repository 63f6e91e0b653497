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

  /** The point of an integer program has no basis: each value then follows from its equation. */
  private final boolean valuesOnly;

  Postsolve(Outcome target) {
    this(target, false);
  }

  Postsolve(Outcome target, boolean valuesOnly) {
    this.valuesOnly = valuesOnly;
    values = target.values;
    duals = target.duals;
    basis = target.basis;
    reducedCosts = new double[values.length];
  }

  static BasisStatus side(boolean atLower) {
    return atLower ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
  }

  BasisStatus columnStatus(int column) {
    return valuesOnly ? BasisStatus.BASIC : basis[column];
  }

  BasisStatus rowStatus(int row) {
    return valuesOnly ? BasisStatus.BASIC : basis[values.length + row];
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
