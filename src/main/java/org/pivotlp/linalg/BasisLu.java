package org.pivotlp.linalg;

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
  /** Above this expected density, keeping track of the nonzeros costs more than it saves. */
  private static final double SPARSE_UP_TO_DENSITY = 0.15;

  /** The least pivot relative to its column: a balance between fill and growth of errors. */
  private static final double FIRST_THRESHOLD = 0.1;

  private static final double STRICTEST_THRESHOLD = 0.9;

  /** An update whose two values for the new pivot differ by more has lost too many digits. */
  private static final double UPDATE_TOLERANCE = 1e-8;

  /** Errors pile up with updates, however cheap these are. */
  private static final int MOST_UPDATES = 2000;

  private final int size;
  private final int updateLimit;
  private final Factors factors;
  private final Factorizer factorizer;
  private final Sweep sweep;
  private final Lines etas;
  private final int[] retiredSlot;
  private final int[] slots;
  private final SparseVector spike;
  private final SparseVector eta;
  private double threshold = FIRST_THRESHOLD;
  private int updates;
  private int spikeEntries;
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
    etas = new Lines(updateLimit, size);
    retiredSlot = new int[updateLimit];
    slots = new int[slotLimit + 1];
    spike = new SparseVector(slotLimit);
    eta = new SparseVector(slotLimit);
  }

  /**
   * Factorises the basis that has these variables, by position. If it is singular, slacks are
   * written over the dependent columns.
   */
  public void factorize(int[] basic) {
    factorWork = factorizer.factorize(basic, threshold);
    sweep.work += factorWork;
    updates = 0;
    etas.used = 0;
    spikeEntries = 0;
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
    keep(spike);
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
    keep(eta);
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
    double spikeTimesEta = storeEta(retired, oldPivot);
    double newPivot = pivot * oldPivot;
    if (!(Math.abs(spikeTimesEta - newPivot) <= UPDATE_TOLERANCE * Math.abs(newPivot))) {
      return false;
    }
    retire(retired);
    int slot = factors.addSlot(position, newPivot);
    Lines columns = factors.upperColumns;
    Lines rows = factors.upperRows;
    columns.open(slot, spike.count);
    rows.open(slot, 0);
    for (int k = 0; k < spike.count; k++) {
      int row = spike.indices[k];
      if (row != retired) {
        double value = spike.values[row] * factors.inversePivot[slot];
        columns.put(slot, row, value);
        rows.makeRoom(row, 1);
        rows.put(row, slot, value);
      }
    }
    spikeEntries += spike.count;
    sweep.work += 6L * spike.count + 2L * eta.count;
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

  /** Stores the eta, and returns what it makes of the spike in the new slot. */
  private double storeEta(int retired, double oldPivot) {
    etas.open(updates, eta.count);
    double sum = spike.values[retired];
    for (int k = 0; k < eta.count; k++) {
      int slot = eta.indices[k];
      if (slot != retired) {
        double multiplier = eta.values[slot] * oldPivot;
        etas.put(updates, slot, -multiplier);
        sum += multiplier * spike.values[slot];
      }
    }
    etas.close(updates);
    return sum;
  }

  private void retire(int slot) {
    factors.inversePivot[slot] = 0;
    factors.upperColumns.end[slot] = factors.upperColumns.start[slot];
    factors.upperRows.end[slot] = factors.upperRows.start[slot];
    if (slot >= factors.denseStart && slot < size) {
      factors.dense.retire(slot - factors.denseStart);
    }
  }

  private void keep(SparseVector copy) {
    copy.clear();
    int count = sweep.listNonzeros(factors.slotCount, slots);
    for (int k = 0; k < count; k++) {
      int slot = slots[k];
      if (factors.inversePivot[slot] != 0) {
        copy.append(slot, sweep.values[slot]);
      }
    }
  }

  private void begin(SparseVector vector) {
    double density = Math.max(vector.recentDensity, vector.count / (size + 1.0));
    sweep.begin(density <= SPARSE_UP_TO_DENSITY);
  }

  private void solveLower(SparseVector vector) {
    begin(vector);
    for (int k = 0; k < vector.count; k++) {
      int row = vector.indices[k];
      sweep.set(factors.slotOfRow[row], vector.values[row]);
    }
    sweep.ascend(factors.lowerColumns, factors.lowerStart, factors.denseStart);
    solveDense(true, false);
    double[] x = sweep.values;
    int[] index = etas.index;
    double[] value = etas.value;
    for (int update = 0; update < updates; update++) {
      double sum = x[retiredSlot[update]];
      for (int entry = etas.start[update], end = etas.end[update]; entry < end; entry++) {
        sum -= value[entry] * x[index[entry]];
      }
      if (sum != 0) {
        sweep.set(size + update, sum);
      }
    }
    long etaWork = etas.used + 4L * updates;
    updateWork += etaWork;
    sweep.work += etaWork;
  }

  private void solveUpper(SparseVector result) {
    long before = sweep.work;
    sweep.descend(factors.upperColumns, size, factors.slotCount);
    updateWork += sweep.work - before;
    solveDense(false, false);
    sweep.descend(factors.upperColumns, factors.slackEnd, size);
    result.clear();
    int count = sweep.listNonzeros(factors.slotCount, slots);
    for (int k = 0; k < count; k++) {
      int slot = slots[k];
      double inversePivot = factors.inversePivot[slot];
      if (inversePivot != 0) {
        result.append(factors.positionOfSlot[slot], sweep.values[slot] * inversePivot);
      }
    }
    finish(result);
  }

  private void solveUpperTransposed(SparseVector vector) {
    begin(vector);
    for (int k = 0; k < vector.count; k++) {
      int position = vector.indices[k];
      int slot = factors.slotOfPosition[position];
      sweep.set(slot, vector.values[position] * factors.inversePivot[slot]);
    }
    sweep.ascend(factors.upperRows, 0, factors.denseStart);
    solveDense(true, true);
    sweep.ascend(factors.upperRows, factors.denseStart, factors.slotCount);
    updateWork += (long) (spikeEntries * vector.recentDensity);
  }

  private void solveLowerTransposed(SparseVector result) {
    long before = sweep.work;
    double[] x = sweep.values;
    for (int update = updates - 1; update >= 0; update--) {
      double value = x[size + update];
      x[size + update] = 0;
      x[retiredSlot[update]] = 0;
      if (Math.abs(value) > SparseVector.TINY) {
        sweep.set(retiredSlot[update], value);
        sweep.subtract(etas, update, value);
      }
    }
    sweep.work += 2L * updates;
    updateWork += sweep.work - before;
    solveDense(false, true);
    sweep.descend(factors.lowerRows, factors.lowerStart, size);
    result.clear();
    int count = sweep.listNonzeros(size, slots);
    for (int k = 0; k < count; k++) {
      result.append(factors.rowOfSlot[slots[k]], x[slots[k]]);
    }
    finish(result);
  }

  private void solveDense(boolean forward, boolean transposed) {
    int start = factors.denseStart;
    if (start == size) {
      return;
    }
    if (forward) {
      factors.dense.solveForward(sweep.values, start, transposed);
    } else {
      factors.dense.solveBackward(sweep.values, start, transposed);
    }
    sweep.markNonzeros(start, size);
    sweep.work += (long) (size - start) * (size - start) / 10;
  }

  private void finish(SparseVector result) {
    sweep.clear(factors.slotCount);
    sweep.work += 3L * result.count + 20;
    result.recordDensity();
  }
}
