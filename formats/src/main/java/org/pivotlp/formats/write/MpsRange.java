package org.pivotlp.formats.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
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
   * An exact width lies within two ulps of the larger side from the difference in doubles. The rest
   * covers the rounding in the test for it, logarithm included.
   */
  private static final int REACH_IN_ULPS = 256;

  /**
   * Finds a range that is exact when added in decimal, as our reader does. Among those it takes the
   * one that comes nearest when added in doubles, as other readers do, and then the shortest.
   */
  static Optional<MpsRange> between(double lower, double upper, boolean fixed) {
    if (lower == (int) lower && upper == (int) upper && lower < upper) {
      return Optional.of(new MpsRange(true, BigDecimal.valueOf((long) (upper - lower))));
    }
    NumberText text = new NumberText();
    BigDecimal low = text.set(lower).toBigDecimal();
    BigDecimal high = text.set(upper).toBigDecimal();
    BigDecimal difference = high.subtract(low);
    BigDecimal binary = new BigDecimal(upper).subtract(new BigDecimal(lower));
    double reach = REACH_IN_ULPS * Math.ulp(Math.max(Math.abs(lower), Math.abs(upper)));
    Optional<MpsRange> best = Optional.empty();
    double leastError = Double.POSITIVE_INFINITY;
    BigDecimal tried = BigDecimal.ZERO;
    for (int digits = 1; digits <= MOST_DIGITS && leastError > 0; digits++) {
      if (isOutOfReach(upper - lower, digits, reach)) {
        continue;
      }
      for (BigDecimal distance : List.of(difference, binary)) {
        BigDecimal width = distance.round(new MathContext(digits));
        if (width.compareTo(tried) == 0) {
          continue;
        }
        tried = width;
        double size = Numbers.round(width);
        if (!(size > 0 && size < Numbers.INFINITE_BOUND)
            || (fixed && !text.set(width).fits(FixedField.WIDTH))) {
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

  /** Returns whether no decimal of so few digits comes within reach of the distance. */
  private static boolean isOutOfReach(double distance, int digits, double reach) {
    // Just below a power of ten the logarithm may round up; that power is then within reach.
    double unit = Math.pow(10, Math.floor(Math.log10(distance)) + 1 - digits);
    return unit >= Double.MIN_NORMAL
        && Math.abs(Math.rint(distance / unit) * unit - distance) > reach;
  }

  static boolean isNeeded(double lower, double upper) {
    return lower != upper && Double.isFinite(lower) && Double.isFinite(upper);
  }
}
