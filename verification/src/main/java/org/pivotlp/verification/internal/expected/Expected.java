package org.pivotlp.verification.internal.expected;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.Status;

/**
 * One row of an expected.csv.
 *
 * @param problem the problem's name within its file; empty if the row does not say
 * @param status the published status; null if the file should be refused
 * @param objective the published optimum, or NaN
 * @param integer the answer when the kinds of the columns are honoured; null if the row has none
 */
public record Expected(
    String problem, @Nullable Status status, double objective, @Nullable Expected integer) {
  /** Creates a row without an integer answer. */
  public Expected(String problem, @Nullable Status status, double objective) {
    this(problem, status, objective, null);
  }

  /** Returns the answer to an integer solve of the row's model; null if it is not published. */
  public @Nullable Expected toIntegerSolve(Model model) {
    return integer == null && (status == null || model.relaxedColumnCount() == 0) ? this : integer;
  }

  /** Returns the status as expected.csv spells it. */
  public String statusName() {
    return status == null ? "REFUSED" : status.name();
  }
}
