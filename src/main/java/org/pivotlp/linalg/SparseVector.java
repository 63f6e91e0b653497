package org.pivotlp.linalg;

import java.util.Arrays;

/** A vector held in full, with a list of the places where it may be nonzero. */
public final class SparseVector {
  /** Smaller results of a solve are rounding noise; dropping them keeps vectors sparse. */
  public static final double TINY = 1e-14;

  /** The weight of the newest result in {@link #recentDensity}. */
  private static final double DENSITY_SMOOTHING = 0.1;

  /** With more than one nonzero to a cache line, filling the whole array is the faster clearing. */
  private static final int FILL_FROM_ONE_IN = 8;

  public final double[] values;
  public final int[] indices;
  public int count;

  /** The running density of the solves that ended in this vector; it picks the next one's path. */
  double recentDensity;

  /** Creates a zero vector. */
  public SparseVector(int size) {
    values = new double[size];
    // One spare place lets loops write an index first and decide afterwards whether it counts.
    indices = new int[size + 1];
  }

  /** Makes the vector zero. */
  public void clear() {
    if (count > values.length / FILL_FROM_ONE_IN) {
      Arrays.fill(values, 0);
    } else {
      for (int k = 0; k < count; k++) {
        values[indices[k]] = 0;
      }
    }
    count = 0;
  }

  /** Sets a place that is not yet listed. */
  public void append(int index, double value) {
    values[index] = value;
    indices[count++] = index;
  }

  /** Adds to any place. */
  public void add(int index, double value) {
    double old = values[index];
    if (old == 0) {
      indices[count++] = index;
    }
    double sum = old + value;
    // A listed place never holds an exact zero, or the next addition would list it again.
    values[index] = sum == 0 ? Double.MIN_NORMAL : sum;
  }

  /** Lists the nonzeros after {@link #values} was written directly. */
  public void reindex() {
    int found = 0;
    for (int index = 0; index < values.length; index++) {
      indices[found] = index;
      found += oneIfAbove(Math.abs(values[index]), 0);
    }
    count = found;
  }

  /** Makes this a copy of another vector. */
  public void copyFrom(SparseVector other) {
    clear();
    count = other.count;
    for (int k = 0; k < count; k++) {
      int index = other.indices[k];
      indices[k] = index;
      values[index] = other.values[index];
    }
  }

  /** Returns the sum of the squares. */
  public double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double value = values[indices[k]];
      sum += value * value;
    }
    return sum;
  }

  /** Returns 1 if {@code value > threshold} and else 0, without a branch to mispredict. */
  public static int oneIfAbove(double value, double threshold) {
    return (int) (Double.doubleToRawLongBits(threshold - value) >>> 63);
  }

  void recordDensity() {
    recentDensity += DENSITY_SMOOTHING * (count / (values.length + 1.0) - recentDensity);
  }
}
