package org.pivotlp.linalg;

/**
 * The factors {@code B = L U D} of a basis, with L and U unit triangular and D the pivots.
 *
 * <p>Everything is indexed by <i>slot</i>: the k-th pivot has slot k, and each later update adds
 * one slot after the last. Slack columns come first, then the other singletons, then the sparse
 * nucleus and last the {@link DenseBlock}, whose own entries the sparse lines leave out.
 */
final class LuFactors {
  static final int NONE = -1;

  /** A smaller pivot means that the basis is singular, given that the matrix is scaled. */
  private static final double SINGULAR_PIVOT = 1e-11;

  /** A column that has no pivot of this size counts as dependent. */
  double leastPivot = SINGULAR_PIVOT;

  final int size;
  final int[] slotOfRow;
  final int[] rowOfSlot;
  final int[] slotOfPosition;
  final int[] positionOfSlot;

  /** Zero for a slot that an update has retired. */
  final double[] inversePivot;

  /** The slot that each update retired. */
  final int[] retiredSlot;

  final UpdatedFactor lower;
  final UpdatedFactor upper;
  final DenseBlock dense;
  final ClearedEntries cleared = new ClearedEntries();
  int slotCount;

  /** Earlier slots have empty columns in U. */
  int slackEnd;

  /** Earlier slots have empty columns in L. */
  int lowerStart;

  int denseStart;

  LuFactors(int size, int slotLimit, DenseBlock dense) {
    this.dense = dense;
    this.size = size;
    slotOfRow = new int[size];
    rowOfSlot = new int[size];
    slotOfPosition = new int[size];
    positionOfSlot = new int[slotLimit];
    inversePivot = new double[slotLimit];
    retiredSlot = new int[slotLimit - size];
    lower = new UpdatedFactor(size, slotLimit);
    upper = new UpdatedFactor(size, slotLimit);
  }

  /** Gives the next slot to a pivot of the factorisation, and returns it. */
  int addPivot(int row, int position, double pivot) {
    slotOfRow[row] = slotCount;
    rowOfSlot[slotCount] = row;
    return addSlot(position, pivot);
  }

  int updates() {
    return slotCount - size;
  }

  /** Retires a slot; {@link #addSlot} must follow. */
  void retire(int slot) {
    retiredSlot[updates()] = slot;
    cleared.clear(inversePivot, slot, slot + 1);
    upper.retire(slot, cleared);
    if (slot >= denseStart && slot < size) {
      dense.retire(slot - denseStart, cleared);
    }
  }

  /** Takes back the last update, which must have been recorded. */
  void undoUpdate() {
    lower.undoAppend();
    upper.undoAppend();
    slotCount--;
    int slot = retiredSlot[updates()];
    slotOfPosition[positionOfSlot[slot]] = slot;
    if (slot >= denseStart && slot < size) {
      dense.undoRetire(slot - denseStart, cleared);
    }
    upper.undoRetire(slot, cleared);
    cleared.restore(inversePivot, slot, slot + 1);
  }

  int addSlot(int position, double pivot) {
    int slot = slotCount++;
    slotOfPosition[position] = slot;
    positionOfSlot[slot] = position;
    inversePivot[slot] = 1 / pivot;
    return slot;
  }
}
