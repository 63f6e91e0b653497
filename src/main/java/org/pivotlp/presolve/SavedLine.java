package org.pivotlp.presolve;

/** A copy of a row or a column as it stood when a rule acted. */
final class SavedLine {
  final int[] index;
  final double[] value;

  SavedLine(int length) {
    index = new int[length];
    value = new double[length];
  }

  int length() {
    return index.length;
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int k = 0; k < index.length; k++) {
      sum += value[k] * vector[index[k]];
    }
    return sum;
  }
}
