package org.pivotlp.model;

import java.util.Arrays;

/** A model's matrix in canonical form: by column, rows ascending, no repeats and no zeros. */
final class CompressedColumns {
  /** Insertion sort may move entries this far on average before the counting sort is cheaper. */
  private static final int MOVES_PER_ENTRY = 8;

  /** A triplet with this value wipes out the earlier ones of its place. */
  static final double RESET = Double.NaN;

  final int[] start;
  final int[] row;
  final double[] value;

  private CompressedColumns(int[] start, int[] row, double[] value) {
    this.start = start;
    this.row = row;
    this.value = value;
  }

  /** Sorts the first {@code count} triplets in linear time, and adds up repeats in their order. */
  static CompressedColumns of(
      int rowCount, int columnCount, int count, int[] rows, int[] columns, double[] values) {
    int[] start = starts(columns, count, columnCount);
    int[] row = new int[count];
    double[] value = new double[count];
    if (!sortWithinColumns(start, rows, columns, values, row, value)) {
      sortByCounting(rowCount, start, rows, columns, values, row, value);
    }
    int kept = mergeRepeats(start, row, value);
    return kept == count
        ? new CompressedColumns(start, row, value)
        : new CompressedColumns(start, Arrays.copyOf(row, kept), Arrays.copyOf(value, kept));
  }

  /** Serves entries that come by column and nearly in order, as in MPS; false for others. */
  private static boolean sortWithinColumns(
      int[] start, int[] rows, int[] columns, double[] values, int[] row, double[] value) {
    long movesLeft = (long) MOVES_PER_ENTRY * row.length;
    for (int entry = 0; entry < row.length; entry++) {
      if (movesLeft < 0 || (entry > 0 && columns[entry] < columns[entry - 1])) {
        return false;
      }
      int slot = entry;
      for (int first = start[columns[entry]]; slot > first && row[slot - 1] > rows[entry]; slot--) {
        row[slot] = row[slot - 1];
        value[slot] = value[slot - 1];
      }
      row[slot] = rows[entry];
      value[slot] = values[entry];
      movesLeft -= entry - slot;
    }
    return true;
  }

  private static void sortByCounting(
      int rowCount,
      int[] start,
      int[] rows,
      int[] columns,
      double[] values,
      int[] row,
      double[] value) {
    int count = row.length;
    int[] nextInRow = starts(rows, count, rowCount);
    int[] byRow = new int[count];
    for (int entry = 0; entry < count; entry++) {
      byRow[nextInRow[rows[entry]]++] = entry;
    }
    int[] nextInColumn = start.clone();
    for (int entry : byRow) {
      int slot = nextInColumn[columns[entry]]++;
      row[slot] = rows[entry];
      value[slot] = values[entry];
    }
  }

  private static int[] starts(int[] keys, int count, int keyCount) {
    int[] start = new int[keyCount + 1];
    for (int entry = 0; entry < count; entry++) {
      start[keys[entry] + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      start[key + 1] += start[key];
    }
    return start;
  }

  private static int mergeRepeats(int[] start, int[] row, double[] value) {
    int kept = 0;
    int entry = 0;
    for (int column = 1; column < start.length; column++) {
      int end = start[column];
      while (entry < end) {
        int current = row[entry];
        double sum = 0;
        for (; entry < end && row[entry] == current; entry++) {
          sum = Double.isNaN(value[entry]) ? 0 : sum + value[entry];
        }
        if (Double.isInfinite(sum)) {
          throw new IllegalArgumentException(
              "the coefficients of row " + current + ", column " + (column - 1) + " overflow");
        }
        if (sum != 0) {
          row[kept] = current;
          value[kept++] = sum;
        }
      }
      start[column] = kept;
    }
    return kept;
  }

  boolean sameAs(CompressedColumns other) {
    return Arrays.equals(start, other.start)
        && Arrays.equals(row, other.row)
        && Arrays.equals(value, other.value);
  }
}
