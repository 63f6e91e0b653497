package org.pivotlp.verification.internal.report;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.proof.Arbitration;

/**
 * What a report shows of an {@link Arbitration}.
 *
 * @param status the proved status; null if there is no proof
 * @param exactObjective the proved optimum as a fraction; empty if there is none
 * @param right {@code solver}, {@code reference}, {@code both} or {@code neither}; empty without a
 *     proof
 * @param explanation the same in words, or why there is no proof
 */
public record Ruling(
    @Nullable Status status, String exactObjective, String right, String explanation) {
  /** Puts an arbitration in the words of the reports. */
  public static Ruling of(Arbitration proof) {
    String right =
        proof.solverRight()
            ? (proof.referenceRight() ? "both" : "solver")
            : (proof.referenceRight() ? "reference" : "neither");
    return new Ruling(
        proof.status(),
        proof.exactObjective(),
        proof.status() == null ? "" : right,
        proof.explanation());
  }

  /** Returns whether the exact check passed. */
  public boolean proved() {
    return status != null;
  }

  /** Returns whether the proof bears out the solver under test. */
  public boolean vouchesForSolver() {
    return right.equals("solver") || right.equals("both");
  }
}
