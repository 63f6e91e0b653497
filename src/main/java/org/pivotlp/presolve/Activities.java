package org.pivotlp.presolve;

import java.util.Arrays;

/**
 * The least and the greatest activity that the columns' bounds allow each row, as a finite sum and
 * a count of infinite terms. They are summed afresh after a change, so no error builds up; to keep
 * that linear, a long row is summed once a round and otherwise counts as unknown.
 */
final class Activities {
  /** A shorter row is summed again after every change, which then costs a constant. */
  private static final int LONG_ROW = 48;

  private final WorkingMatrix matrix;
  private final double[] lower;
  private final double[] upper;
  private final boolean[] valid;
  private final boolean[] summedThisRound;
  private final double[] leastSum;
  private final double[] greatestSum;
  private final int[] leastInfinite;
  private final int[] greatestInfinite;
  private boolean outOfDate;

  /** The size of a row's largest coefficient. */
  final double[] largest;

  Activities(WorkingMatrix matrix, double[] lower, double[] upper, int rowCount) {
    this.matrix = matrix;
    this.lower = lower;
    this.upper = upper;
    valid = new boolean[rowCount];
    summedThisRound = new boolean[rowCount];
    leastSum = new double[rowCount];
    greatestSum = new double[rowCount];
    leastInfinite = new int[rowCount];
    greatestInfinite = new int[rowCount];
    largest = new double[rowCount];
  }

  void invalidate(int row) {
    valid[row] = false;
  }

  /** Says whether some column's bounds have changed without its rows being invalidated. */
  void setOutOfDate(boolean anyRowMayBe) {
    outOfDate = anyRowMayBe;
  }

  /** Lets long rows be summed again, and lists those that need it as changed. */
  void startRound(ChangedLines changedRows) {
    Arrays.fill(summedThisRound, false);
    for (int row = 0; row < valid.length; row++) {
      if (!valid[row] && matrix.rows.length[row] > 0) {
        changedRows.add(row);
      }
    }
  }

  /** Brings a row up to date if that is allowed, and returns whether its figures can be used. */
  boolean know(int row) {
    if (outOfDate) {
      invalidate(row);
    }
    if (!valid[row] && (matrix.rows.length[row] <= LONG_ROW || !summedThisRound[row])) {
      sum(row);
    }
    return valid[row];
  }

  double least(int row) {
    return leastInfinite[row] > 0 ? Double.NEGATIVE_INFINITY : leastSum[row];
  }

  double greatest(int row) {
    return greatestInfinite[row] > 0 ? Double.POSITIVE_INFINITY : greatestSum[row];
  }

  /** Returns the least activity of an entry's row without that entry. */
  double leastWithout(int entry) {
    int row = matrix.row[entry];
    double rest = without(entry, leastSum[row], leastInfinite[row], matrix.value[entry] > 0);
    return Double.isNaN(rest) ? Double.NEGATIVE_INFINITY : rest;
  }

  /** Returns the greatest activity of an entry's row without that entry. */
  double greatestWithout(int entry) {
    int row = matrix.row[entry];
    double rest = without(entry, greatestSum[row], greatestInfinite[row], matrix.value[entry] < 0);
    return Double.isNaN(rest) ? Double.POSITIVE_INFINITY : rest;
  }

  /** Returns NaN if the rest is infinite. */
  private double without(int entry, double sum, int infinite, boolean atLower) {
    double bound = (atLower ? lower : upper)[matrix.column[entry]];
    if (Double.isInfinite(bound)) {
      return infinite == 1 ? sum : Double.NaN;
    }
    return infinite == 0 ? sum - matrix.value[entry] * bound : Double.NaN;
  }

  private void sum(int row) {
    double least = 0;
    double greatest = 0;
    int leastCount = 0;
    int greatestCount = 0;
    double most = 0;
    for (int k = matrix.openRow(row), end = matrix.rows.end[row]; k < end; k++) {
      int entry = matrix.rows.entries[k];
      double value = matrix.value[entry];
      double atLower = value * lower[matrix.column[entry]];
      double atUpper = value * upper[matrix.column[entry]];
      double low = value > 0 ? atLower : atUpper;
      double high = value > 0 ? atUpper : atLower;
      if (low == Double.NEGATIVE_INFINITY) {
        leastCount++;
      } else {
        least += low;
      }
      if (high == Double.POSITIVE_INFINITY) {
        greatestCount++;
      } else {
        greatest += high;
      }
      most = Math.abs(value) > most ? Math.abs(value) : most;
    }
    leastSum[row] = least;
    greatestSum[row] = greatest;
    leastInfinite[row] = leastCount;
    greatestInfinite[row] = greatestCount;
    largest[row] = most;
    valid[row] = true;
    summedThisRound[row] = true;
  }
}
