package org.pivotlp.formats;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The answer that a course file prints after a problem.
 *
 * @param objective {@code z*}, with the digits that were printed
 * @param basis {@code vb*} as printed: columns numbered from 1, in no agreed order; may be empty
 */
public record StatedAnswer(Optional<BigDecimal> objective, List<Integer> basis) {
  /** Room for a solver's own rounding where the optimum lies halfway between printed values. */
  private static final double RELATIVE_SLACK = 1e-9;

  /** Copies the basis. */
  public StatedAnswer {
    basis = List.copyOf(basis);
  }

  /** Returns half a unit in the last printed place of {@code z*}; infinite if none is stated. */
  public double objectiveTolerance() {
    return objective.isEmpty() ? Double.POSITIVE_INFINITY : objective.get().ulp().doubleValue() / 2;
  }

  /** Returns whether a value rounds to {@code z*}; true if none is stated. */
  public boolean agreesWith(double value) {
    if (objective.isEmpty()) {
      return true;
    }
    double stated = objective.get().doubleValue();
    return Math.abs(value - stated) <= objectiveTolerance() + RELATIVE_SLACK * Math.abs(stated);
  }
}
