package org.pivotlp.model;

/** Hears from a running solve a few times a second, on the thread that called the solver. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports the state of the solve.
   *
   * @param phase what the solver is doing, for people to read, such as {@code dual phase 2}
   * @param iterations the pivots so far
   * @param objective the current objective in the model's sense, or NaN where the phase has none
   * @param seconds the time since the solve began
   */
  void progress(String phase, long iterations, double objective, double seconds);

  /**
   * Reports the state of an integer solve. By default it goes to {@link #progress}, with the nodes
   * as the phase and the best point's objective.
   *
   * @param nodes the nodes solved so far
   * @param iterations the pivots so far
   * @param best the objective of the best point in the model's sense, or NaN if there is none yet
   * @param bound the objective that no point can beat, or NaN if none is known yet
   * @param seconds the time since the solve began
   */
  default void searchProgress(
      long nodes, long iterations, double best, double bound, double seconds) {
    progress("branch and cut, node " + nodes, iterations, best, seconds);
  }

  /**
   * Hears of each stage of the solve as it happens: what presolve removed, which method runs and
   * why, and how the answer was checked. The lines are for people, and their wording may change. By
   * default they are ignored.
   *
   * @param line one line, without its end
   * @param seconds the time since the solve began
   */
  default void log(String line, double seconds) {}
}
