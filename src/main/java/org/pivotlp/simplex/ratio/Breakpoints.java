package org.pivotlp.simplex.ratio;

import static org.pivotlp.simplex.state.SimplexState.NONE;

import org.pivotlp.linalg.MinHeap;

/**
 * The heart of both ratio tests. Along a step the objective improves with some slope, and each
 * candidate pivot is a breakpoint, at {@code room / size}, that takes some or all of the slope
 * away. Breakpoints are passed while slope is left (Wolfe 1965; Maros 2003). Where it runs out, the
 * largest pivot is taken among those that overshoot no other by more than a slack (Harris 1973).
 */
public final class Breakpoints {
  /** Stands for no limit on the step; finite, so that a product with zero is not NaN. */
  private static final double UNLIMITED = 1e100;

  /** A shorter step is preferred to a pivot below 1 and this fraction of the best one passed. */
  private static final double STEP_BACK_FRACTION = 0.1;

  /**
   * Bland's rule breaks ties by index alone, which invites a singular basis. A tied pivot below
   * this fraction of the largest tied one is passed over.
   */
  private static final double BLAND_PIVOT_FRACTION = 1e-3;

  /** Under Bland's rule, ratios tie if the step would overshoot by this much of the tolerance. */
  private static final double BLAND_TIE_FRACTION = 1e-2;

  private final double tolerance;
  private final double[] size;
  private final double[] room;
  private final double[] slopeLoss;
  private final MinHeap heap;
  private double slope;
  private double slack;
  private boolean anyPassable;

  /** The caller's number for each candidate. */
  final int[] id;

  int count;

  /** No step can be longer than this, so a candidate beyond it need not be added. */
  public double limit;

  /** The numbers of the candidates that the chosen step passes. */
  public final int[] passed;

  public int passedCount;

  /** The size of the chosen pivot. */
  public double pivotSize;

  public Breakpoints(int capacity, double tolerance) {
    this.tolerance = tolerance;
    id = new int[capacity];
    size = new double[capacity];
    room = new double[capacity];
    slopeLoss = new double[capacity];
    passed = new int[capacity];
    heap = new MinHeap(capacity);
  }

  /** Begins a test. Under Bland's rule no breakpoint is passed, and ties are tighter. */
  public void start(double initialSlope, double longestStep, boolean bland) {
    slope = bland ? 0 : initialSlope;
    slack = bland ? BLAND_TIE_FRACTION * tolerance : tolerance;
    limit = Math.min(longestStep, UNLIMITED);
    count = 0;
    passedCount = 0;
    anyPassable = false;
  }

  /** Adds a candidate; room that the tolerance has let become negative counts as none. */
  public void add(int candidate, double candidateSize, double candidateRoom, double loss) {
    double distance = candidateRoom > 0 ? candidateRoom : 0;
    id[count] = candidate;
    size[count] = candidateSize;
    room[count] = distance;
    slopeLoss[count++] = loss;
    if (loss < slope) {
      anyPassable = true;
    } else if (distance + slack < limit * candidateSize) {
      limit = (distance + slack) / candidateSize;
    }
  }

  /** Returns the candidate at which the step ends, or NONE if slope is left after all. */
  public int chooseLongestStep() {
    return chosen(anyPassable ? passBreakpoints() : largestPivot());
  }

  /** Returns the smallest number among the candidates that tie for first, or NONE. */
  int chooseSmallestNumber(boolean evenIfTiny) {
    int best = largestPivot();
    double least = (best == NONE || evenIfTiny) ? 0 : BLAND_PIVOT_FRACTION * size[best];
    for (int k = 0; k < count && best != NONE; k++) {
      if (room[k] <= limit * size[k] && size[k] >= least && id[k] < id[best]) {
        best = k;
      }
    }
    return chosen(best);
  }

  private int chosen(int best) {
    if (best == NONE) {
      return NONE;
    }
    pivotSize = size[best];
    return id[best];
  }

  private int largestPivot() {
    int best = NONE;
    double largest = 0;
    for (int k = 0; k < count; k++) {
      if (room[k] <= limit * size[k] && size[k] > largest) {
        largest = size[k];
        best = k;
      }
    }
    return best;
  }

  private int passBreakpoints() {
    heap.clear();
    for (int k = 0; k < count; k++) {
      if (room[k] <= limit * size[k]) {
        heap.add(k, room[k] / size[k]);
      }
    }
    heap.order();
    int best = NONE;
    while (!heap.isEmpty() && (best == NONE || heap.leastKey() <= limit)) {
      int k = heap.removeLeast();
      slope -= slopeLoss[k];
      if (slope > tolerance) {
        passed[passedCount++] = k;
      } else {
        limit = Math.min(limit, (room[k] + slack) / size[k]);
        if (best == NONE || size[k] > size[best]) {
          best = k;
        }
      }
    }
    return best == NONE ? NONE : stepBack(best);
  }

  /** Gives up part of the step for a sound pivot. */
  private int stepBack(int farthest) {
    double largest = 0;
    for (int k = 0; k < passedCount; k++) {
      largest = Math.max(largest, size[passed[k]]);
    }
    double enough = Math.min(1, STEP_BACK_FRACTION * largest);
    int best = farthest;
    while (size[best] < enough) {
      best = passed[--passedCount];
    }
    for (int k = 0; k < passedCount; k++) {
      passed[k] = id[passed[k]];
    }
    return best;
  }
}
