package org.pivotlp.verification.internal.proof;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Status;

/**
 * What the exact proof says of two answers. Without a proof, neither counts as right.
 *
 * @param status the proved status; null if there is no proof
 * @param exactObjective the proved optimum as a fraction; empty if there is none
 * @param explanation who is right in words, or why there is no proof
 */
public record Arbitration(
    @Nullable Status status,
    String exactObjective,
    boolean solverRight,
    boolean referenceRight,
    String explanation) {
  /** Returns whether there is a proof, and it contradicts the solver under test. */
  public boolean refutesSolver() {
    return status != null && !solverRight;
  }
}
