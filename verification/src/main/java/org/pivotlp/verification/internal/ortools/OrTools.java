package org.pivotlp.verification.internal.ortools;

import org.pivotlp.SimplexSolver;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.internal.guard.WaitingTimes;
import org.pivotlp.verification.internal.mpsolver.NativeLibrary;

/** Says whether OR-Tools is there, and which solvers need it. Nothing of it is loaded for that. */
public final class OrTools {
  private OrTools() {}

  /** Returns whether its classes are there. Its native code may still fail to load. */
  public static boolean isInstalled() {
    return NativeLibrary.isInstalled();
  }

  /** Returns whether a solver is one of those inside OR-Tools. */
  public static boolean provides(Solver solver) {
    return !(solver instanceof SimplexSolver) && !WaitingTimes.isPlugIn(solver);
  }

  /** Returns whether a solver is known by name, but cannot run since OR-Tools is not installed. */
  public static boolean isMissing(Solver solver) {
    return provides(solver) && !isInstalled();
  }
}
