package org.pivotlp.simplex;

import org.jspecify.annotations.Nullable;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/** Ends a run of the dual method at a cutoff or after some pivots, and without a factorisation. */
final class EarlyStop {
  /**
   * A proof of infeasibility from updated factors must hold by this share of its terms, or of 1.
   */
  private static final double MARGIN = 1e-7;

  /** Smaller sums in such a proof are the rounding of zeros. */
  private static final double NOISE = 1e-11;

  private final SimplexState state;
  double cutoff;
  long pivotsLeft;

  /** Follows the pivots; shifts of costs and refactorisations let it drift. */
  double objective;

  /** Set in a short trial, whose updates are undone and so need not be worth their cost. */
  boolean keepsFactors;

  EarlyStop(SimplexState state) {
    this.state = state;
  }

  void record(double gain) {
    objective += gain;
    pivotsLeft--;
  }

  @Nullable Termination reason() {
    if (objective >= cutoff) {
      return Termination.CUT_OFF;
    }
    return pivotsLeft <= 0 ? Termination.PIVOTS_SPENT : null;
  }

  /**
   * Returns whether {@code rho'(Ax + s)}, with rho the signed row of the inverse, is below zero for
   * all values within the bounds. That is summed from the matrix, and so needs no trust in rho.
   */
  boolean rowProvesInfeasible(double sign) {
    Variables variables = state.variables;
    double[] rho = state.inverseRow.values;
    double greatest = 0;
    double terms = 1;
    for (int variable = 0; variable < variables.count; variable++) {
      double entry = sign * state.basis.dot(variable, rho);
      double bound = entry > 0 ? variables.upper[variable] : variables.lower[variable];
      if (Double.isFinite(bound) || Math.abs(entry) > NOISE) {
        greatest += entry * bound;
        terms += Math.abs(entry * bound);
      }
    }
    state.pivotRow.work += state.program.matrix.nonzeroCount() + 3L * variables.count;
    return greatest < -MARGIN * terms;
  }
}
