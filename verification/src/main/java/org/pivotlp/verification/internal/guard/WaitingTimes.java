package org.pivotlp.verification.internal.guard;

import java.time.Duration;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.Solver;

/**
 * How long a {@link WatchedSolver} waits.
 *
 * @param grace how long a solve may overrun its time limit, and then how long it may take to obey
 *     the interruption
 * @param plugInLimit stands in for the time limit of a plug-in's solve that has none
 */
public record WaitingTimes(Duration grace, Duration plugInLimit) {
  /**
   * A second covers a solver's copying of the model, and its last step. A hang cannot be told from
   * a long solve, so without a limit the wait is far longer than a benchmark's solves.
   */
  public static final WaitingTimes USUAL =
      new WaitingTimes(Duration.ofSeconds(1), Duration.ofHours(1));

  /** Returns whether a solver comes from outside, and so may do anything. */
  public static boolean isPlugIn(Solver solver) {
    return !(solver instanceof SimplexSolver)
        && !solver.getClass().getName().startsWith("org.pivotlp.verification.");
  }
}
