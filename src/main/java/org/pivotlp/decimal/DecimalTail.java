package org.pivotlp.decimal;

import java.math.BigDecimal;

/**
 * What a double lacks of the {@link ShortestDecimal} that it stands for: 0.1 is 1/10, and its tail
 * is -5.55e-18. A number and its tail together have 30 digits of the decimal as it was written, and
 * on an ill-conditioned model the digits beyond the 16th move the optimum.
 */
public final class DecimalTail {
  /** Every whole number below this is a double, and is its own shortest decimal. */
  private static final double LARGEST_EXACT_WHOLE = 0x1p53;

  /** At most one decimal of 15 digits reads back as a given double; one of 17 always does. */
  private static final int FEWEST_DIGITS = 15;

  private static final int MOST_DIGITS = 17;

  /** Powers of ten up to this one are exact as a sum of two doubles. */
  private static final int LARGEST_POWER = 44;

  /** A decimal this close to halfway between two candidates is left to exact arithmetic. */
  private static final double TOO_CLOSE = 1e-9;

  private static final double LOG10_OF_2 = 0.3010299956639812;
  private static final double[] POWER = new double[LARGEST_POWER + 1];
  private static final double[] POWER_TAIL = new double[LARGEST_POWER + 1];

  static {
    POWER[0] = 1;
    for (int k = 1; k <= LARGEST_POWER; k++) {
      double product = 10 * POWER[k - 1];
      double rest = Math.fma(10, POWER_TAIL[k - 1], Math.fma(10, POWER[k - 1], -product));
      POWER[k] = product + rest;
      POWER_TAIL[k] = rest - (POWER[k] - product);
    }
  }

  private DecimalTail() {}

  /** Returns the decimal less the double, to within 2^-99 of the double; zero for infinity. */
  public static double of(double value) {
    double size = Math.abs(value);
    if (size == Math.rint(size) && (size < LARGEST_EXACT_WHOLE || Double.isInfinite(size))) {
      return 0;
    }
    double tail = byScaling(size);
    if (Double.isNaN(tail)) {
      return ShortestDecimal.of(value).subtract(new BigDecimal(value)).doubleValue();
    }
    return value < 0 ? -tail : tail;
  }

  /**
   * Shifts the point behind the 15th digit, then the 16th and 17th, until the nearest whole number
   * is within half a unit in the last place. Returns NaN where that does not decide.
   */
  private static double byScaling(double size) {
    int shift = FEWEST_DIGITS - 1 - (int) Math.floor(Math.getExponent(size) * LOG10_OF_2);
    if (shift < 1 || shift > LARGEST_POWER) {
      return Double.NaN;
    }
    shift -= size * POWER[shift] >= POWER[FEWEST_DIGITS] ? 1 : 0;
    double power = POWER[shift];
    double scaled = size * power;
    double lost = Math.fma(size, POWER_TAIL[shift], Math.fma(size, power, -scaled));
    double miss = (Math.rint(scaled) - scaled) - lost;
    // Below a power of two the doubles are twice as close together.
    boolean lopsided = Math.ulp(Math.nextDown(size)) != Math.ulp(size);
    double halfUlp = 0.5 * Math.ulp(lopsided ? Math.nextDown(size) : size) * power;
    for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
      miss -= Math.rint(miss);
      double distance = Math.abs(miss);
      if (distance > 0.5 - TOO_CLOSE || Math.abs(distance - halfUlp) < TOO_CLOSE) {
        break;
      }
      if (distance < halfUlp) {
        return miss / power;
      }
      if (lopsided) {
        break;
      }
      miss *= 10;
      halfUlp *= 10;
      power *= 10;
    }
    return Double.NaN;
  }
}
