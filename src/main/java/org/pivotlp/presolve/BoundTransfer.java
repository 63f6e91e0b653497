package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/** Which bounds of a row or column were tightened by another that a rule then removed. */
record BoundTransfer(boolean lower, boolean upper) {
  /** Tightens a column to the values at which {@code coefficient * x} is within two limits. */
  static BoundTransfer toColumn(
      WorkingProgram program, int column, double coefficient, double least, double greatest) {
    double lower = (coefficient > 0 ? least : greatest) / coefficient;
    double upper = (coefficient > 0 ? greatest : least) / coefficient;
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
}
