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
}
