package org.pivotlp.certificate;

import org.jspecify.annotations.Nullable;
import org.pivotlp.decimal.DecimalTail;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Model;

/** The product of a model's matrix with a vector, and the sizes by which a miss is judged. */
final class RowSums {
  final CompensatedSum[] sums;

  /** How far printing the vector in few digits can have moved each sum. */
  final double[] rounding;

  /** The size of each row's largest coefficient among those that are in its sum. */
  final double[] largestInSum;

  private final Model model;
  private double @Nullable [] largestCoefficients;

  RowSums(Model model, Answer answer, DoubleDoubleVector vector, boolean withTails) {
    sums = CompensatedSum.zeros(model.rowCount());
    rounding = new double[model.rowCount()];
    largestInSum = new double[model.rowCount()];
    this.model = model;
    for (int column = 0; column < model.columnCount(); column++) {
      double value = vector.value[column];
      if (value == 0) {
        continue;
      }
      double printed = Answer.halfLastDigit(value, answer.digits);
      for (int entry = model.columnStart(column), end = model.columnEnd(column);
          entry < end;
          entry++) {
        int row = model.entryRow(entry);
        double coefficient = model.entryValue(entry);
        double tail = withTails ? DecimalTail.of(coefficient) : 0;
        sums[row].addProduct(coefficient, tail, value, vector.tail[column]);
        rounding[row] += Math.abs(coefficient) * printed;
        largestInSum[row] = Math.max(largestInSum[row], Math.abs(coefficient));
      }
    }
  }

  /** Returns the size of a row's largest coefficient. Most checks never need to ask. */
  double largestCoefficient(int row) {
    if (largestCoefficients == null) {
      largestCoefficients = new double[model.rowCount()];
      for (int entry = 0; entry < model.nonzeroCount(); entry++) {
        int each = model.entryRow(entry);
        double size = Math.abs(model.entryValue(entry));
        largestCoefficients[each] =
            size > largestCoefficients[each] ? size : largestCoefficients[each];
      }
    }
    return largestCoefficients[row];
  }
}
