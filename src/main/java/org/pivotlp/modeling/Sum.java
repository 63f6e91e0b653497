package org.pivotlp.modeling;

import java.util.Arrays;
import java.util.Objects;

/**
 * A constant plus multiples of other expressions, which are not multiplied out until they are used.
 */
final class Sum extends Expression {
  final double[] factors;
  final Expression[] terms;
  final double constant;

  Sum(double[] factors, Expression[] terms, double constant) {
    for (int k = 0; k < terms.length; k++) {
      Objects.requireNonNull(terms[k], "a term is null");
      requireFinite(factors[k]);
    }
    this.factors = factors;
    this.terms = terms;
    this.constant = requireFinite(constant);
  }

  static Sum of(Expression[] terms) {
    double[] ones = new double[terms.length];
    Arrays.fill(ones, 1);
    return new Sum(ones, terms, 0);
  }

  static double requireFinite(double number) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException("a coefficient or constant cannot be " + number);
    }
    return number;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    double rest = forEachTerm((variable, factor) -> append(text, factor, " " + variable.name()));
    if (rest != 0 || text.isEmpty()) {
      append(text, rest, "");
    }
    return text.toString();
  }

  private static void append(StringBuilder text, double number, String name) {
    String sign = number < 0 ? "-" : "+";
    text.append(text.isEmpty() ? sign.replace("+", "") : " " + sign + " ")
        .append(Math.abs(number))
        .append(name);
  }
}
