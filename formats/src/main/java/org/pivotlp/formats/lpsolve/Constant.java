package org.pivotlp.formats.lpsolve;

import java.math.BigDecimal;
import java.math.MathContext;
import org.pivotlp.formats.text.Numbers;

/**
 * The constants of an expression. They are added in decimal, so that 0.3 - 0.1 is 0.2.
 *
 * @param finite the sum of the finite ones
 * @param infinite the sum of the infinite ones: 0 if there are none, NaN if they cancel
 */
record Constant(BigDecimal finite, double infinite) {
  static final Constant ZERO = new Constant(BigDecimal.ZERO, 0);

  Constant plus(Constant other) {
    return new Constant(finite.add(other.finite), infinite + other.infinite);
  }

  Constant minus(Constant other) {
    return new Constant(finite.subtract(other.finite), infinite - other.infinite);
  }

  double value() {
    return infinite == 0 ? Numbers.round(finite) : infinite;
  }

  /** Returns the quotient, by way of twice the digits that a double holds. */
  double over(BigDecimal divisor) {
    if (infinite != 0 || divisor.abs().compareTo(BigDecimal.ONE) == 0) {
      return value() * divisor.signum();
    }
    return Numbers.round(finite.divide(divisor, MathContext.DECIMAL128));
  }
}
