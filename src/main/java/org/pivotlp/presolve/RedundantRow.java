package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/**
 * A row that the columns' bounds cannot violate is dropped: an empty or a free one, for instance.
 */
final class RedundantRow implements Rule {
  @Override
  public void apply(WorkingProgram program, int row) {
    if (!program.activities.know(row)) {
      return;
    }
    double least = program.activities.least(row);
    double greatest = program.activities.greatest(row);
    double lower = program.rowLower[row];
    double upper = program.rowUpper[row];
    if (WorkingProgram.exceeds(least, upper) || WorkingProgram.exceeds(lower, greatest)) {
      program.hasNoOptimum = true;
      return;
    }
    boolean lowerHolds = Double.isInfinite(lower) || WorkingProgram.difference(least, lower) >= 0;
    boolean upperHolds =
        Double.isInfinite(upper) || WorkingProgram.difference(upper, greatest) >= 0;
    if ((lowerHolds && upperHolds) || program.rowLength(row) == 0) {
      drop(program, row);
    }
  }

  /** Removes a row that will not bind. */
  static void drop(WorkingProgram program, int row) {
    program.undos.add(new Restore(row));
    program.removeRow(row);
  }

  private record Restore(int row) implements Undo {
    @Override
    public void undo(Postsolve solution) {
      solution.setRow(row, BasisStatus.BASIC, 0);
    }
  }
}
