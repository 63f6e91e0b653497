package org.pivotlp.linalg.cholesky;

import org.jspecify.annotations.Nullable;

/**
 * The arithmetic on a range of one supernode's rows, with the workspace of one thread. Ranges do
 * not depend on each other once the diagonal block is done, and an entry gets the same operations
 * in the same order however they are cut.
 */
final class Elimination {

  /** So many rows of a supernode fit the second-level cache, and of eight columns the first. */
  static final int ROWS_PER_BLOCK = 448;

  /** Packing a block for the Vector API pays from so many columns, of it and of its target. */
  private static final int PACKED_FROM = 12;

  private final @Nullable VectorKernel kernel;
  private final Factor factor;
  private final Supernodes supernodes;
  private final double[][] columns;
  private final int[] place;
  private final int[] placeInBlock = new int[ROWS_PER_BLOCK];
  private final double[][] sums;
  private final double[][] targets = new double[DenseKernels.TARGETS][];
  private final double[][] multipliers = new double[DenseKernels.TARGETS][Supernodes.WIDEST];

  /** Takes the place of each row in the supernode that is being worked on. */
  Elimination(Factor factor, int[] place, boolean usesVectorApi) {
    kernel = usesVectorApi ? new VectorKernel() : null;
    this.factor = factor;
    this.place = place;
    supernodes = factor.supernodes;
    columns = factor.columns;
    sums = new double[DenseKernels.TARGETS][factor.tallest];
  }

  /**
   * Subtracts what an earlier supernode contributes. Its rows from {@code from} to {@code to} are
   * columns of the later one, of which the rows from {@code top} to {@code bottom} are updated.
   */
  void update(int earlier, int from, int to, int top, int bottom) {
    if (supernodes.width(earlier) == 1) {
      updateByColumn(earlier, from, to, top, bottom);
      return;
    }
    for (int start = top; start < bottom; start += ROWS_PER_BLOCK) {
      int end = Math.min(bottom, start + ROWS_PER_BLOCK);
      if (kernel != null && Math.min(to - from, supernodes.width(earlier)) >= PACKED_FROM) {
        updateByKernel(kernel, earlier, from, to, start, end);
        continue;
      }
      for (int j = from; j < to; j += DenseKernels.TARGETS) {
        updateByBlock(earlier, j, Math.min(DenseKernels.TARGETS, to - j), Math.max(j, start), end);
      }
    }
  }

  /** Factorises rows of a supernode that has had all its updates; the first hold the pivots. */
  void finish(int supernode, int top, int bottom, double[] diagonal) {
    int first = supernodes.first[supernode];
    int width = supernodes.width(supernode);
    for (int j = 0; j < width; j += DenseKernels.TARGETS) {
      int count = Math.min(DenseKernels.TARGETS, width - j);
      int start = Math.max(j, top);
      for (int t = 0; t < count; t++) {
        targets[t] = columns[first + j + t];
        setMultipliers(t, first, j, j + t);
      }
      DenseKernels.subtract(targets, count, start, bottom, columns, first, j, multipliers);
      for (int own = j; own < j + count; own++) {
        double[] column = columns[first + own];
        for (int k = first + j; k < first + own; k++) {
          DenseKernels.subtractOne(
              column, Math.max(own, top), bottom, columns[k], columns[k][own] * factor.pivot[k]);
        }
        if (top == 0) {
          factor.setPivot(first + own, column[own] / diagonal[first + own], column[own]);
        }
        double inverse = factor.inversePivot[first + own];
        for (int i = Math.max(own + 1, top); i < bottom; i++) {
          column[i] *= inverse;
        }
      }
    }
  }

  private void updateByColumn(int earlier, int from, int to, int top, int bottom) {
    int[] rows = supernodes.rows[earlier];
    int source = supernodes.first[earlier];
    double[] column = columns[source];
    for (int j = from; j < to; j++) {
      double multiplier = column[j] * factor.pivot[source];
      double[] target = columns[rows[j]];
      for (int i = Math.max(j, top); i < bottom; i++) {
        target[place[rows[i]]] -= multiplier * column[i];
      }
    }
  }

  /** A few products land above the diagonal, where nobody reads them. */
  private void updateByBlock(int earlier, int j, int count, int top, int bottom) {
    int[] rows = supernodes.rows[earlier];
    int first = supernodes.first[earlier];
    int width = supernodes.width(earlier);
    for (int t = 0; t < count; t++) {
      setMultipliers(t, first, width, j + t);
    }
    DenseKernels.subtract(sums, count, top, bottom, columns, first, width, multipliers);
    for (int t = 0; t < count; t++) {
      double[] target = columns[rows[j + t]];
      double[] sum = sums[t];
      for (int i = top; i < bottom; i++) {
        target[place[rows[i]]] += sum[i];
        sum[i] = 0;
      }
    }
  }

  private void updateByKernel(
      VectorKernel vectors, int earlier, int from, int to, int top, int bottom) {
    int[] rows = supernodes.rows[earlier];
    int first = supernodes.first[earlier];
    int width = supernodes.width(earlier);
    vectors.pack(columns, first, width, top, bottom);
    for (int i = top; i < bottom; i++) {
      placeInBlock[i - top] = place[rows[i]];
    }
    for (int j = from; j < to; j += DenseKernels.TARGETS) {
      int count = Math.min(DenseKernels.TARGETS, to - j);
      for (int k = 0; k < width; k++) {
        for (int t = 0; t < count; t++) {
          vectors.multipliers[DenseKernels.TARGETS * k + t] =
              columns[first + k][j + t] * factor.pivot[first + k];
        }
      }
      int start = Math.max(0, j - top);
      vectors.multiply(start);
      for (int t = 0; t < count; t++) {
        double[] target = columns[rows[j + t]];
        double[] product = vectors.products[t];
        for (int i = start; i < bottom - top; i++) {
          target[placeInBlock[i]] -= product[i];
        }
      }
    }
  }

  private void setMultipliers(int target, int first, int count, int row) {
    for (int k = 0; k < count; k++) {
      multipliers[target][k] = columns[first + k][row] * factor.pivot[first + k];
    }
  }
}
