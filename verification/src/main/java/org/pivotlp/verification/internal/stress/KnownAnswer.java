package org.pivotlp.verification.internal.stress;

import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * What is true of a model.
 *
 * @param objective the optimum; NaN unless the status is optimal
 * @param unit the factor by which the costs were scaled, which an optimum of zero does not show
 */
public record KnownAnswer(Status status, double objective, double unit) {
  /** Ten times the tolerance of {@code verify}, so that a wrong answer is never a close call. */
  private static final double TOLERANCE = 1e-6;

  /** Takes a solver at its word. */
  public static KnownAnswer of(Solution solution) {
    return new KnownAnswer(solution.status(), solution.objective(), 1);
  }

  /** Says whether a solution gives this answer. */
  public Grade grade(Solution solution) {
    if (!solution.status().isAnswer()) {
      return Grade.NO_ANSWER;
    }
    double allowed = TOLERANCE * Math.max(Math.max(1, unit), Math.abs(objective));
    boolean right =
        solution.status() == status
            && (status != Status.OPTIMAL || Math.abs(solution.objective() - objective) <= allowed);
    return right ? Grade.RIGHT : Grade.WRONG;
  }

  @Override
  public String toString() {
    return status == Status.OPTIMAL ? "OPTIMAL " + objective : status.toString();
  }
}
