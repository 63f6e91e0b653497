package org.pivotlp.simplex.degeneracy;

import org.pivotlp.simplex.state.BasicValues;
import org.pivotlp.simplex.state.RepeatableRandom;
import org.pivotlp.simplex.state.SimplexState;

/**
 * Keeps the primal method moving by widening the working bounds of basic variables: at random to
 * break the ties of a degenerate vertex (Wolfe 1963), and just enough to take in a value that the
 * tolerance let past its bound (Gill, Murray, Saunders and Wright 1989).
 */
public final class BoundPerturbation {
  /** Well above the tolerance, and small enough to leave little for the dual to clean up. */
  private static final double RELATIVE_SIZE = 1e-6;

  private final SimplexState state;
  private final BasicValues values;
  private boolean active;

  public BoundPerturbation(SimplexState state) {
    this.state = state;
    values = state.values;
  }

  /** Widens the bounds of the basic variables, and from now on of each that enters. */
  public void start() {
    active = true;
    for (int position = 0; position < state.basis.size; position++) {
      widen(position);
    }
  }

  /** Widens a basic variable's bounds, unless it is fixed and so should leave for good. */
  public void widen(int position) {
    int variable = state.basis.variableAt[position];
    double lower = state.variables.originalLower(variable);
    double upper = state.variables.originalUpper(variable);
    if (active && lower < upper) {
      double size = RELATIVE_SIZE * RepeatableRandom.factor(variable);
      values.setBounds(
          position,
          Math.min(values.lower[position], lower - size * (1 + Math.abs(lower))),
          Math.max(values.upper[position], upper + size * (1 + Math.abs(upper))));
    }
  }

  /** Moves a violated bound out to the value; a fixed variable stays fixed if it is to leave. */
  public void takeIn(int position, boolean leaving) {
    double value = values.value[position];
    if (leaving && values.lower[position] == values.upper[position]) {
      values.setBounds(position, value, value);
    } else {
      values.setBounds(
          position,
          Math.min(values.lower[position], value),
          Math.max(values.upper[position], value));
    }
  }
}
