package org.pivotlp.simplex.pricing;

import org.pivotlp.linalg.SparseVector;
import org.pivotlp.simplex.state.PivotRow;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/**
 * Devex for the dual method (Harris 1973; Forrest and Goldfarb 1992). A weight estimates the
 * squared norm of a tableau row over the <i>reference</i> variables, those that were basic at the
 * last restart. It spares the extra solve of steepest edge.
 */
final class DualDevex extends EdgeWeights {
  /** An estimate that is off by this factor calls for a restart. */
  private static final double RESTART_ERROR = 9;

  private final SimplexState state;
  private final byte[] isReference;

  DualDevex(SimplexState state) {
    super(state.basis.size);
    this.state = state;
    isReference = new byte[state.variables.count];
  }

  @Override
  public void reset() {
    super.reset();
    for (int variable = 0; variable < isReference.length; variable++) {
      isReference[variable] = (byte) (state.variables.state[variable] == Variables.BASIC ? 1 : 0);
    }
  }

  @Override
  public void update(int position, int entering) {
    PivotRow row = state.pivotRow;
    double exact = isReference[state.basis.variableAt[position]];
    for (int k = 0; k < row.count; k++) {
      exact += isReference[row.variable[k]] * row.entry[k] * row.entry[k];
    }
    exact = Math.max(exact, 1);
    if (weight[position] > RESTART_ERROR * exact) {
      reset();
      exact = 1;
    }
    SparseVector column = state.column;
    double pivot = column.values[position];
    double pivotWeight = exact / (pivot * pivot);
    for (int k = 0; k < column.count; k++) {
      int other = column.indices[k];
      double estimate = pivotWeight * column.values[other] * column.values[other];
      if (estimate > weight[other]) {
        weight[other] = estimate;
      }
    }
    weight[position] = Math.max(pivotWeight, 1);
  }
}
