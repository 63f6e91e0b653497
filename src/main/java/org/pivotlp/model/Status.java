package org.pivotlp.model;

/** How a solve ended. */
public enum Status {
  /** The solution is feasible and no feasible point is better. */
  OPTIMAL,
  /** No point satisfies all rows and bounds. */
  INFEASIBLE,
  /** Feasible points exist, and the objective improves without limit. */
  UNBOUNDED,
  /** The time limit came first. */
  TIME_LIMIT,
  /** The iteration limit came first. */
  ITERATION_LIMIT,
  /** The solving thread was interrupted; its interrupt flag stays set. */
  INTERRUPTED,
  /** The solver found no answer that passes its check. */
  NUMERICAL_FAILURE;

  /** Returns whether this settles the model: optimal, infeasible or unbounded. */
  public boolean isAnswer() {
    return this == OPTIMAL || this == INFEASIBLE || this == UNBOUNDED;
  }
}
