package org.pivotlp.simplex;

import static org.pivotlp.simplex.Tableau.NONE;

import org.pivotlp.linalg.SparseVector;

/**
 * Chooses the leaving position of the primal method.
 *
 * <p>A basic variable within its bounds blocks the step at one of them. The first pass finds the
 * longest step with every bound relaxed by the tolerance, and the second takes the largest pivot
 * that blocks within it (Harris 1973). In phase 1 a violating variable that reaches its bound only
 * flattens the slope of the sum of violations, and is passed while that sum still falls (Wolfe
 * 1965).
 */
final class PrimalRatioTest {
  /** Stands for no limit on the step; finite, so that a product with zero is not NaN. */
  private static final double UNLIMITED = 1e100;

  /** A breakpoint of phase 1 is no place to stop if its pivot is this much below the blocker's. */
  private static final double SOUND_FRACTION = 1e-2;

  private final Tableau tableau;
  private final BasicValues values;
  private final SparseVector column;
  private final double tolerance;
  private final int[] candidate;
  private final double[] room;
  private final Breakpoints breakpoints;
  private int candidateCount;
  private double way;

  /** The longest step that the relaxed bounds allow. */
  private double limit;

  /** Whether the chosen variable leaves at its upper bound. */
  boolean leavesAtUpper;

  PrimalRatioTest(Tableau tableau, double tolerance) {
    this.tableau = tableau;
    this.tolerance = tolerance;
    values = tableau.values;
    column = tableau.column;
    candidate = new int[tableau.basis.size];
    room = new double[tableau.basis.size];
    breakpoints = new Breakpoints(tableau.basis.size);
  }

  /**
   * Returns the leaving position, or NONE if nothing blocks within the entering variable's range.
   *
   * @param reducedCost the entering variable's, whose sign says which way it moves
   * @param zero the size up to which entries are ignored
   */
  int choose(double reducedCost, double range, double zero) {
    collect(reducedCost, range, tolerance, zero, true);
    int blocker = limit >= range ? NONE : largestPivot();
    double slope = Math.abs(reducedCost);
    double sound = blocker == NONE ? 0 : SOUND_FRACTION * magnitude(blocker);
    breakpoints.order();
    int stop = NONE;
    while (!breakpoints.isEmpty() && breakpoints.nearestRatio() <= limit && slope > tolerance) {
      int position = breakpoints.removeNearest();
      slope -= magnitude(position);
      if (stop == NONE || magnitude(position) >= SOUND_FRACTION * magnitude(stop)) {
        stop = position;
      }
    }
    boolean unblocked = blocker == NONE && Double.isInfinite(range);
    if (stop != NONE && (slope <= tolerance || unblocked) && magnitude(stop) >= sound) {
      leavesAtUpper = values.value[stop] > values.upper[stop];
      return stop;
    }
    leavesAtUpper = blocker != NONE && way * column.values[blocker] < 0;
    return blocker;
  }

  /** As {@link #choose}, for the smallest variable index among those that first reach a bound. */
  int chooseSmallestIndex(double reducedCost, double range, double zero, boolean strict) {
    collect(reducedCost, range, Tolerances.BLAND_TIE_FRACTION * tolerance, zero, false);
    int best = limit >= range ? NONE : largestPivot();
    if (best == NONE) {
      return NONE;
    }
    int[] variableAt = tableau.basis.variableAt;
    double least = strict ? 0 : Tolerances.BLAND_PIVOT_FRACTION * magnitude(best);
    for (int k = 0; k < candidateCount; k++) {
      int position = candidate[k];
      if (room[k] <= limit * magnitude(position)
          && magnitude(position) >= least
          && variableAt[position] < variableAt[best]) {
        best = position;
      }
    }
    boolean rises = way * column.values[best] < 0;
    leavesAtUpper = rises != (values.violation(best) > tolerance);
    return best;
  }

  private void collect(
      double reducedCost, double range, double slack, double zero, boolean passViolations) {
    way = -Math.signum(reducedCost);
    limit = Math.min(range, UNLIMITED);
    candidateCount = 0;
    breakpoints.clear();
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      double fall = way * column.values[position];
      double size = Math.abs(fall);
      double aboveLower = values.value[position] - values.lower[position];
      double belowUpper = values.upper[position] - values.value[position];
      double reach = fall * limit;
      boolean violates = aboveLower < -tolerance || belowUpper < -tolerance;
      if ((reach >= aboveLower || -reach >= belowUpper || violates) && size > zero) {
        double ahead = fall > 0 ? aboveLower : belowUpper;
        double behind = fall > 0 ? belowUpper : aboveLower;
        if (behind < -tolerance && passViolations) {
          breakpoints.add(position, -behind / size);
        } else if (behind < -tolerance) {
          ahead = -behind;
        }
        if (ahead >= -tolerance && ahead <= size * limit) {
          candidate[candidateCount] = position;
          room[candidateCount++] = ahead;
          limit = Math.min(limit, (Math.max(ahead, 0) + slack) / size);
        }
      }
    }
  }

  private int largestPivot() {
    int best = NONE;
    double largest = 0;
    for (int k = 0; k < candidateCount; k++) {
      double size = magnitude(candidate[k]);
      if (room[k] <= limit * size && size > largest) {
        largest = size;
        best = candidate[k];
      }
    }
    return best;
  }

  private double magnitude(int position) {
    return Math.abs(column.values[position]);
  }
}
