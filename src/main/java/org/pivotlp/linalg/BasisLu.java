package org.pivotlp.linalg;

import java.util.Arrays;

/**
 * Solves with a simplex basis B, whose columns are taken from {@code [A I]}: variable {@code j < n}
 * is a column of A, and variable {@code n + i} is the slack of row i.
 *
 * <p>When a column is replaced, its slot is retired and a new last slot takes the <i>spike</i>, the
 * new column as L leaves it. The retired row moves to the new slot too, cleared of its entries by
 * one row operation, the <i>eta</i> (Forrest and Tomlin 1972). Spike and eta fall out of the two
 * solves that a simplex iteration makes anyway. Entries that point at a retired slot stay where
 * they are, and what they put there is ignored.
 */
public final class BasisLu {
  /** The least pivot relative to its column: a balance between fill and growth of errors. */
  private static final double FIRST_THRESHOLD = 0.1;

  private static final double STRICTEST_THRESHOLD = 0.9;

  /** Errors pile up with updates, however cheap these are. */
  private static final int MOST_UPDATES = 1000;

  private final int size;
  private final int updateLimit;
  private final Factors factors;
  private final Factorizer factorizer;
  private final Sweep sweep;

  private final int[] retiredSlot;

  /** The scale of the slots of L: 1 for those of the rows, and 0 for those of the updates. */
  private final double[] rowScale;

  private final PackedVector spike;
  private final PackedVector eta;
  private double threshold = FIRST_THRESHOLD;
  private int updates;

  private long factorWork;
  private long updateWork;

  /** Prepares for bases of this matrix. */
  public BasisLu(SparseMatrix matrix) {
    size = matrix.rowCount;
    updateLimit = Math.min(MOST_UPDATES, 100 + size / 4);
    int slotLimit = size + updateLimit;
    factors = new Factors(size, slotLimit);
    factorizer = new Factorizer(matrix, factors);
    sweep = new Sweep(slotLimit);

    retiredSlot = new int[updateLimit];
    rowScale = new double[slotLimit];
    Arrays.fill(rowScale, 0, size, 1);
    spike = new PackedVector(slotLimit);
    eta = new PackedVector(slotLimit);
  }

  /**
   * Factorises the basis that has these variables, by position. If it is singular, slacks are
   * written over the dependent columns.
   */
  public void factorize(int[] basic) {
    factorWork = factorizer.factorize(basic, threshold);
    sweep.work += factorWork;
    updates = 0;

    updateWork = 0;
  }

  /** Makes later factorisations more accurate and less sparse. */
  public void raiseThreshold() {
    threshold = Math.min(STRICTEST_THRESHOLD, 3 * threshold);
  }

  /** Replaces b, indexed by row, with the solution of {@code B x = b}, indexed by position. */
  public void solve(SparseVector vector) {
    solveLower(vector);
    solveUpper(vector);
  }

  /** As {@link #solve}, for the column that the next {@link #update} brings in. */
  public void solveEntering(SparseVector vector) {
    solveLower(vector);
    sweep.pack(factors.slotCount, spike);
    solveUpper(vector);
  }

  /** Replaces c, indexed by position, with the solution of {@code B'y = c}, indexed by row. */
  public void solveTransposed(SparseVector vector) {
    solveUpperTransposed(vector);
    solveLowerTransposed(vector);
  }

  /** Computes the row of the inverse for the position that the next {@link #update} replaces. */
  public void solveLeaving(int position, SparseVector result) {
    result.clear();
    result.append(position, 1);
    solveUpperTransposed(result);
    sweep.pack(factors.slotCount, eta);
    solveLowerTransposed(result);
  }

  /**
   * Replaces the column at a position, after {@link #solveEntering} and {@link #solveLeaving}.
   *
   * @param pivot the entering column's solution at that position
   * @return false if the factors can no longer be used, and need {@link #factorize}
   */
  public boolean update(int position, double pivot) {
    if (updates == updateLimit) {
      return false;
    }
    int retired = factors.slotOfPosition[position];
    double oldPivot = 1 / factors.inversePivot[retired];
    factors.retire(retired);
    int slot = factors.addSlot(position, pivot * oldPivot);
    factors.upper.append(spike, factors.inversePivot[slot], retired);
    factors.lower.append(eta, -oldPivot, Factors.NONE);
    sweep.work += 2L * (spike.count + eta.count);
    retiredSlot[updates++] = retired;
    return true;
  }

  /** Returns the number of updates since the last factorisation. */
  public int updates() {
    return updates;
  }

  /**
   * Returns whether the updates have by now slowed the solves by as much as a fresh start costs. If
   * the slowdown grows steadily, this is the moment at which the mean cost of a pivot is least.
   *
   * @param otherWork what the caller does on top at each factorisation
   */
  public boolean isWorthRefactorizing(long otherWork) {
    return updateWork > factorWork + otherWork;
  }

  /** Returns the operations so far: a clock that reads the same on every run. */
  public long work() {
    return sweep.work;
  }

  private void solveLower(SparseVector vector) {
    sweep.load(vector, factors.slotOfRow, rowScale);
    sweep.ascend(factors.lower.forward, factors.lowerStart, factors.denseStart);
    solveDense(true, false);
    long before = sweep.work;
    factors.lower.solveBorderForward(sweep);
    clearRetiredSlots();
    updateWork += sweep.work - before;
  }

  private void solveUpper(SparseVector result) {
    solveBackward(factors.upper, factors.slackEnd, false);
    sweep.unload(
        result,
        factors.slotOfPosition,
        factors.positionOfSlot,
        factors.inversePivot,
        factors.slotCount);
  }

  private void solveUpperTransposed(SparseVector vector) {
    sweep.load(vector, factors.slotOfPosition, factors.inversePivot);
    sweep.ascend(factors.upper.forward, 0, factors.denseStart);
    solveDense(true, true);
    long before = sweep.work;
    clearRetiredSlots();
    factors.upper.solveBorderForward(sweep);
    updateWork += sweep.work - before;
  }

  private void solveLowerTransposed(SparseVector result) {
    solveBackward(factors.lower, factors.lowerStart, true);
    sweep.unload(result, factors.slotOfRow, factors.rowOfSlot, rowScale, factors.slotCount);
  }

  private void solveBackward(Factor factor, int firstLine, boolean transposed) {
    long before = sweep.work;
    sweep.descend(factor.backward, size, factors.slotCount);
    updateWork += sweep.work - before;
    solveDense(false, transposed);
    sweep.descend(factor.backward, firstLine, size);
  }

  private void clearRetiredSlots() {
    for (int update = 0; update < updates; update++) {
      sweep.values[retiredSlot[update]] = 0;
    }
    sweep.work += updates;
  }

  private void solveDense(boolean forward, boolean transposed) {
    int start = factors.denseStart;
    if (start == size) {
      return;
    }
    long work =
        forward
            ? factors.dense.solveForward(sweep.values, start, transposed)
            : factors.dense.solveBackward(sweep.values, start, transposed);
    sweep.markNonzeros(start, size);
    sweep.work += work;
  }
}
