package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/** Which bounds of a row or column were tightened by another that a rule then removed. */
record BoundTransfer(boolean lower, boolean upper) {
  /** A row may be missed by this share of its bound through the rounding of earlier rules. */
  private static final double ROW_NOISE = 1e-10;

  /**
   * It may also be missed by this amount, since those rules can have cancelled far larger terms.
   */
  private static final double ROW_TOLERANCE = 1e-7;

  /** Whatever that comes to for a column, a larger fraction of it is meant. */
  private static final double LARGEST_NOISE = 1e-2;

  /** Tightens a column to the values at which {@code coefficient * x} is within two limits. */
  static BoundTransfer toColumn(
      WorkingProgram program, int column, double coefficient, double least, double greatest) {
    double lower = (coefficient > 0 ? least : greatest) / coefficient;
    double upper = (coefficient > 0 ? greatest : least) / coefficient;
    if (program.integer[column]) {
      lower = Double.isFinite(lower) ? Math.ceil(lower - noise(lower, coefficient)) : lower;
      upper = Double.isFinite(upper) ? Math.floor(upper + noise(upper, coefficient)) : upper;
    }
    double oldLower = program.columnLower[column];
    double oldUpper = program.columnUpper[column];
    BoundTransfer transfer = new BoundTransfer(lower > oldLower, upper < oldUpper);
    if (transfer.lower || transfer.upper) {
      program.setColumnBounds(column, Math.max(lower, oldLower), Math.min(upper, oldUpper));
    }
    return transfer;
  }

  /** Returns whether a variable with this status rests on a bound that was transferred. */
  boolean binds(BasisStatus status) {
    return (lower && status == BasisStatus.AT_LOWER) || (upper && status == BasisStatus.AT_UPPER);
  }

  private static double noise(double bound, double coefficient) {
    return Math.min(
        LARGEST_NOISE, ROW_NOISE * Math.abs(bound) + ROW_TOLERANCE / Math.abs(coefficient));
  }
}
