package org.pivotlp.certificate;

import org.pivotlp.decimal.DecimalTail;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Model;

/** The product of a model's matrix with a vector, and the sizes by which a miss is judged. */
final class RowSums {
  final CompensatedSum[] sums;

  /** How far printing the vector in few digits can have moved each sum. */
  final double[] rounding;

  /** The size of each row's largest coefficient. */
  final double[] largestCoefficient;

  RowSums(Model model, Answer answer, DoubleDoubleVector vector, boolean withTails) {
    sums = CompensatedSum.zeros(model.rowCount());
    rounding = new double[model.rowCount()];
    largestCoefficient = new double[model.rowCount()];
    for (int column = 0; column < model.columnCount(); column++) {
      double value = vector.value[column];
      double printed = Answer.halfLastDigit(value, answer.digits);
      for (int entry = model.columnStart(column), end = model.columnEnd(column);
          entry < end;
          entry++) {
        int row = model.entryRow(entry);
        double coefficient = model.entryValue(entry);
        double size = Math.abs(coefficient);
        if (size > largestCoefficient[row]) {
          largestCoefficient[row] = size;
        }
        if (value != 0) {
          double tail = withTails ? DecimalTail.of(coefficient) : 0;
          sums[row].addProduct(coefficient, tail, value, vector.tail[column]);
          rounding[row] += size * printed;
        }
      }
    }
  }
}
