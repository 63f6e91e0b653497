package org.pivotlp.simplex;

import org.pivotlp.linalg.SparseVector;

/** The thresholds that both drivers share. They apply to the scaled program. */
final class Tolerances {
  /** Smaller entries of the tableau are taken for zeros in a ratio test. */
  static final double ZERO = 1e-9;

  /** A smaller pivot is taken only from fresh factors, and only if there is no other. */
  static final double SMALL_PIVOT = 1e-6;

  /** A step that moves the deciding variable no further than this has made no progress. */
  static final double IDLE = 1e-11;

  /** Entries this far below the largest of their vector are beyond the precision of a solve. */
  private static final double RELATIVE_NOISE = 1e-13;

  private Tolerances() {}

  /** Returns the size below which entries may be ignored even in a proof. */
  static double noise(SparseVector vector) {
    return RELATIVE_NOISE * Math.sqrt(vector.squaredNorm());
  }
}
