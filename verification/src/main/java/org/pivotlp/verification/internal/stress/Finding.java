package org.pivotlp.verification.internal.stress;

import java.util.Comparator;

/**
 * A model that a solver got wrong or left without an answer.
 *
 * @param ours whether it is the solver under test, as opposed to the reference
 */
public record Finding(long index, boolean ours, Grade grade) {
  /** Our wrong answers, our failures, and then the same of the reference. */
  static final Comparator<Finding> BY_URGENCY =
      Comparator.comparing((Finding finding) -> !finding.ours())
          .thenComparing(Finding::grade)
          .thenComparingLong(Finding::index);
}
