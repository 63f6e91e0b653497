package org.pivotlp.verification.internal.mpsolver;

/** The solvers inside OR-Tools, by the names that {@code MPSolver.createSolver} knows. */
public enum BackEnd {
  GLOP,
  CLP,
  HIGHS_LP,
  SCIP,
  CBC,
  /** HiGHS's branch and cut. */
  HIGHS;

  /** Returns whether it is given the kinds of the columns, and not the relaxation. */
  boolean isInteger() {
    return this == SCIP || this == CBC || this == HIGHS;
  }

  /** OR-Tools reports failure for any parameters of HiGHS, yet passes them on. */
  boolean checksParameters() {
    return !isHighs();
  }

  /** OR-Tools does not pass on the counts of HiGHS's iterations and nodes. */
  boolean countsIterations() {
    return !isHighs();
  }

  /** For HiGHS, OR-Tools returns the rows' activities in place of their duals. */
  boolean givesDuals() {
    return !isHighs() && !isInteger();
  }

  private boolean isHighs() {
    return this == HIGHS_LP || this == HIGHS;
  }
}
