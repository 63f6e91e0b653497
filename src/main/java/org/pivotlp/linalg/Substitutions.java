package org.pivotlp.linalg;

import java.util.Arrays;

/**
 * The four triangular solves with the {@link Factors}, and the workspace of one thread for them.
 */
final class Substitutions {
  private final int size;
  private final Factors factors;

  /** Only one thread may let the factors bring their own indexes up to date. */
  private final boolean ownsFactors;

  /** The scale of the slots of L: 1 for those of the rows, and 0 for those of the updates. */
  private final double[] rowScale;

  private double[] denseBuffer = new double[0];
  final Sweep sweep;

  /** The part of the work that the updates caused. */
  long updateWork;

  Substitutions(Factors factors, boolean ownsFactors) {
    this.factors = factors;
    this.ownsFactors = ownsFactors;
    size = factors.size;
    sweep = new Sweep(factors.inversePivot.length);
    rowScale = new double[factors.inversePivot.length];
    Arrays.fill(rowScale, 0, size, 1);
  }

  void solve(SparseVector vector, boolean transposed) {
    if (transposed) {
      solveUpperTransposed(vector);
      solveLowerTransposed(vector);
    } else {
      solveLower(vector);
      solveUpper(vector);
    }
  }

  void solveLower(SparseVector vector) {
    sweep.load(vector, factors.slotOfRow, rowScale);
    sweep.ascend(factors.lower.forward, factors.lowerStart, factors.denseStart);
    solveDense(true, false);
    long before = sweep.work;
    factors.lower.solveBorderForward(sweep, ownsFactors);
    clearRetiredSlots();
    updateWork += sweep.work - before;
  }

  void solveUpper(SparseVector result) {
    solveBackward(factors.upper, factors.slackEnd, false);
    sweep.unload(
        result,
        factors.slotOfPosition,
        factors.positionOfSlot,
        factors.inversePivot,
        factors.slotCount);
  }

  void solveUpperTransposed(SparseVector vector) {
    sweep.load(vector, factors.slotOfPosition, factors.inversePivot);
    sweep.ascend(factors.upper.forward, 0, factors.denseStart);
    solveDense(true, true);
    long before = sweep.work;
    clearRetiredSlots();
    factors.upper.solveBorderForward(sweep, ownsFactors);
    updateWork += sweep.work - before;
  }

  void solveLowerTransposed(SparseVector result) {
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
    for (int update = 0; update < factors.updates(); update++) {
      sweep.values[factors.retiredSlot[update]] = 0;
    }
    sweep.work += factors.updates();
  }

  private void solveDense(boolean forward, boolean transposed) {
    int start = factors.denseStart;
    if (start == size) {
      return;
    }
    if (denseBuffer.length < size - start) {
      denseBuffer = new double[Math.min(size, 2 * (size - start))];
    }
    long work =
        forward
            ? factors.dense.solveForward(sweep.values, start, transposed, denseBuffer)
            : factors.dense.solveBackward(sweep.values, start, transposed, denseBuffer);
    sweep.markNonzeros(start, size);
    sweep.work += work;
  }
}
