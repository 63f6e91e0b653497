package org.pivotlp.formats.lp;

import java.math.BigDecimal;
import org.pivotlp.formats.text.Numbers;

/**
 * The constants of an expression, added up exactly.
 *
 * @param finite the sum of the finite ones
 * @param infinite the sum of the infinite ones: 0 if there are none, NaN if they cancel
 */
record Constant(BigDecimal finite, double infinite) {
  static final Constant ZERO = new Constant(BigDecimal.ZERO, 0);

  Constant plus(BigDecimal term) {
    return new Constant(finite.add(term), infinite);
  }

  Constant plusInfinity(int sign) {
    return new Constant(finite, infinite + sign * Double.POSITIVE_INFINITY);
  }

  Constant minus(Constant other) {
    return new Constant(finite.subtract(other.finite), infinite - other.infinite);
  }

  double value() {
    return infinite == 0 ? Numbers.round(finite) : infinite;
  }
}
