package org.pivotlp.integer.problem;

import org.pivotlp.linalg.SparseMatrix;

/** The least activity of a row, or of its negative, under some bounds. */
public final class LeastActivity {
  /** No bound is derived from a smaller miss of a row, which is more than any answer may have. */
  private static final double FEASIBILITY = 1e-7;

  /** What a sum of doubles may lose, as a share of its terms. */
  private static final double ROUNDING = 1e-13;

  /** The sum of the finite terms. */
  public double sum;

  public int infiniteCount;
  private double terms;

  /** Sums {@code sign} times a row, with these values in the places of the matrix's own. */
  public LeastActivity of(
      SparseMatrix rows, double[] values, int row, int sign, double[] lower, double[] upper) {
    sum = 0;
    terms = 0;
    infiniteCount = 0;
    for (int entry = rows.start[row], end = rows.start[row + 1]; entry < end; entry++) {
      double value = sign * values[entry];
      double bound = value > 0 ? lower[rows.index[entry]] : upper[rows.index[entry]];
      if (RowActivities.isFar(bound)) {
        infiniteCount += value == 0 ? 0 : 1;
      } else {
        sum += value * bound;
        terms += Math.abs(value * bound);
      }
    }
    return this;
  }

  /** Returns how far rounding can have moved the distance from the sum to a side. */
  public double noise(double side) {
    return ROUNDING * (terms + Math.abs(side));
  }

  /** Returns by how much the sum may pass a side before the row counts as violated. */
  public double tolerance(double side) {
    return FEASIBILITY + noise(side);
  }

  /** Returns the same for a side alone. */
  public static double toleranceOfSide(double side) {
    return FEASIBILITY + ROUNDING * Math.abs(side);
  }
}
