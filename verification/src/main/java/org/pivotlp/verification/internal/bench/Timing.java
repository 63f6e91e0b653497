package org.pivotlp.verification.internal.bench;

import org.pivotlp.model.Status;

/**
 * How one contestant did on one model.
 *
 * @param measured the median of the runs' seconds
 * @param counted the seconds that enter the means and totals
 */
public record Timing(
    Contestant contestant,
    Status status,
    double objective,
    long iterations,
    int runs,
    double measured,
    double counted,
    Agreement agreement,
    String message) {

  /** How an answer stands to the other contestants'. */
  public enum Agreement {
    /** It is the answer that most gave, and another contestant gave it too. */
    AGREES,
    /** It stands, but no other contestant gave it. */
    ALONE,
    /** It fails its check, or another was given more often, or as often by an earlier peer. */
    DIFFERS,
    /** The contestant stopped at a limit or failed. */
    NO_ANSWER
  }
}
