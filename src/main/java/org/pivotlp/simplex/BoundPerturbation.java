package org.pivotlp.simplex;

/**
 * Keeps the primal method moving by widening the working bounds of basic variables: at random to
 * break the ties of a degenerate vertex (Wolfe 1963), and just enough to take in a value that the
 * tolerance let past its bound (Gill, Murray, Saunders and Wright 1989).
 */
final class BoundPerturbation {
  /** Well above the tolerance, and small enough to leave little for the dual to clean up. */
  private static final double RELATIVE_SIZE = 1e-6;

  private final Tableau tableau;
  private final BasicValues values;
  private boolean active;

  BoundPerturbation(Tableau tableau) {
    this.tableau = tableau;
    values = tableau.values;
  }

  /** Widens the bounds of the basic variables, and from now on of each that enters. */
  void start() {
    active = true;
    for (int position = 0; position < tableau.basis.size; position++) {
      widen(position);
    }
  }

  /** Widens a basic variable's bounds, unless it is fixed and so should leave for good. */
  void widen(int position) {
    int variable = tableau.basis.variableAt[position];
    double lower = tableau.variables.originalLower(variable);
    double upper = tableau.variables.originalUpper(variable);
    if (active && lower < upper) {
      double size = RELATIVE_SIZE * Noise.factor(variable);
      values.setBounds(
          position,
          Math.min(values.lower[position], lower - size * (1 + Math.abs(lower))),
          Math.max(values.upper[position], upper + size * (1 + Math.abs(upper))));
    }
  }

  /** Moves a violated bound out to the value; a fixed variable stays fixed if it is to leave. */
  void takeIn(int position, boolean leaving) {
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
