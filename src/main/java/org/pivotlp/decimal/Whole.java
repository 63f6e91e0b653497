package org.pivotlp.decimal;

/** Whole numbers, as far as the rounding of a few operations on decimals lets one tell. */
public final class Whole {
  /** Some tens of roundings. */
  private static final double NOISE = 1e-14;

  /** Beyond this a double has too few digits after the point to say. */
  private static final double LARGEST = 1e12;

  /** A set of numbers with a larger ratio to its common unit is as good as continuous. */
  private static final double MOST_UNITS = 1e9;

  /** Denominators are looked for up to this: six decimals. */
  private static final long LARGEST_DENOMINATOR = 1_000_000;

  private Whole() {}

  /** Returns whether a number is a whole multiple of a unit. */
  public static boolean isMultiple(double number, double unit) {
    double ratio = Math.abs(number / unit);
    return ratio < LARGEST && Math.abs(ratio - Math.rint(ratio)) <= NOISE * ratio;
  }

  /**
   * Returns the largest unit of which a range of numbers are all multiples, or 0 if none is found.
   */
  public static double commonUnit(double[] numbers, int from, int to) {
    long denominator = 1;
    double largest = 0;
    for (int k = from; k < to; k++) {
      double size = Math.abs(numbers[k]);
      largest = Math.max(largest, size);
      if (!isMultiple(size * (double) denominator, 1)) {
        denominator *= denominatorOf(size * (double) denominator);
      }
      if (denominator == 0 || denominator > LARGEST_DENOMINATOR) {
        return 0;
      }
    }
    long divisor = 0;
    for (int k = from; k < to && divisor != 1; k++) {
      for (long rest = Math.round(Math.abs(numbers[k]) * (double) denominator); rest != 0; ) {
        long next = divisor % rest;
        divisor = rest;
        rest = next;
      }
    }
    double unit = (double) divisor / (double) denominator;
    return largest * (double) denominator < LARGEST && largest <= MOST_UNITS * unit ? unit : 0;
  }

  /** Tries the convergents of the continued fraction; returns 0 if none is exact. */
  private static long denominatorOf(double number) {
    double rest = number - Math.floor(number);
    double before = 0;
    double denominator = 1;
    while (rest > 0 && denominator <= LARGEST_DENOMINATOR) {
      double term = Math.floor(1 / rest);
      rest = 1 / rest - term;
      double next = term * denominator + before;
      before = denominator;
      denominator = next;
      if (denominator <= LARGEST_DENOMINATOR && isMultiple(number * denominator, 1)) {
        return (long) denominator;
      }
    }
    return 0;
  }
}
