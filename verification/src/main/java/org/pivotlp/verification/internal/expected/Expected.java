package org.pivotlp.verification.internal.expected;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Status;

/**
 * One row of an expected.csv.
 *
 * @param problem the problem's name within its file; empty if the row does not say
 * @param status the published status; null if the file should be refused
 * @param objective the published optimum, or NaN
 */
public record Expected(String problem, @Nullable Status status, double objective) {
  /** Returns the status as expected.csv spells it. */
  public String statusName() {
    return status == null ? "REFUSED" : status.name();
  }
}
