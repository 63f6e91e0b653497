package org.pivotlp.certificate.exact;

import java.math.BigInteger;
import java.util.Arrays;

/** A vector of rational numbers over one positive denominator. Nobody changes the array. */
public final class Fractions {
  final BigInteger[] numerators;
  final BigInteger denominator;

  Fractions(BigInteger[] numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Returns a vector of zeros. */
  public static Fractions zero(int length) {
    return new Fractions(zeros(length), BigInteger.ONE);
  }

  static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  /** Returns one of the numbers. */
  public Fraction get(int index) {
    return new Fraction(numerators[index], denominator);
  }

  Fractions slice(int from, int to) {
    return new Fractions(Arrays.copyOfRange(numerators, from, to), denominator);
  }

  /** Returns the nearest doubles. */
  public double[] toDoubles() {
    double[] rounded = new double[numerators.length];
    Arrays.setAll(rounded, index -> get(index).toDouble(0));
    return rounded;
  }
}
