package org.pivotlp.linalg;

import java.util.Arrays;

/**
 * The last, dense part of the factors: L below the diagonal and U above it, both with a unit
 * diagonal.
 *
 * <p>It is held by columns and by rows, an array a line, because the JIT compiler vectorises {@code
 * x[i] -= t * line[i]} but neither a dot product nor a loop over two different offsets.
 */
final class DenseBlock {
  /** Vectorised products are this much cheaper than the indexed ones by which work is counted. */
  private static final int PRODUCTS_PER_OPERATION = 4;

  /** Transposing so many columns at a time keeps them all in the cache. */
  private static final int TILE = 16;

  /**
   * The two copies of a block of this size take 512 MiB. A larger nucleus stays sparse until it has
   * shrunk to this. The cap is fixed, since one that followed the free memory would change pivots.
   */
  static final int LARGEST_SIZE = 5792;

  final int largestSize;
  private final WorkMeter meter;
  private double[][] columns = new double[0][];
  private double[][] rows = new double[0][];

  private int size;

  DenseBlock(int largestSize, WorkMeter meter) {
    this.largestSize = largestSize;
    this.meter = meter;
  }

  /** Returns the columns of a zero block of this size, to be filled. */
  double[][] reset(int newSize) {
    size = newSize;
    if (columns.length < size) {
      int capacity = Math.min(largestSize, size + size / 4);
      columns = new double[capacity][];
      rows = new double[capacity][];
      for (int k = 0; k < capacity; k++) {
        columns[k] = new double[capacity];
        rows[k] = new double[capacity];
        meter.count(capacity);
      }
    }
    for (int k = 0; k < size; k++) {
      Arrays.fill(columns[k], 0, size, 0);
    }
    return columns;
  }

  /**
   * Eliminates with partial pivoting, a column at a time so that the column stays in the cache, and
   * records the pivots. Dependent columns get no pivot, and become unit columns at the end.
   */
  void factorize(int[] rowOf, int[] positionOf, LuFactors factors) {
    int[] swappedWith = new int[size];
    int rank = 0;
    for (int candidate = 0; candidate < size; candidate++) {
      double[] column = columns[candidate];
      for (int k = 0; k < rank; k++) {
        swap(column, k, swappedWith[k]);
      }
      meter.count(size + forward(columns, column, rank) / PRODUCTS_PER_OPERATION);
      int largest = largestFrom(column, rank);
      double pivot = column[largest];
      if (Math.abs(pivot) < factors.leastPivot) {
        Arrays.fill(column, 0, size, 0);
        continue;
      }
      columns[candidate] = columns[rank];
      columns[rank] = column;
      swappedWith[rank] = largest;
      for (int k = 0; k <= rank; k++) {
        swap(columns[k], rank, largest);
      }
      int row = rowOf[largest];
      rowOf[largest] = rowOf[rank];
      rowOf[rank] = row;
      factors.addPivot(row, positionOf[candidate], pivot);
      double inverse = 1 / pivot;
      for (int k = 0; k < size; k++) {
        column[k] *= inverse;
      }
      rank++;
    }
    sortRowsWithoutPivot(rowOf, rank);
    copyToRows();
  }

  /** The repair gives these rows their slots in ascending order. */
  private void sortRowsWithoutPivot(int[] rowOf, int rank) {
    for (int k = rank; k < size; k++) {
      int least = k;
      for (int other = k + 1; other < size; other++) {
        least = rowOf[other] < rowOf[least] ? other : least;
      }
      int row = rowOf[k];
      rowOf[k] = rowOf[least];
      rowOf[least] = row;
      for (int column = 0; column < rank; column++) {
        swap(columns[column], k, least);
      }
      meter.count(size);
    }
  }

  private void copyToRows() {
    for (int first = 0; first < size; first += TILE) {
      int last = Math.min(size, first + TILE);
      meter.count((long) TILE * size);
      for (int row = 0; row < size; row++) {
        double[] target = rows[row];
        for (int column = first; column < last; column++) {
          target[column] = columns[column][row];
        }
      }
    }
  }

  /** Stops a retired slot from passing anything on through U. */
  void retire(int line, ClearedEntries cleared) {
    cleared.clear(columns[line], 0, line);
    cleared.clear(rows[line], line + 1, size);
  }

  void undoRetire(int line, ClearedEntries cleared) {
    cleared.restore(rows[line], line + 1, size);
    cleared.restore(columns[line], 0, line);
  }

  /** Solves in place with L or U' on the block's part of a vector, and returns the work. */
  long solveForward(double[] vector, int offset, boolean transposed, double[] buffer) {
    System.arraycopy(vector, offset, buffer, 0, size);
    long products = forward(transposed ? rows : columns, buffer, size);
    System.arraycopy(buffer, 0, vector, offset, size);
    return size + products / PRODUCTS_PER_OPERATION;
  }

  /** Solves in place with U or L' on the block's part of a vector, and returns the work. */
  long solveBackward(double[] vector, int offset, boolean transposed, double[] buffer) {
    System.arraycopy(vector, offset, buffer, 0, size);
    long products = backward(transposed ? rows : columns, buffer);
    System.arraycopy(buffer, 0, vector, offset, size);
    return size + products / PRODUCTS_PER_OPERATION;
  }

  /** Applies the first {@code count} lines, four at a time, and counts the products. */
  private long forward(double[][] lines, double[] x, int count) {
    long products = 0;
    int k = 0;
    while (k < count) {
      double x0 = x[k];
      if (Math.abs(x0) <= SparseVector.TINY) {
        k++;
      } else if (k + 4 > count) {
        subtract(x, k + 1, size, x0, lines[k]);
        k++;
      } else {
        double[] a = lines[k];
        double[] b = lines[k + 1];
        double[] c = lines[k + 2];
        x[k + 1] -= x0 * a[k + 1];
        x[k + 2] -= x0 * a[k + 2] + x[k + 1] * b[k + 2];
        x[k + 3] -= x0 * a[k + 3] + x[k + 1] * b[k + 3] + x[k + 2] * c[k + 3];
        subtractFour(x, k + 4, size, lines, k);
        products += 4L * (size - k);
        k += 4;
      }
    }
    return products;
  }

  private long backward(double[][] lines, double[] x) {
    long products = 0;
    int k = size - 1;
    while (k > 0) {
      double x0 = x[k];
      if (Math.abs(x0) <= SparseVector.TINY) {
        k--;
      } else if (k < 4) {
        subtract(x, 0, k, x0, lines[k]);
        k--;
      } else {
        double[] a = lines[k];
        double[] b = lines[k - 1];
        double[] c = lines[k - 2];
        x[k - 1] -= x0 * a[k - 1];
        x[k - 2] -= x0 * a[k - 2] + x[k - 1] * b[k - 2];
        x[k - 3] -= x0 * a[k - 3] + x[k - 1] * b[k - 3] + x[k - 2] * c[k - 3];
        subtractFour(x, 0, k - 3, lines, k - 3);
        products += 4L * k;
        k -= 4;
      }
    }
    return products;
  }

  private static void subtract(double[] x, int from, int to, double multiple, double[] line) {
    for (int i = from; i < to; i++) {
      x[i] -= multiple * line[i];
    }
  }

  /** Two lines a loop keep its body small, as the compiler needs it to be for vectorising. */
  private static void subtractFour(double[] x, int from, int to, double[][] lines, int first) {
    subtractTwo(x, from, to, x[first], lines[first], x[first + 1], lines[first + 1]);
    subtractTwo(x, from, to, x[first + 2], lines[first + 2], x[first + 3], lines[first + 3]);
  }

  private static void subtractTwo(
      double[] x, int from, int to, double s, double[] a, double t, double[] b) {
    for (int i = from; i < to; i++) {
      x[i] -= s * a[i] + t * b[i];
    }
  }

  private int largestFrom(double[] column, int from) {
    int largest = from;
    for (int k = from + 1; k < size; k++) {
      if (Math.abs(column[k]) > Math.abs(column[largest])) {
        largest = k;
      }
    }
    return largest;
  }

  private static void swap(double[] line, int first, int second) {
    double value = line[first];
    line[first] = line[second];
    line[second] = value;
  }
}
