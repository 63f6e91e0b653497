package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/** A row whose dual cannot be zero binds in every optimum, and so becomes an equation. */
record TightRow(int row, boolean atLower) implements Undo {
  static void apply(WorkingProgram program, int row, boolean atLower) {
    double bound = atLower ? program.rowLower[row] : program.rowUpper[row];
    if (Double.isInfinite(bound)) {
      program.hasNoOptimum = true;
    } else {
      program.undos.add(new TightRow(row, atLower));
      program.setRowBounds(row, bound, bound);
    }
  }

  @Override
  public void undo(Postsolve solution) {
    if (solution.rowStatus(row) != BasisStatus.BASIC) {
      solution.setRow(row, Postsolve.side(atLower), solution.duals[row]);
    }
  }
}
