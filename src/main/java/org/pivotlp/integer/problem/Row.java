package org.pivotlp.integer.problem;

/** A row on its own, such as a cut. Nobody changes its arrays. */
public final class Row {
  public final int[] index;
  public final double[] value;
  public final double lower;
  public final double upper;

  /** Wraps the entries, of which none is zero. */
  public Row(int[] index, double[] value, double lower, double upper) {
    this.index = index;
    this.value = value;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns a row with an upper bound alone. */
  public static Row atMost(int[] index, double[] value, double upper) {
    return new Row(index, value, Double.NEGATIVE_INFINITY, upper);
  }

  /** Returns the activity at a point. */
  public double activity(double[] point) {
    double sum = 0;
    for (int k = 0; k < index.length; k++) {
      sum += value[k] * point[index[k]];
    }
    return sum;
  }

  /** Returns the Euclidean length of the entries. */
  public double norm() {
    double squares = 0;
    for (double entry : value) {
      squares += entry * entry;
    }
    return Math.sqrt(squares);
  }

  /** Returns the distance by which a point lies beyond the upper bound. */
  public double efficacy(double[] point) {
    return (activity(point) - upper) / norm();
  }
}
