package org.pivotlp.verification.internal.mpsolver;

/** The LP solvers inside OR-Tools, by the names that {@code MPSolver.createSolver} knows. */
public enum BackEnd {
  GLOP,
  CLP,
  HIGHS_LP;

  /** OR-Tools reports failure for any parameters of HiGHS, yet passes them on. */
  boolean checksParameters() {
    return this != HIGHS_LP;
  }

  /** OR-Tools does not pass on the iteration count of HiGHS. */
  boolean countsIterations() {
    return this != HIGHS_LP;
  }

  /** For HiGHS, OR-Tools returns the rows' activities in place of their duals. */
  boolean givesDuals() {
    return this != HIGHS_LP;
  }
}
