package org.pivotlp.program;

import org.pivotlp.model.Status;

/**
 * Why a stage of a solve ended, as it tells the next one. Nothing here has been checked on the
 * model; what a user is told after that is a {@link Status}.
 */
public enum Termination {
  OPTIMAL(Status.OPTIMAL),
  INFEASIBLE(Status.INFEASIBLE),
  UNBOUNDED(Status.UNBOUNDED),
  TIME_LIMIT(Status.TIME_LIMIT),
  ITERATION_LIMIT(Status.ITERATION_LIMIT),
  INTERRUPTED(Status.INTERRUPTED),

  /** Rounding errors kept undoing the progress. The basis may still be a good start. */
  LOST_ACCURACY(Status.NUMERICAL_FAILURE),

  /** The dual method gave up in favour of the primal. */
  SWITCH_TO_PRIMAL(Status.NUMERICAL_FAILURE),

  /** The simplex method has used up its share of the work that the barrier is expected to need. */
  SWITCH_TO_BARRIER(Status.NUMERICAL_FAILURE),

  /** The dual method has shown that the optimum is no better than a given value. */
  CUT_OFF(Status.NUMERICAL_FAILURE),
  /** A trial has taken the pivots that it was granted. */
  PIVOTS_SPENT(Status.NUMERICAL_FAILURE),
  /** The presolved program has no optimum; the proof is still to be found on the original. */
  NEEDS_PROOF(Status.NUMERICAL_FAILURE);

  private final Status status;

  Termination(Status status) {
    this.status = status;
  }

  /** Returns whether the stage claims to have settled its program. */
  public boolean isAnswer() {
    return status.isAnswer();
  }

  /** Returns whether a limit or an interruption ended the stage, so that no other may follow. */
  public boolean isLimit() {
    return this == TIME_LIMIT || this == ITERATION_LIMIT || this == INTERRUPTED;
  }

  /** Returns what the user is told if the solve ends here, and any answer passes its check. */
  public Status toStatus() {
    return status;
  }
}
