package org.pivotlp.verification.internal.report;

import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * What a report keeps of a solve. Unlike a solution, it does not hold the model in memory.
 *
 * @param discreteColumns how many of the model's columns are integer or semi-continuous
 */
public record Outcome(
    String solver,
    Status status,
    double objective,
    long iterations,
    double seconds,
    int discreteColumns) {
  /** Summarises the named solver's solution. */
  public static Outcome of(String solver, Solution solution) {
    return new Outcome(
        solver,
        solution.status(),
        solution.objective(),
        solution.iterations(),
        solution.seconds(),
        solution.model().relaxedColumnCount());
  }

  /** Returns the status, with the objective if there is one. */
  public String answer() {
    return status == Status.OPTIMAL ? status + " " + objective : status.name();
  }
}
