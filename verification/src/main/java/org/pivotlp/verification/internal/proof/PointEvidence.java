package org.pivotlp.verification.internal.proof;

import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * What the points of two searches show. No proof can say that an integer answer is right, but a
 * checked point shows one wrong: it refutes a claim that there is none, or none so good.
 */
public final class PointEvidence {
  private PointEvidence() {}

  /**
   * Returns whether the witness has a checked point that the claim rules out.
   *
   * @param gap by how much, relative to the objective or to 1, an optimum may be beaten
   */
  public static boolean refutes(CheckedAnswer witness, Solution claim, double gap) {
    Solution point = witness.solution();
    if (witness.isRefuted() || !point.hasValues()) {
      return false;
    }
    double sign = claim.model().sense() == Sense.MAXIMIZE ? -1 : 1;
    double found = point.bestObjective();
    double allowed = gap * Math.max(1, Math.abs(found));
    return claim.status() == Status.INFEASIBLE
        || (claim.status() == Status.OPTIMAL
            && point.status() == Status.UNBOUNDED
            && point.hasRay())
        || sign * (claim.objective() - found) > allowed
        || sign * (claim.bound() - found) > allowed;
  }

  /** Says who is shown wrong by whose point. */
  public static String describe(CheckedAnswer witness, String witnessName, String refutedName) {
    double objective = witness.solution().bestObjective();
    return "%s has a checked point%s, so %s is wrong"
        .formatted(witnessName, Double.isNaN(objective) ? "" : " of " + objective, refutedName);
  }
}
