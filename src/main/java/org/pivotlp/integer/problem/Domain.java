package org.pivotlp.integer.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.program.Limits;

/**
 * The bounds of the columns at some place of a search. Changes go on a trail, so that they can be
 * undone, and are propagated through the rows (Savelsbergh 1994; Achterberg 2007, chapter 7).
 */
public final class Domain {
  /**
   * A continuous bound must remove this share of its range, or two rows could trade gains for ever.
   */
  private static final double LEAST_GAIN = 0.2;

  /** A derived bound beyond this says nothing useful, and would spoil the sums of its rows. */
  private static final double LARGEST_DERIVED = 1e9;

  /** Propagation gives up after so many passes over the rows; wide integers can creep by ones. */
  private static final int MOST_PASSES = 200;

  private final IntegerProgram problem;
  private final RowActivities activities;
  private final Limits limits;
  public final double[] lower;
  public final double[] upper;

  /** The columns whose bounds have changed since the relaxation last took them. */
  public final IndexSet changed;

  /** Twice the column, plus one for an upper bound. */
  private int[] trailBound = new int[64];

  private double[] trailValue = new double[64];
  private int trailSize;
  private IndexSet waiting;
  private IndexSet current;
  private boolean empty;

  /** The first pass looks at every row in full. */
  private boolean firstPass = true;

  /** Starts from a program's own bounds, with every row waiting to be propagated. */
  public Domain(IntegerProgram problem, Limits limits) {
    this.problem = problem;
    this.limits = limits;
    lower = Arrays.copyOf(problem.program.lower, problem.columnCount);
    upper = Arrays.copyOf(problem.program.upper, problem.columnCount);
    changed = new IndexSet(problem.columnCount);
    activities = new RowActivities(problem, lower, upper);
    waiting = new IndexSet(problem.rowCount);
    current = new IndexSet(problem.rowCount);
    for (int row = 0; row < problem.rowCount; row++) {
      waiting.add(row);
    }
    for (int column = 0; column < lower.length; column++) {
      empty |= lower[column] > upper[column];
    }
  }

  /** Returns whether a column has one value left. */
  public boolean isFixed(int column) {
    return lower[column] == upper[column];
  }

  /** Returns whether an integer column has two values left. */
  public boolean isBinary(int column) {
    return problem.integer[column] && upper[column] - lower[column] == 1;
  }

  /** Returns the number of integer columns that are not fixed. */
  public int freeIntegerCount() {
    int count = 0;
    for (int column : problem.integerColumns) {
      count += isFixed(column) ? 0 : 1;
    }
    return count;
  }

  /** Tightens a bound, to a whole value if the column is integer; a weaker one is ignored. */
  public void tighten(int column, boolean isUpper, double bound) {
    double old = isUpper ? upper[column] : lower[column];
    if (isUpper ? bound < lower[column] : bound > upper[column]) {
      empty = true;
    } else if (isUpper ? bound < old : bound > old) {
      if (trailSize == trailBound.length) {
        trailBound = Arrays.copyOf(trailBound, 2 * trailSize);
        trailValue = Arrays.copyOf(trailValue, 2 * trailSize);
      }
      trailBound[trailSize] = 2 * column + (isUpper ? 1 : 0);
      trailValue[trailSize++] = old;
      set(column, isUpper, bound, waiting);
    }
  }

  /** Leaves a column one value. */
  public void fix(int column, double value) {
    tighten(column, false, value);
    tighten(column, true, value);
  }

  /** Returns the length of the trail, to which {@link #undo} goes back. Propagate first. */
  public int mark() {
    return trailSize;
  }

  /** Returns the column of a change on the trail. */
  public int columnChangedAt(int place) {
    return trailBound[place] / 2;
  }

  /** Returns the changes since a mark, for {@link #replay}. */
  public BoundChanges changesSince(int mark) {
    int[] sides = Arrays.copyOfRange(trailBound, mark, trailSize);
    double[] bounds = new double[sides.length];
    Arrays.setAll(bounds, k -> (sides[k] % 2 == 1 ? upper : lower)[sides[k] / 2]);
    return new BoundChanges(sides, bounds);
  }

  /**
   * Makes changes again that were propagated when they were first made; false if no point is left.
   */
  public boolean replay(BoundChanges changes) {
    for (int k = 0; k < changes.sides.length; k++) {
      tighten(changes.sides[k] / 2, changes.sides[k] % 2 == 1, changes.bounds[k]);
    }
    waiting.clear();
    return !empty;
  }

  /** Takes back the changes since a mark, at which the domain was not empty. */
  public void undo(int mark) {
    while (trailSize > mark) {
      int bound = trailBound[--trailSize];
      set(bound / 2, bound % 2 == 1, trailValue[trailSize], null);
    }
    waiting.clear();
    empty = false;
  }

  /** Tightens what the rows imply, and returns false if no point is left. */
  public boolean propagate() {
    for (int pass = 0; pass < MOST_PASSES && waiting.size() > 0 && !empty; pass++) {
      IndexSet rows = waiting;
      waiting = current;
      current = rows;
      for (int k = 0; k < rows.size() && !empty; k++) {
        int row = rows.get(k);
        propagate(row, 1, problem.rowUpper(row));
        propagate(row, -1, -problem.rowLower(row));
      }
      rows.clear();
      firstPass = false;
      limits.check();
    }
    waiting.clear();
    return !empty;
  }

  private void set(int column, boolean isUpper, double bound, @Nullable IndexSet toPropagate) {
    double[] bounds = isUpper ? upper : lower;
    double old = bounds[column];
    bounds[column] = bound;
    changed.add(column);
    limits.countWork(activities.follow(column, isUpper, old, bound, toPropagate));
  }

  /** Works on {@code sign * activity <= side}. The running sums only say whether that is of use. */
  private void propagate(int row, int sign, double side) {
    if (empty || Double.isInfinite(side) || !(firstPass || activities.mayTighten(row, sign))) {
      return;
    }
    SparseMatrix rows = problem.rows;
    limits.countWork(4L * (rows.start[row + 1] - rows.start[row]));
    LeastActivity least = activities.sum(row, sign);
    double slack = side - least.sum;
    double tolerance = least.tolerance(side);
    if (least.infiniteCount == 0 && slack < -tolerance) {
      empty = true;
      return;
    }
    for (int entry = rows.start[row];
        entry < rows.start[row + 1] && least.infiniteCount < 2;
        entry++) {
      int column = rows.index[entry];
      double value = sign * rows.value[entry];
      double size = Math.abs(value);
      double rest = value > 0 ? lower[column] : upper[column];
      if (least.infiniteCount == 1
          ? RowActivities.isFar(rest)
          : size * (upper[column] - lower[column]) > slack) {
        double from = least.infiniteCount == 1 ? 0 : rest;
        if (problem.integer[column]) {
          derive(
              column,
              value > 0,
              from + Math.signum(value) * Math.floor((slack + tolerance) / size));
        } else {
          // Only a bound of the model is exact enough to fix a column at; a derived one has a
          // margin.
          double noise = least.noise(side);
          boolean own = rest == (value > 0 ? problem.program.lower : problem.program.upper)[column];
          double room =
              least.infiniteCount == 1
                  ? slack + noise
                  : own && slack <= noise ? 0 : Math.max(0, slack) + noise;
          deriveContinuous(column, value > 0, from + room / value);
        }
      }
    }
  }

  private void deriveContinuous(int column, boolean isUpper, double bound) {
    double old = isUpper ? upper[column] : lower[column];
    double range = upper[column] - lower[column];
    double scale = Double.isFinite(range) ? range : 1 + Math.abs(bound);
    if ((isUpper ? old - bound : bound - old) > LEAST_GAIN * scale) {
      // A bound just past the other may be within the row's tolerance, which its next pass decides.
      derive(column, isUpper, Math.max(lower[column], Math.min(upper[column], bound)));
    }
  }

  private void derive(int column, boolean isUpper, double bound) {
    if (Math.abs(bound) <= LARGEST_DERIVED) {
      tighten(column, isUpper, bound);
    }
  }
}
