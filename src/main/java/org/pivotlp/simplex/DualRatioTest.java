package org.pivotlp.simplex;

import static org.pivotlp.simplex.Tableau.NONE;

/**
 * Chooses the entering variable of the dual method.
 *
 * <p>As the duals move, the reduced cost of each candidate j reaches zero at its breakpoint {@code
 * |d_j / alpha_j|}. The dual objective rises at first with the leaving variable's violation as its
 * slope. A boxed candidate can be passed by flipping it to its other bound, which takes {@code
 * |alpha_j|} times its range off the slope (Maros 2003; Koberstein 2008). Where the slope runs out,
 * the largest pivot is taken among the breakpoints within the tolerance (Harris 1973).
 */
final class DualRatioTest {
  /** Stands for no limit on the step; finite, so that a product with zero is not NaN. */
  private static final double UNLIMITED = 1e100;

  /** A shorter step is preferred to a pivot below 1 and this fraction of the best one passed. */
  private static final double STEP_BACK_FRACTION = 0.1;

  private final Variables variables;
  private final double[] reducedCost;
  private final TableauRow row;
  private final double tolerance;
  private final int[] candidate;
  private final double[] magnitude;
  private final double[] room;
  private final Breakpoints breakpoints;
  private int candidateCount;
  private boolean anyFlippable;

  /** The variables to flip along with the chosen pivot. */
  final int[] flips;

  int flipCount;

  /** The size of the chosen pivot. */
  double pivotMagnitude;

  DualRatioTest(Tableau tableau, double tolerance) {
    variables = tableau.variables;
    reducedCost = tableau.costs.value;
    row = tableau.row;
    this.tolerance = tolerance;
    candidate = new int[variables.count];
    magnitude = new double[variables.count];
    room = new double[variables.count];
    flips = new int[variables.count];
    breakpoints = new Breakpoints(variables.count);
  }

  /**
   * Returns the entering variable, or NONE if the dual is unbounded.
   *
   * @param excess the leaving value minus the bound that it violates
   * @param zero the size up to which entries are ignored
   */
  int choose(double excess, double zero) {
    double slope = Math.abs(excess);
    double limit = collect(Math.signum(excess), slope, tolerance, zero);
    return chosen(anyFlippable ? passBreakpoints(limit, slope) : largestPivot(limit));
  }

  /** Returns the variable with the smallest index at the first breakpoint, or NONE. */
  int chooseSmallestIndex(double excess, double zero, boolean strict) {
    double limit = collect(Math.signum(excess), 0, Tolerances.BLAND_TIE_FRACTION * tolerance, zero);
    int best = largestPivot(limit);
    double least = best == NONE || strict ? 0 : Tolerances.BLAND_PIVOT_FRACTION * magnitude[best];
    for (int k = 0; k < candidateCount; k++) {
      if (room[k] <= limit * magnitude[k]
          && magnitude[k] >= least
          && candidate[k] < candidate[best]) {
        best = k;
      }
    }
    return chosen(best);
  }

  private int chosen(int best) {
    if (best == NONE) {
      return NONE;
    }
    pivotMagnitude = magnitude[best];
    return candidate[best];
  }

  /** Gathers the candidates, and returns the longest step that those without a flip allow. */
  private double collect(double sign, double slope, double slack, double zero) {
    candidateCount = 0;
    flipCount = 0;
    anyFlippable = false;
    double limit = UNLIMITED;
    int[] variable = row.variable;
    double[] entry = row.entry;
    byte[] direction = variables.direction;
    for (int k = 0; k < row.count; k++) {
      int each = variable[k];
      double way = direction[each];
      double rate = sign * entry[k];
      // One rarely true test rules out both the wrong sign and a breakpoint beyond the limit.
      if (way * (rate * limit - reducedCost[each]) >= 0) {
        double size = way == 0 ? Math.abs(rate) : way * rate;
        if (size > zero) {
          double distance = Math.max(0, way * reducedCost[each]);
          candidate[candidateCount] = each;
          magnitude[candidateCount] = size;
          room[candidateCount++] = distance;
          if (size * variables.range(each) < slope) {
            anyFlippable = true;
          } else {
            limit = Math.min(limit, (distance + slack) / size);
          }
        }
      }
    }
    return limit;
  }

  private int largestPivot(double limit) {
    int best = NONE;
    double largest = 0;
    for (int k = 0; k < candidateCount; k++) {
      if (room[k] <= limit * magnitude[k] && magnitude[k] > largest) {
        largest = magnitude[k];
        best = k;
      }
    }
    return best;
  }

  private int passBreakpoints(double firstLimit, double firstSlope) {
    breakpoints.clear();
    for (int k = 0; k < candidateCount; k++) {
      if (room[k] <= firstLimit * magnitude[k]) {
        breakpoints.add(k, room[k] / magnitude[k]);
      }
    }
    breakpoints.order();
    double slope = firstSlope;
    double limit = firstLimit;
    int passed = 0;
    int best = NONE;
    while (!breakpoints.isEmpty() && (best == NONE || breakpoints.nearestRatio() <= limit)) {
      int k = breakpoints.removeNearest();
      slope -= magnitude[k] * variables.range(candidate[k]);
      if (slope > tolerance) {
        flips[passed++] = k;
      } else {
        limit = Math.min(limit, (room[k] + tolerance) / magnitude[k]);
        if (best == NONE || magnitude[k] > magnitude[best]) {
          best = k;
        }
      }
    }
    return best == NONE ? NONE : stepBack(best, passed);
  }

  /** Gives up part of the step for a sound pivot, and settles which variables flip. */
  private int stepBack(int farthest, int passed) {
    double largest = 0;
    for (int k = 0; k < passed; k++) {
      largest = Math.max(largest, magnitude[flips[k]]);
    }
    double enough = Math.min(1, STEP_BACK_FRACTION * largest);
    int best = farthest;
    flipCount = passed;
    while (magnitude[best] < enough) {
      best = flips[--flipCount];
    }
    for (int k = 0; k < flipCount; k++) {
      flips[k] = candidate[flips[k]];
    }
    return best;
  }
}
