package org.pivotlp.certificate.exact;

import java.math.BigInteger;
import org.pivotlp.certificate.modular.ModularLine;
import org.pivotlp.certificate.modular.PrimeField;
import org.pivotlp.program.Deadline;

/** A sparse row or column of whole numbers. Nobody changes the arrays. */
final class IntegerLine {
  final int[] indices;
  final BigInteger[] values;

  IntegerLine(int[] indices, BigInteger[] values) {
    this.indices = indices;
    this.values = values;
  }

  BigInteger dot(BigInteger[] vector) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < indices.length; k++) {
      sum = sum.add(values[k].multiply(vector[indices[k]]));
    }
    return sum;
  }

  void addTo(BigInteger[] vector, BigInteger multiple) {
    for (int k = 0; k < indices.length; k++) {
      vector[indices[k]] = vector[indices[k]].add(values[k].multiply(multiple));
    }
  }

  /** Returns the rows of the square matrix that has these columns. */
  static IntegerLine[] transpose(IntegerLine[] columns) {
    int[] counts = new int[columns.length];
    for (IntegerLine column : columns) {
      for (int row : column.indices) {
        counts[row]++;
      }
    }
    IntegerLine[] rows = new IntegerLine[columns.length];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new IntegerLine(new int[counts[row]], new BigInteger[counts[row]]);
    }
    for (int column = 0; column < columns.length; column++) {
      for (int k = 0; k < columns[column].indices.length; k++) {
        int row = columns[column].indices[k];
        int place = --counts[row];
        rows[row].indices[place] = column;
        rows[row].values[place] = columns[column].values[k];
      }
    }
    return rows;
  }

  /** Returns these columns modulo a prime. */
  static ModularLine[] modulo(IntegerLine[] columns, PrimeField field, Deadline deadline) {
    ModularLine[] reduced = new ModularLine[columns.length];
    for (int column = 0; column < columns.length; column++) {
      deadline.check();
      reduced[column] = new ModularLine();
      for (int k = 0; k < columns[column].indices.length; k++) {
        reduced[column].add(columns[column].indices[k], field.factor(columns[column].values[k]));
      }
    }
    return reduced;
  }
}
