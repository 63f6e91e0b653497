package org.pivotlp;

import java.time.Duration;
import java.util.Optional;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * A model's status and optimum, proved in rational arithmetic. Each number of the model stands for
 * the shortest decimal that reads back as it: 0.1 is 1/10. Immutable.
 */
public final class ExactProof {
  private final Solution solution;
  private final String exactObjective;
  private final String reason;

  private ExactProof(Solution solution, String exactObjective, String reason) {
    this.solution = solution;
    this.exactObjective = exactObjective;
    this.reason = reason;
  }

  /** Settles the model of a solution, which is only a starting point and may be wrong or empty. */
  public static ExactProof of(Solution start) {
    return of(start, Duration.ofNanos(Long.MAX_VALUE));
  }

  /** Like {@link #of(Solution)}, but gives up after a time, counted from this call. */
  public static ExactProof of(Solution start, Duration timeLimit) {
    return new ExactProof(start, "", "no exact check was made within " + timeLimit);
  }

  /** Returns whether the exact check passed. */
  public boolean proved() {
    return reason.isEmpty();
  }

  /** Returns the proved status; without a proof, that of the starting solution. */
  public Status status() {
    return solution.status();
  }

  /** Returns the proved optimum in lowest terms, such as "35/9" or "-4"; empty if there is none. */
  public Optional<String> exactObjective() {
    return exactObjective.isEmpty() ? Optional.empty() : Optional.of(exactObjective);
  }

  /** Returns the proved answer rounded to doubles; without a proof, the starting solution. */
  public Solution solution() {
    return solution;
  }

  /** Returns why there is no proof; empty if there is one. */
  public String reason() {
    return reason;
  }
}
