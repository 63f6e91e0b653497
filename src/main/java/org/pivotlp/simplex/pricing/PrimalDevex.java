package org.pivotlp.simplex.pricing;

import org.pivotlp.linalg.SparseVector;
import org.pivotlp.simplex.state.PivotRow;
import org.pivotlp.simplex.state.SimplexState;

/**
 * Devex for the primal method (Harris 1973). A weight estimates the squared norm of an edge over
 * the <i>reference</i> variables, those that were nonbasic at the last restart.
 */
final class PrimalDevex extends EdgeWeights {
  /** An estimate that is off by this factor calls for a restart. */
  private static final double RESTART_ERROR = 9;

  private final SimplexState state;
  private final byte[] isReference;

  PrimalDevex(SimplexState state) {
    super(state.variables.count);
    this.state = state;
    isReference = new byte[state.variables.count];
  }

  @Override
  public void reset() {
    super.reset();
    for (int variable = 0; variable < isReference.length; variable++) {
      isReference[variable] = (byte) state.variables.enterable(variable);
    }
  }

  @Override
  public void update(int position, int entering) {
    SparseVector column = state.column;
    int[] variableAt = state.basis.variableAt;
    double exact = isReference[entering];
    for (int k = 0; k < column.count; k++) {
      int other = column.indices[k];
      exact += isReference[variableAt[other]] * column.values[other] * column.values[other];
    }
    exact = Math.max(exact, 1);
    if (weight[entering] > RESTART_ERROR * exact) {
      reset();
      exact = 1;
    }
    double pivot = column.values[position];
    double pivotWeight = exact / (pivot * pivot);
    PivotRow row = state.pivotRow;
    for (int k = 0; k < row.count; k++) {
      double estimate = pivotWeight * row.entry[k] * row.entry[k];
      if (estimate > weight[row.variable[k]]) {
        weight[row.variable[k]] = estimate;
      }
    }
    weight[variableAt[position]] = Math.max(pivotWeight, 1);
  }
}
