package org.pivotlp.linalg;

/**
 * Solves with a simplex basis B, whose columns are taken from {@code [A I]}: variable {@code j < n}
 * is a column of A, and variable {@code n + i} is the slack of row i. A solve with B is called
 * FTRAN (forward transformation), and one with its transpose BTRAN (backward).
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

  /** Nearly partial pivoting, with a little room left to choose for sparsity. */
  private static final double STRICTEST_THRESHOLD = 0.9;

  /** Two rises lead from the first threshold to the strictest. */
  private static final double THRESHOLD_RISE = 3;

  /** Errors pile up with updates, however cheap these are. */
  private static final int MOST_UPDATES = 1000;

  /** Each update takes a slot that every solve visits, so a small basis is allowed few. */
  private static final int UPDATES_FOR_ANY_SIZE = 100;

  private static final int ROWS_PER_EXTRA_UPDATE = 4;

  private final int size;
  private final int updateLimit;
  private final LuFactors factors;
  private final Factorizer factorizer;
  private final TriangularSolves solves;
  private final HypersparseSolve workspace;
  private final PackedVector spike;
  private final PackedVector eta;
  private double threshold = FIRST_THRESHOLD;

  private long factorWork;
  private int markedUpdates;
  private long markedUpdateWork;

  /**
   * Prepares for bases of this matrix. If the meter ends a factorisation, the list of basic
   * variables is unchanged, and this object must not be used again.
   */
  public BasisLu(SparseMatrix matrix, WorkMeter meter) {
    this(matrix, meter, DenseBlock.LARGEST_SIZE);
  }

  BasisLu(SparseMatrix matrix, WorkMeter meter, int largestDenseBlock) {
    size = matrix.rowCount;
    updateLimit = Math.min(MOST_UPDATES, UPDATES_FOR_ANY_SIZE + size / ROWS_PER_EXTRA_UPDATE);
    int slotLimit = size + updateLimit;
    factors = new LuFactors(size, slotLimit, new DenseBlock(largestDenseBlock, meter));
    factorizer = new Factorizer(matrix, factors, meter);
    solves = new TriangularSolves(factors);
    workspace = solves.workspace;
    spike = new PackedVector(slotLimit);
    eta = new PackedVector(slotLimit);
  }

  /**
   * Factorises the basis that has these variables, by position. If it is singular, slacks are
   * written over the dependent columns.
   */
  public void factorize(int[] basic) {

    factors.cleared.stopRecording();
    factorWork = factorizer.factorize(basic, threshold);
    workspace.work += factorWork;
    solves.updateWork = 0;
  }

  /** Makes later factorisations replace nearly dependent columns too, for a sounder basis. */
  public void takeAsDependentBelow(double leastPivot) {
    factors.leastPivot = leastPivot;
  }

  /** Makes later factorisations more accurate and less sparse. */
  public void raiseThreshold() {
    threshold = Math.min(STRICTEST_THRESHOLD, THRESHOLD_RISE * threshold);
  }

  /** FTRAN: replaces b, by row, with the solution of {@code B x = b}, by position. */
  public void ftran(SparseVector vector) {
    solves.solve(vector, false);
  }

  /** As {@link #ftran}, for the column that the next {@link #update} brings in. */
  public void ftranEntering(SparseVector vector) {
    solves.solveLower(vector);
    workspace.pack(factors.slotCount, spike);
    solves.solveUpper(vector);
  }

  /** BTRAN: replaces c, by position, with the solution of {@code B'y = c}, by row. */
  public void btran(SparseVector vector) {
    solves.solve(vector, true);
  }

  /** Computes the row of the inverse for the position that the next {@link #update} replaces. */
  public void btranLeaving(int position, SparseVector result) {
    result.clear();
    result.append(position, 1);
    solves.solveUpperTransposed(result);
    workspace.pack(factors.slotCount, eta);
    solves.solveLowerTransposed(result);
  }

  /**
   * Replaces the column at a position, after {@link #ftranEntering} and {@link #btranLeaving}.
   *
   * @param pivot the entering column's solution at that position
   * @return false if the factors can no longer be used, and need {@link #factorize}
   */
  public boolean update(int position, double pivot) {

    if (updates() == updateLimit) {
      return false;
    }
    int retired = factors.slotOfPosition[position];
    double oldPivot = 1 / factors.inversePivot[retired];
    factors.retire(retired);
    int slot = factors.addSlot(position, pivot * oldPivot);
    factors.upper.append(spike, factors.inversePivot[slot], retired);
    factors.lower.append(eta, -oldPivot, LuFactors.NONE);
    workspace.work += 2L * (spike.count + eta.count);

    return true;
  }

  /** Remembers the factors as they are, for {@link #rollBack}. */
  public void mark() {
    factors.cleared.startRecording();
    markedUpdates = updates();
    markedUpdateWork = solves.updateWork;
  }

  /**
   * Undoes the updates since the mark, which stays. Returns false if a factorisation came between.
   */
  public boolean rollBack() {
    if (!factors.cleared.isRecording()) {
      return false;
    }
    while (updates() > markedUpdates) {
      factors.undoUpdate();
    }
    solves.updateWork = markedUpdateWork;
    return true;
  }

  /** Returns the number of rows of the dense block. */
  int denseSize() {
    return size - factors.denseStart;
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

  /**
   * Returns the operations so far: a clock that reads the same on every run. Its unit is one
   * indexed multiplication and addition; the small factors wherever work is counted are estimates
   * of other loops in that unit.
   */
  public long work() {
    return workspace.work;
  }

  /**
   * Goes on with a matrix that has further columns. The factors stay, since they know positions and
   * not variables.
   */
  public void widen(SparseMatrix wider) {
    factorizer.matrix = wider;
  }
}
