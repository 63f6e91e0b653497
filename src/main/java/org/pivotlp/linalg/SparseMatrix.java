package org.pivotlp.linalg;

/** A matrix in compressed columns. The arrays are shared, and nobody changes them. */
public final class SparseMatrix {
  public final int rowCount;
  public final int columnCount;
  public final int[] start;
  public final int[] index;
  public final double[] value;

  /** Wraps the arrays; column j holds the entries from {@code start[j]} to {@code start[j + 1]}. */
  public SparseMatrix(int rowCount, int[] start, int[] index, double[] value) {
    this.rowCount = rowCount;
    this.columnCount = start.length - 1;
    this.start = start;
    this.index = index;
    this.value = value;
  }

  /** Returns the number of entries. */
  public int nonzeroCount() {
    return start[columnCount];
  }

  /** Returns the product of a column with a full vector. */
  public double dot(int column, double[] vector) {
    double sum = 0;
    for (int entry = start[column], end = start[column + 1]; entry < end; entry++) {
      sum += value[entry] * vector[index[entry]];
    }
    return sum;
  }

  /** Adds a multiple of a column to a full vector. */
  public void addTo(double[] vector, int column, double multiple) {
    for (int entry = start[column], end = start[column + 1]; entry < end; entry++) {
      vector[index[entry]] += multiple * value[entry];
    }
  }

  /** Returns the matrix with each entry multiplied by the factors of its row and its column. */
  public SparseMatrix scaled(double[] rowFactor, double[] columnFactor) {
    double[] product = new double[nonzeroCount()];
    for (int column = 0; column < columnCount; column++) {
      double factor = columnFactor[column];
      for (int entry = start[column], end = start[column + 1]; entry < end; entry++) {
        product[entry] = value[entry] * (factor * rowFactor[index[entry]]);
      }
    }
    return new SparseMatrix(rowCount, start, index, product);
  }

  /** Returns the transpose, with ascending indices in each of its columns. */
  public SparseMatrix transpose() {
    int count = nonzeroCount();
    int[] rowStart = new int[rowCount + 1];
    for (int entry = 0; entry < count; entry++) {
      rowStart[index[entry] + 1]++;
    }
    for (int row = 0; row < rowCount; row++) {
      rowStart[row + 1] += rowStart[row];
    }
    int[] next = rowStart.clone();
    int[] columnOf = new int[count];
    double[] valueOf = new double[count];
    for (int column = 0; column < columnCount; column++) {
      for (int entry = start[column], end = start[column + 1]; entry < end; entry++) {
        int target = next[index[entry]]++;
        columnOf[target] = column;
        valueOf[target] = value[entry];
      }
    }
    return new SparseMatrix(columnCount, rowStart, columnOf, valueOf);
  }
}
