package org.pivotlp.integer.problem;

import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.SparseMatrix;

/**
 * Running sums of the least activity of each row and of its negative, from which a domain sees at
 * once that a row cannot tighten anything. They drift, so each deduction sums its row afresh.
 */
final class RowActivities {
  /** A bound of this size counts as none: adding and removing it would wipe out the other terms. */
  private static final double FAR = 1e12;

  /** Covers the drift of the sums, so that a row that is just tight is not passed over. */
  private static final double MARGIN = 1e-9;

  /**
   * A longer row is not summed again just to tighten its continuous columns, which seldom leads on.
   */
  private static final int SHORT_ROW = 8;

  private final IntegerProgram problem;
  private final double[] lower;
  private final double[] upper;
  private final LeastActivity fresh = new LeastActivity();

  /** At twice the row, plus one for its negative: the side less the finite terms. */
  private final double[] slack;

  private final int[] infiniteCount;

  /** The most that one column that counts can move a row, under the first bounds. */
  private final double[] widest;

  RowActivities(IntegerProgram problem, double[] lower, double[] upper) {
    this.problem = problem;
    this.lower = lower;
    this.upper = upper;
    slack = new double[2 * problem.rowCount];
    infiniteCount = new int[slack.length];
    widest = new double[problem.rowCount];
    SparseMatrix rows = problem.rows;
    for (int row = 0; row < problem.rowCount; row++) {
      sum(row, 1);
      sum(row, -1);
      for (int entry = rows.start[row]; entry < rows.start[row + 1]; entry++) {
        double range = upper[rows.index[entry]] - lower[rows.index[entry]];
        if (problem.integer[rows.index[entry]]
            || rows.start[row + 1] - rows.start[row] <= SHORT_ROW) {
          widest[row] = Math.max(widest[row], Math.abs(rows.value[entry]) * range * (1 - MARGIN));
        }
      }
    }
  }

  static boolean isFar(double bound) {
    return Math.abs(bound) >= FAR;
  }

  boolean mayTighten(int row, int sign) {
    return mayTighten(2 * row + (sign > 0 ? 0 : 1));
  }

  /** Sums one side of a row afresh, into an object that the next call overwrites. */
  LeastActivity sum(int row, int sign) {
    fresh.of(problem.rows, problem.rows.value, row, sign, lower, upper);
    int side = 2 * row + (sign > 0 ? 0 : 1);
    slack[side] = (sign > 0 ? problem.rowUpper(row) : -problem.rowLower(row)) - fresh.sum;
    infiniteCount[side] = fresh.infiniteCount;
    return fresh;
  }

  /**
   * Follows a bound that has moved, lists the rows that may now tighten others, and returns the
   * work.
   */
  long follow(
      int column, boolean isUpper, double old, double bound, @Nullable IndexSet toPropagate) {
    SparseMatrix matrix = problem.program.matrix;
    int infinities = (isFar(bound) ? 1 : 0) - (isFar(old) ? 1 : 0);
    double move = (isFar(bound) ? 0 : bound) - (isFar(old) ? 0 : old);
    double inwards = isUpper ? -move : move;
    int end = matrix.start[column + 1];
    for (int entry = matrix.start[column]; entry < end; entry++) {
      double value = matrix.value[entry];
      int side = 2 * matrix.index[entry] + ((value > 0) == isUpper ? 1 : 0);
      slack[side] -= Math.abs(value) * inwards;
      infiniteCount[side] += infinities;
      if (toPropagate != null && mayTighten(side)) {
        toPropagate.add(matrix.index[entry]);
      }
    }
    return 10 + 3L * (end - matrix.start[column]);
  }

  private boolean mayTighten(int side) {
    double reach = widest[side >> 1];
    return slack[side] < (infiniteCount[side] == 0 ? reach : Double.POSITIVE_INFINITY)
        && infiniteCount[side] <= (reach >= FAR ? 1 : 0);
  }
}
