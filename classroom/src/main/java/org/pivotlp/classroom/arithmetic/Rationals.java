package org.pivotlp.classroom.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.decimal.ShortestDecimal;

/** Exact arithmetic. */
public final class Rationals implements Arithmetic<BigFraction> {
  /** A double keeps every decimal of this many digits, so a longer one was probably rounded. */
  private static final int FAITHFUL_DIGITS = 15;

  /** Covers the fractions that people type, and almost never matches a long decimal by chance. */
  private static final int LARGEST_TYPED_DENOMINATOR = 1000;

  /** Returns the number that a file meant by a double: 0.1 is 1/10, and 7/3 is 7/3 again. */
  public static BigFraction meant(double number) {
    BigDecimal decimal = ShortestDecimal.of(number).stripTrailingZeros();
    if (decimal.scale() <= 0) {
      return BigFraction.of(decimal.toBigInteger());
    }
    BigFraction fraction = typedFraction(number, decimal);
    return fraction != null
        ? fraction
        : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /** Returns a finite number as it was most likely typed: 0.1 as a decimal, but 7/3 as such. */
  public static String typed(double number) {
    BigDecimal decimal = ShortestDecimal.of(number).stripTrailingZeros();
    BigFraction fraction = typedFraction(number, decimal);
    if (fraction != null) {
      return new Rationals().show(fraction).toString();
    }
    return Math.abs(decimal.scale()) <= FAITHFUL_DIGITS
        ? decimal.toPlainString()
        : decimal.toString();
  }

  private static @Nullable BigFraction typedFraction(double number, BigDecimal decimal) {
    if (decimal.precision() > FAITHFUL_DIGITS && Math.abs(number) < Integer.MAX_VALUE) {
      for (long denominator = 2; denominator <= LARGEST_TYPED_DENOMINATOR; denominator++) {
        double numerator = Math.rint(number * (double) denominator);
        if (numerator / (double) denominator == number) {
          return BigFraction.of((long) numerator, denominator);
        }
      }
    }
    return null;
  }

  @Override
  public BigFraction of(BigFraction number) {
    return number;
  }

  @Override
  public BigFraction zero() {
    return BigFraction.ZERO;
  }

  @Override
  public BigFraction one() {
    return BigFraction.ONE;
  }

  @Override
  public BigFraction add(BigFraction left, BigFraction right) {
    return left.add(right);
  }

  @Override
  public BigFraction negate(BigFraction number) {
    return number.negate();
  }

  @Override
  public BigFraction multiply(BigFraction left, BigFraction right) {
    return left.multiply(right);
  }

  @Override
  public BigFraction divide(BigFraction left, BigFraction right) {
    return left.divide(right);
  }

  @Override
  public int sign(BigFraction number) {
    return number.signum();
  }

  @Override
  public Quantity show(BigFraction number) {
    // A BigFraction may carry its sign in the denominator.
    BigInteger denominator = number.getDenominator().abs();
    String text = (number.signum() < 0 ? "-" : "") + number.getNumerator().abs();
    boolean whole = number.signum() == 0 || denominator.equals(BigInteger.ONE);
    return new Quantity(number.doubleValue(), whole ? text : text + "/" + denominator, null);
  }

  @Override
  public Inverse<BigFraction> identity(int size, List<Column> columns) {
    return new RationalInverse(size, columns);
  }
}
