package org.pivotlp.linalg;

import org.jspecify.annotations.Nullable;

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
  private final Substitutions solves;
  private final Sweep sweep;
  private final PackedVector spike;
  private final PackedVector eta;
  private double threshold = FIRST_THRESHOLD;

  private long factorWork;
  private @Nullable SideSolves side;

  /** Prepares for bases of this matrix. */
  public BasisLu(SparseMatrix matrix) {
    size = matrix.rowCount;
    updateLimit = Math.min(MOST_UPDATES, 100 + size / 4);
    int slotLimit = size + updateLimit;
    factors = new Factors(size, slotLimit);
    factorizer = new Factorizer(matrix, factors);
    solves = new Substitutions(factors, true);
    sweep = solves.sweep;
    spike = new PackedVector(slotLimit);
    eta = new PackedVector(slotLimit);
  }

  /**
   * Factorises the basis that has these variables, by position. If it is singular, slacks are
   * written over the dependent columns.
   */
  public void factorize(int[] basic) {
    finishSideSolve();
    factorWork = factorizer.factorize(basic, threshold);
    sweep.work += factorWork;
    solves.updateWork = 0;
  }

  /** Makes later factorisations more accurate and less sparse. */
  public void raiseThreshold() {
    threshold = Math.min(STRICTEST_THRESHOLD, 3 * threshold);
  }

  /** Replaces b, indexed by row, with the solution of {@code B x = b}, indexed by position. */
  public void solve(SparseVector vector) {
    solves.solve(vector, false);
  }

  /** As {@link #solve}, for the column that the next {@link #update} brings in. */
  public void solveEntering(SparseVector vector) {
    solves.solveLower(vector);
    sweep.pack(factors.slotCount, spike);
    solves.solveUpper(vector);
  }

  /** Replaces c, indexed by position, with the solution of {@code B'y = c}, indexed by row. */
  public void solveTransposed(SparseVector vector) {
    solves.solve(vector, true);
  }

  /** Lets {@link #startSideSolve} use a second thread. */
  public void allowSecondThread() {
    side = new SideSolves(factors);
  }

  /** Begins a solve whose vector may be touched again only after {@link #finishSideSolve}. */
  public void startSideSolve(SparseVector vector, boolean transposed) {
    if (side != null && side.isWorthwhile()) {
      side.start(vector, transposed);
      return;
    }
    long before = sweep.work;
    solves.solve(vector, transposed);
    if (side != null) {
      side.noteWork(sweep.work - before);
    }
  }

  /** Waits for the solve that was begun last, if it is still under way. */
  public void finishSideSolve() {
    if (side != null) {
      side.finish(solves);
    }
  }

  /** Computes the row of the inverse for the position that the next {@link #update} replaces. */
  public void solveLeaving(int position, SparseVector result) {
    result.clear();
    result.append(position, 1);
    solves.solveUpperTransposed(result);
    sweep.pack(factors.slotCount, eta);
    solves.solveLowerTransposed(result);
  }

  /**
   * Replaces the column at a position, after {@link #solveEntering} and {@link #solveLeaving}.
   *
   * @param pivot the entering column's solution at that position
   * @return false if the factors can no longer be used, and need {@link #factorize}
   */
  public boolean update(int position, double pivot) {
    finishSideSolve();
    if (updates() == updateLimit) {
      return false;
    }
    int retired = factors.slotOfPosition[position];
    double oldPivot = 1 / factors.inversePivot[retired];
    factors.retire(retired);
    int slot = factors.addSlot(position, pivot * oldPivot);
    factors.upper.append(spike, factors.inversePivot[slot], retired);
    factors.lower.append(eta, -oldPivot, Factors.NONE);
    sweep.work += 2L * (spike.count + eta.count);

    return true;
  }

  /** Returns the number of updates since the last factorisation. */
  public int updates() {
    return factors.updates();
  }

  /**
   * Returns whether the updates have by now slowed the solves by as much as a fresh start costs. If
   * the slowdown grows steadily, this is the moment at which the mean cost of a pivot is least.
   *
   * @param otherWork what the caller does on top at each factorisation
   */
  public boolean isWorthRefactorizing(long otherWork) {
    return solves.updateWork > factorWork + otherWork;
  }

  /** Returns the operations so far: a clock that reads the same on every run. */
  public long work() {
    return sweep.work;
  }
}
