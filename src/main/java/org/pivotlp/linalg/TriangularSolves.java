package org.pivotlp.linalg;

import java.util.Arrays;

/**
 * The four triangular solves with the {@link LuFactors}, and their workspace. FTRAN is L and then
 * U; BTRAN is U' and then L'.
 */
final class TriangularSolves {
  private final int size;
  private final LuFactors factors;

  /** The scale of the slots of L: 1 for those of the rows, and 0 for those of the updates. */
  private final double[] rowScale;

  private double[] denseBuffer = new double[0];
  final HypersparseSolve workspace;

  /** The part of the work that the updates caused. */
  long updateWork;

  TriangularSolves(LuFactors factors) {
    this.factors = factors;

    size = factors.size;
    workspace = new HypersparseSolve(factors.inversePivot.length);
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
    workspace.load(vector, factors.slotOfRow, rowScale);
    workspace.ascend(factors.lower.forward, factors.lowerStart, factors.denseStart);
    solveDense(true, false);
    long before = workspace.work;
    factors.lower.solveBorderForward(workspace);
    clearRetiredSlots();
    updateWork += workspace.work - before;
  }

  void solveUpper(SparseVector result) {
    solveBackward(factors.upper, factors.slackEnd, false);
    workspace.unload(
        result,
        factors.slotOfPosition,
        factors.positionOfSlot,
        factors.inversePivot,
        factors.slotCount);
  }

  void solveUpperTransposed(SparseVector vector) {
    workspace.load(vector, factors.slotOfPosition, factors.inversePivot);
    workspace.ascend(factors.upper.forward, 0, factors.denseStart);
    solveDense(true, true);
    long before = workspace.work;
    clearRetiredSlots();
    factors.upper.solveBorderForward(workspace);
    updateWork += workspace.work - before;
  }

  void solveLowerTransposed(SparseVector result) {
    solveBackward(factors.lower, factors.lowerStart, true);
    workspace.unload(result, factors.slotOfRow, factors.rowOfSlot, rowScale, factors.slotCount);
  }

  private void solveBackward(UpdatedFactor factor, int firstLine, boolean transposed) {
    long before = workspace.work;
    workspace.descend(factor.backward, size, factors.slotCount);
    updateWork += workspace.work - before;
    solveDense(false, transposed);
    workspace.descend(factor.backward, firstLine, size);
  }

  private void clearRetiredSlots() {
    for (int update = 0; update < factors.updates(); update++) {
      workspace.values[factors.retiredSlot[update]] = 0;
    }
    workspace.work += factors.updates();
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
            ? factors.dense.solveForward(workspace.values, start, transposed, denseBuffer)
            : factors.dense.solveBackward(workspace.values, start, transposed, denseBuffer);
    workspace.markNonzeros(start, size);
    workspace.work += work;
  }
}
