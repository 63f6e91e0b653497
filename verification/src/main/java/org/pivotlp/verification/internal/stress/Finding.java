package org.pivotlp.verification.internal.stress;

import java.util.Comparator;

/**
 * How a solver did on the model with an index.
 *
 * @param ours whether it is the solver under test, as opposed to the reference
 */
public record Finding(long index, boolean ours, Grade grade) {
  /** Our wrong answers, our failures, our excused answers, and then the same of the reference. */
  static final Comparator<Finding> BY_URGENCY =
      Comparator.comparing((Finding finding) -> !finding.ours())
          .thenComparing(Finding::grade)
          .thenComparingLong(Finding::index);
}
