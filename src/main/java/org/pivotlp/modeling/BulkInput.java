package org.pivotlp.modeling;

/** Checks the arrays of a bulk call in full, before any of them is used. */
final class BulkInput {
  private BulkInput() {}

  static void checkBounds(int count, double[] lower, double[] upper) {
    if (lower.length != count || upper.length != count) {
      throw new IllegalArgumentException(
          "expected %s lower and upper bounds, not %s and %s"
              .formatted(count, lower.length, upper.length));
    }
    for (int k = 0; k < count; k++) {
      if (!(lower[k] < Double.POSITIVE_INFINITY && upper[k] > Double.NEGATIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "the bounds at %s cannot be [%s, %s]".formatted(k, lower[k], upper[k]));
      }
    }
  }

  static void checkMatrix(int rows, int columns, int[] start, int[] index, double[] value) {
    if (start.length != rows + 1) {
      throw new IllegalArgumentException(
          "%s constraints need %s starts, not %s".formatted(rows, rows + 1, start.length));
    }
    for (int row = 0; row < rows; row++) {
      if (start[row] < 0
          || start[row] > start[row + 1]
          || start[row + 1] > Math.min(index.length, value.length)) {
        throw new IllegalArgumentException(
            "constraint %s cannot have the entries from %s up to %s"
                .formatted(row, start[row], start[row + 1]));
      }
    }
    for (int k = start[0]; k < start[rows]; k++) {
      if (index[k] < 0 || index[k] >= columns || !Double.isFinite(value[k])) {
        throw new IllegalArgumentException(
            "entry %s cannot be %s times variable %s of %s"
                .formatted(k, value[k], index[k], columns));
      }
    }
  }
}
