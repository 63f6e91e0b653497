package org.pivotlp.linalg;

import java.util.Arrays;

/**
 * A unit triangular factor and its updates, held so that both it and its transpose can be solved
 * with by subtracting lines, which skips the zeros of the vector.
 *
 * <p>Each update appends one line, the <i>border</i>, to the backward lines alone. A forward solve
 * takes the border's dot products; for a very sparse vector it goes by their transpose instead,
 * which is brought up to date only then.
 */
final class UpdatedFactor {
  /** The transpose pays when the border has this many entries for each nonzero of the vector. */
  private static final double TRANSPOSE_FROM = 16;

  private final int size;

  /** GrowableLines that reach earlier slots: the columns of U, or the rows of L. */
  final TriangularMatrix backward;

  /** GrowableLines that reach later slots: the rows of U, or the columns of L. */
  final TriangularMatrix forward;

  private final GrowableLines borderTranspose;
  private final boolean[] retired;
  private int slotCount;
  private int transposedCount;

  UpdatedFactor(int size, int slotLimit) {
    this.size = size;
    backward = new TriangularMatrix(slotLimit, 2 * size);
    forward = new TriangularMatrix(size, size);
    borderTranspose = new GrowableLines(slotLimit, 0);
    retired = new boolean[slotLimit];
  }

  void clear() {
    dropTranspose();
    Arrays.fill(retired, 0, slotCount, false);
    backward.clear();
    forward.clear();
    slotCount = size;
  }

  /** Appends a line for a new slot: a multiple of a packed vector, without one of its slots. */
  void append(PackedVector vector, double multiple, int skipped) {
    backward.open(slotCount++, vector.count);
    for (int k = 0; k < vector.count; k++) {
      if (vector.index[k] != skipped) {
        backward.put(vector.index[k], multiple * vector.value[k]);
      }
    }
    backward.finish(slotCount);
  }

  /** Stops a slot from passing anything on. What it still receives means nothing. */
  void retire(int slot, ClearedEntries cleared) {
    retired[slot] = true;
    backward.silence(slot, cleared);
    if (slot < size) {
      forward.silence(slot, cleared);
    }
  }

  void undoRetire(int slot, ClearedEntries cleared) {
    if (slot < size) {
      forward.undoSilence(slot, cleared);
    }
    backward.undoSilence(slot, cleared);
    retired[slot] = false;
  }

  void undoAppend() {
    dropTranspose();
    backward.dropLast();
    slotCount--;
  }

  /** Completes a forward solve with the border. Retired slots of the vector must be zero. */
  void solveBorderForward(HypersparseSolve workspace) {
    int entries = backward.count - backward.start[size] + 4 * (slotCount - size);
    if (workspace.isSparse() && entries > TRANSPOSE_FROM * workspace.markCount()) {
      for (; transposedCount < slotCount; transposedCount++) {
        transposeLine(transposedCount);
      }
      workspace.ascend(borderTranspose, retired, slotCount);
    } else {
      workspace.gather(backward, size, slotCount);
    }
  }

  private void transposeLine(int line) {
    for (int entry = backward.start[line], end = backward.start[line + 1]; entry < end; entry++) {
      borderTranspose.makeRoom(backward.index[entry], 1);
      borderTranspose.put(backward.index[entry], line, backward.value[entry]);
    }
  }

  private void dropTranspose() {
    if (transposedCount > size) {
      borderTranspose.clear(0, slotCount);
      borderTranspose.used = 0;
    }
    transposedCount = size;
  }
}
