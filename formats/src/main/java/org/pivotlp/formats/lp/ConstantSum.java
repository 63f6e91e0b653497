package org.pivotlp.formats.lp;

import java.math.BigDecimal;
import org.pivotlp.formats.text.Numbers;

/**
 * The constants of an expression, added up exactly.
 *
 * @param finite the sum of the finite ones
 * @param infinite the sum of the infinite ones: 0 if there are none, NaN if they cancel
 */
record ConstantSum(BigDecimal finite, double infinite) {
  static final ConstantSum ZERO = new ConstantSum(BigDecimal.ZERO, 0);

  ConstantSum plus(BigDecimal term) {
    return new ConstantSum(finite.add(term), infinite);
  }

  ConstantSum plusInfinity(int sign) {
    return new ConstantSum(finite, infinite + sign * Double.POSITIVE_INFINITY);
  }

  ConstantSum minus(ConstantSum other) {
    return new ConstantSum(finite.subtract(other.finite), infinite - other.infinite);
  }

  double value() {
    return infinite == 0 ? Numbers.round(finite) : infinite;
  }
}
