package org.pivotlp.formats.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.formats.text.Numbers;

/**
 * A two-sided row as MPS holds it.
 *
 * @param fromLower whether the right side is the lower bound
 * @param width the distance to the other bound
 */
record MpsRange(boolean fromLower, BigDecimal width) {
  /** Enough to reach any double from a side of smaller magnitude. */
  private static final int MOST_DIGITS = 19;

  /**
   * Finds a range that is exact when added in decimal, as our reader does. Among those it takes the
   * one that comes nearest when added in doubles, as other readers do, and then the shortest.
   */
  static Optional<MpsRange> between(double lower, double upper, boolean fixed) {
    BigDecimal low = ShortestDecimal.of(lower);
    BigDecimal high = ShortestDecimal.of(upper);
    Optional<MpsRange> best = Optional.empty();
    double leastError = Double.POSITIVE_INFINITY;
    for (int digits = 1; digits <= MOST_DIGITS && leastError > 0; digits++) {
      BigDecimal difference = high.subtract(low);
      BigDecimal binary = new BigDecimal(upper).subtract(new BigDecimal(lower));
      for (BigDecimal distance : List.of(difference, binary)) {
        BigDecimal width = distance.round(new MathContext(digits));
        double size = Numbers.round(width);
        if (!(size > 0 && size < Numbers.INFINITE_BOUND)
            || (fixed && FixedField.compact(width).length() > FixedField.WIDTH)) {
          continue;
        }
        double upperError = Math.abs(lower + size - upper);
        if (upperError < leastError && Numbers.round(low.add(width)) == upper) {
          leastError = upperError;
          best = Optional.of(new MpsRange(true, width));
        }
        double lowerError = Math.abs(upper - size - lower);
        if (lowerError < leastError && Numbers.round(high.subtract(width)) == lower) {
          leastError = lowerError;
          best = Optional.of(new MpsRange(false, width));
        }
      }
    }
    return best;
  }

  static boolean isNeeded(double lower, double upper) {
    return lower != upper && Double.isFinite(lower) && Double.isFinite(upper);
  }
}
