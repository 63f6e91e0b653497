package org.pivotlp.verification.internal.check;

import org.pivotlp.formats.solution.Claim;

/** A sum of products with printed numbers, and how far their rounding can have moved it. */
final class Sum {
  double value;

  /** The sum of the terms' magnitudes. */
  double size;

  double doubt;

  /** Returns a printed number by itself. */
  static Sum of(double printed, int digits) {
    Sum sum = new Sum();
    sum.add(1, printed, digits);
    return sum;
  }

  void add(double factor, double printed, int digits) {
    value += factor * printed;
    size += Math.abs(factor * printed);
    doubt += Math.abs(factor) * halfLastDigit(printed, digits);
  }

  private static double halfLastDigit(double printed, int digits) {
    if (printed == 0 || digits >= Claim.ALL_DIGITS) {
      return 0;
    }
    return 0.5 * Math.pow(10, Math.floor(Math.log10(Math.abs(printed))) + 1 - digits);
  }
}
