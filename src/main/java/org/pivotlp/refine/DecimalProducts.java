package org.pivotlp.refine;

import org.pivotlp.decimal.DecimalTail;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.linalg.SparseMatrix;

/** Compensated products with a matrix whose entries stand for their shortest decimals. */
final class DecimalProducts {
  private DecimalProducts() {}

  /** Returns the product of the matrix with a vector, by row. */
  static CompensatedSum[] times(SparseMatrix matrix, DoubleDoubleVector vector) {
    CompensatedSum[] sums = CompensatedSum.zeros(matrix.rowCount);
    for (int column = 0; column < matrix.columnCount; column++) {
      double value = vector.value[column];
      for (int entry = matrix.start[column];
          value != 0 && entry < matrix.start[column + 1];
          entry++) {
        double coefficient = matrix.value[entry];
        sums[matrix.index[entry]].addProduct(
            coefficient, DecimalTail.of(coefficient), value, vector.tail[column]);
      }
    }
    return sums;
  }

  /** Adds the product of a column with a vector to a sum, or with sign -1 subtracts it. */
  static void addDot(
      CompensatedSum sum, SparseMatrix matrix, int column, DoubleDoubleVector vector, double sign) {
    for (int entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      int row = matrix.index[entry];
      if (vector.value[row] != 0) {
        double coefficient = sign * matrix.value[entry];
        sum.addProduct(
            coefficient, DecimalTail.of(coefficient), vector.value[row], vector.tail[row]);
      }
    }
  }
}
