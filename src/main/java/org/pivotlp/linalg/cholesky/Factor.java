package org.pivotlp.linalg.cholesky;

import java.util.Arrays;

/** The numbers of {@code L D L'}, and the solves with them. */
final class Factor {
  /** What is left of a diagonal entry below this share has no digit that can be trusted. */
  private static final double LOST_PIVOT = 1e-15;

  /**
   * In a matrix that is otherwise well conditioned, a row with less than this left is dependent.
   */
  private static final double DEPENDENT_PIVOT = 1e-11;

  final Supernodes supernodes;

  boolean seeksDependentRows;

  /** Each has a place for every row of its supernode; those above its diagonal are not used. */
  final double[][] columns;

  final double[] pivot;
  final double[] inversePivot;

  /** The rows that get no pivot in any factorisation. */
  final boolean[] dependent;

  /** The most rows of any supernode. */
  final int tallest;

  private final double[] buffer;
  private final double[][] buffers;
  private final double[][] solved = new double[1][Supernodes.WIDEST];

  Factor(Supernodes supernodes) {
    this.supernodes = supernodes;
    columns = new double[supernodes.supernodeOf.length][];
    int most = 0;
    for (int column = 0; column < columns.length; column++) {
      columns[column] = new double[supernodes.rows[supernodes.supernodeOf[column]].length];
      most = Math.max(most, columns[column].length);
    }
    tallest = most;
    pivot = new double[columns.length];
    inversePivot = new double[columns.length];
    dependent = new boolean[columns.length];
    buffer = new double[tallest];
    buffers = new double[][] {buffer};
  }

  /** Takes a pivot that is some share of its diagonal entry. A lost one makes its unknown zero. */
  void setPivot(int column, double share, double value) {
    dependent[column] |= seeksDependentRows && !(share > DEPENDENT_PIVOT);
    boolean sound = !dependent[column] && share > LOST_PIVOT;
    pivot[column] = sound ? value : 0;
    inversePivot[column] = sound ? 1 / value : 0;
  }

  void solve(double[] vector) {
    for (int supernode = 0; supernode < supernodes.count; supernode++) {
      solveForward(supernode, vector);
    }
    for (int supernode = supernodes.count - 1; supernode >= 0; supernode--) {
      solveBackward(supernode, vector);
    }
  }

  private void solveForward(int supernode, double[] vector) {
    int[] rows = supernodes.rows[supernode];
    int first = supernodes.first[supernode];
    int width = supernodes.width(supernode);
    if (width == 1) {
      double[] column = columns[first];
      double value = vector[first];
      for (int i = 1; i < rows.length; i++) {
        vector[rows[i]] -= value * column[i];
      }
      return;
    }
    for (int j = 0; j < width; j++) {
      solved[0][j] = vector[first + j] + buffer[j];
      vector[first + j] = solved[0][j];
      buffer[j] = 0;
      DenseKernels.subtractOne(buffer, j + 1, width, columns[first + j], solved[0][j]);
    }
    DenseKernels.subtract(buffers, 1, width, rows.length, columns, first, width, solved);
    for (int i = width; i < rows.length; i++) {
      vector[rows[i]] += buffer[i];
      buffer[i] = 0;
    }
  }

  private void solveBackward(int supernode, double[] vector) {
    int[] rows = supernodes.rows[supernode];
    int first = supernodes.first[supernode];
    int width = supernodes.width(supernode);
    if (width == 1) {
      double[] column = columns[first];
      double value = vector[first] * inversePivot[first];
      for (int i = 1; i < rows.length; i++) {
        value -= column[i] * vector[rows[i]];
      }
      vector[first] = value;
      return;
    }
    for (int i = width; i < rows.length; i++) {
      buffer[i] = vector[rows[i]];
    }
    for (int j = width - 1; j >= 0; j--) {
      buffer[j] =
          vector[first + j] * inversePivot[first + j]
              - DenseKernels.dot(columns[first + j], buffer, j + 1, rows.length);
      vector[first + j] = buffer[j];
    }
    Arrays.fill(buffer, 0, rows.length, 0);
  }
}
