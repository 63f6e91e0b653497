package org.pivotlp.linalg;

/**
 * A sum of products in twice the precision of a double. Each product and each addition is split
 * into its rounded result and its exact error, and the errors are summed on the side (Ogita, Rump
 * and Oishi, "Accurate sum and dot product", 2005). Terms that cancel therefore hide nothing.
 */
public final class CompensatedSum {
  /** Below this size the error of a product, or the tail of a decimal, may underflow. */
  public static final double NEAR_UNDERFLOW = 0x1p-960;

  /** Twice the unit roundoff, which covers the few operations between two looks at {@code low}. */
  private static final double ROUNDOFF = 0x1p-51;

  /** The tail of a decimal is itself computed, and may be off by this share of the number. */
  private static final double TAIL_ERROR = 0x1p-99;

  /** Such a product errs as much as if this had been rounded: by a few of the smallest doubles. */
  private static final double ROUNDED_BY_UNDERFLOW = 4 * Double.MIN_NORMAL;

  private double high;
  private double low;
  private double terms;

  /** The sizes of all that was rounded on the side. */
  private double rounded;

  /** Returns so many sums of nothing. */
  public static CompensatedSum[] zeros(int count) {
    CompensatedSum[] sums = new CompensatedSum[count];
    for (int k = 0; k < count; k++) {
      sums[k] = new CompensatedSum();
    }
    return sums;
  }

  /** Starts again from zero. */
  public void clear() {
    high = 0;
    low = 0;
    terms = 0;
    rounded = 0;
  }

  /** Starts again from another sum. */
  public void set(CompensatedSum other) {
    high = other.high;
    low = other.low;
    terms = other.terms;
    rounded = other.rounded;
  }

  /** Adds {@code value + tail}. */
  public void add(double value, double tail) {
    double sum = high + value;
    double part = sum - high;
    low += ((high - (sum - part)) + (value - part)) + tail;
    high = sum;
    terms += Math.abs(value);
    rounded += Math.abs(low) + Math.abs(tail);
  }

  /** Adds {@code (a + aTail)(x + xTail)}, where each tail is below the last place of its number. */
  public void addProduct(double a, double aTail, double x, double xTail) {
    double product = a * x;
    double first = a * xTail;
    double second = aTail * x;
    add(product, Math.fma(a, x, -product) + first + second);
    rounded += Math.abs(first) + (aTail == 0 ? 0 : TAIL_ERROR / ROUNDOFF * Math.abs(product));
    if ((Math.abs(product) < NEAR_UNDERFLOW || Math.abs(a) < NEAR_UNDERFLOW) && a != 0 && x != 0) {
      rounded += ROUNDED_BY_UNDERFLOW * Math.max(1, Math.abs(x));
    }
  }

  /** Returns the sum, rounded once. */
  public double value() {
    return high + low;
  }

  /** Returns what {@link #value} leaves out. */
  public double tail() {
    double sum = high + low;
    double part = sum - high;
    return (high - (sum - part)) + (low - part);
  }

  /** Returns the sum less {@code value + tail}, which may be infinite. */
  public double minus(double value, double tail) {
    return (value() - value) + (tail() - tail);
  }

  /** Returns the sum of the sizes of the terms. */
  public double terms() {
    return terms;
  }

  /** Returns a bound on how far value and tail together are from the exact sum. */
  public double error() {
    return ROUNDOFF * rounded;
  }
}
