package org.pivotlp.modeling;

import java.util.Arrays;

/**
 * An expression multiplied out and checked, so that a fault is found before the program is changed.
 */
final class Terms {
  int[] columns = new int[4];
  double[] coefficients = new double[4];
  int count;
  final double constant;

  Terms(Expression expression, LinearProgram program) {
    constant =
        Sum.requireFinite(
            expression.forEachTerm(
                (variable, coefficient) -> add(variable.line.indexIn(program), coefficient)));
  }

  private void add(int column, double coefficient) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      coefficients = Arrays.copyOf(coefficients, 2 * count);
    }
    columns[count] = column;
    coefficients[count++] = Sum.requireFinite(coefficient);
  }
}
