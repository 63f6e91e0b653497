package org.pivotlp.certificate;

import org.pivotlp.model.Model;

/** The product of a model's matrix with a vector, and the sizes that its rounding depends on. */
final class RowSums {
  final double[] sum;

  /** The sum of the sizes of a row's terms. */
  final double[] terms;

  /** The size of a row's largest coefficient. */
  final double[] largestCoefficient;

  RowSums(Model model, double[] vector) {
    sum = new double[model.rowCount()];
    terms = new double[model.rowCount()];
    largestCoefficient = new double[model.rowCount()];
    for (int column = 0; column < vector.length; column++) {
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        int row = model.entryRow(entry);
        double coefficient = model.entryValue(entry);
        sum[row] += coefficient * vector[column];
        terms[row] += Math.abs(coefficient * vector[column]);
        if (Math.abs(coefficient) > largestCoefficient[row]) {
          largestCoefficient[row] = Math.abs(coefficient);
        }
      }
    }
  }
}
