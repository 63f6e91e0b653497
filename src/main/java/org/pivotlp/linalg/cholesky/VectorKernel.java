package org.pivotlp.linalg.cholesky;

import java.lang.invoke.MethodHandle;

/**
 * The product of a block of columns with four sets of multipliers, by the Vector API. The block is
 * packed in strips two vectors tall, and each strip's eight sums stay in registers (Goto and van de
 * Geijn 2008). The JIT compiler inlines constant method handles, so they cost nothing.
 */
final class VectorKernel {
  private static final MethodHandle LOAD =
      VectorApi.factory("fromArray", double[].class, int.class);
  private static final MethodHandle BROADCAST = VectorApi.factory("broadcast", double.class);
  private static final MethodHandle FMA = VectorApi.fma();
  private static final MethodHandle STORE = VectorApi.store();
  private static final int LANES = VectorApi.LANES;
  private static final int STRIP = 2 * LANES;

  private final double[] panel =
      new double[(Elimination.ROWS_PER_BLOCK + STRIP) * Supernodes.WIDEST];

  /** The multipliers of the four targets, side by side for each column of the block. */
  final double[] multipliers = new double[DenseKernels.TARGETS * Supernodes.WIDEST];

  /** The products, each from the block's first row. */
  final double[][] products = new double[DenseKernels.TARGETS][Elimination.ROWS_PER_BLOCK + STRIP];

  private int width;
  private int height;

  /** Takes a range of rows of some columns. What a strip holds beyond them is never used. */
  void pack(double[][] columns, int first, int count, int top, int bottom) {
    width = count;
    height = bottom - top;
    for (int k = 0; k < count; k++) {
      double[] column = columns[first + k];
      for (int row = 0; row < height; row += STRIP) {
        System.arraycopy(
            column, top + row, panel, row * count + k * STRIP, Math.min(STRIP, height - row));
      }
    }
  }

  /** Computes the products from a row of the block on. */
  void multiply(int from) {
    try {
      for (int row = from / STRIP * STRIP; row < height; row += STRIP) {
        multiplyStrip(row);
      }
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new LinkageError("the Vector API declares no exception", e);
    }
  }

  private void multiplyStrip(int row) throws Throwable {
    Object zero = BROADCAST.invokeExact(0.0);
    Object upper0 = zero;
    Object lower0 = zero;
    Object upper1 = zero;
    Object lower1 = zero;
    Object upper2 = zero;
    Object lower2 = zero;
    Object upper3 = zero;
    Object lower3 = zero;
    for (int k = 0; k < width; k++) {
      Object upper = LOAD.invokeExact(panel, row * width + k * STRIP);
      Object lower = LOAD.invokeExact(panel, row * width + k * STRIP + LANES);
      Object multiplier = BROADCAST.invokeExact(multipliers[4 * k]);
      upper0 = FMA.invokeExact(upper, multiplier, upper0);
      lower0 = FMA.invokeExact(lower, multiplier, lower0);
      multiplier = BROADCAST.invokeExact(multipliers[4 * k + 1]);
      upper1 = FMA.invokeExact(upper, multiplier, upper1);
      lower1 = FMA.invokeExact(lower, multiplier, lower1);
      multiplier = BROADCAST.invokeExact(multipliers[4 * k + 2]);
      upper2 = FMA.invokeExact(upper, multiplier, upper2);
      lower2 = FMA.invokeExact(lower, multiplier, lower2);
      multiplier = BROADCAST.invokeExact(multipliers[4 * k + 3]);
      upper3 = FMA.invokeExact(upper, multiplier, upper3);
      lower3 = FMA.invokeExact(lower, multiplier, lower3);
    }
    STORE.invokeExact(upper0, products[0], row);
    STORE.invokeExact(lower0, products[0], row + LANES);
    STORE.invokeExact(upper1, products[1], row);
    STORE.invokeExact(lower1, products[1], row + LANES);
    STORE.invokeExact(upper2, products[2], row);
    STORE.invokeExact(lower2, products[2], row + LANES);
    STORE.invokeExact(upper3, products[3], row);
    STORE.invokeExact(lower3, products[3], row + LANES);
  }
}
