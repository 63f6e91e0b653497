package org.pivotlp.certificate.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.pivotlp.linalg.WorkMeter;

/**
 * A rational number, not kept in lowest terms: a gcd costs more than all else that is done here.
 *
 * @param numerator carries the sign
 * @param denominator is positive
 */
public record Fraction(BigInteger numerator, BigInteger denominator) {
  /** A quotient of this many bits, with one more for the remainder, rounds like the fraction. */
  private static final int QUOTIENT_BITS = 64;

  static Fraction of(BigDecimal dividend, BigInteger divisor) {
    BigDecimal decimal = dividend.setScale(Math.max(0, dividend.scale()));
    return new Fraction(
        decimal.unscaledValue(), divisor.multiply(BigInteger.TEN.pow(decimal.scale())));
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns the binary logarithm of the size, to within 1. */
  public int exponent() {
    return numerator.bitLength() - denominator.bitLength();
  }

  /** Returns the nearest double to this number times a power of two. */
  public double toDouble(int powerOfTwo) {
    if (signum() == 0) {
      return 0;
    }
    int shift = QUOTIENT_BITS - exponent();
    BigInteger[] division =
        numerator
            .abs()
            .shiftLeft(Math.max(0, shift))
            .divideAndRemainder(denominator.shiftLeft(Math.max(0, -shift)));
    BigInteger quotient = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
    return signum() * Math.scalb(quotient.doubleValue(), powerOfTwo - shift);
  }

  boolean isLessThan(Fraction other) {
    if (signum() != other.signum() || signum() == 0) {
      return signum() < other.signum();
    }
    // Each exponent is off by less than 1.
    if (Math.abs(exponent() - other.exponent()) > 2) {
      return (exponent() < other.exponent()) == (signum() > 0);
    }
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator))
        < 0;
  }

  /** Returns the number in lowest terms, as "35/9" or "-4". */
  @Override
  public String toString() {
    return toString(WorkMeter.unlimited());
  }

  /** As {@link #toString()}, whose work is quadratic in the digits, under a meter. */
  public String toString(WorkMeter meter) {
    BigInteger common = RationalReconstruction.gcd(numerator, denominator, meter);
    String top = numerator.divide(common).toString();
    return common.equals(denominator) ? top : top + "/" + denominator.divide(common);
  }
}
