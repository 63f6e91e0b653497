package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/**
 * A row with one entry is a bound on its column. If the column ends on that bound, it becomes basic
 * and the row takes over its reduced cost.
 */
final class SingletonRow implements Rule {
  @Override
  public void apply(WorkingProgram program, int row) {
    if (program.rowLength(row) != 1) {
      return;
    }
    int entry = program.matrix.inRow(row, 0);
    int column = program.matrix.column[entry];
    double coefficient = program.matrix.value[entry];
    program.removeRow(row);
    BoundTransfer transfer =
        BoundTransfer.toColumn(
            program, column, coefficient, program.rowLower[row], program.rowUpper[row]);
    program.undos.add(new Restore(row, column, coefficient, transfer));
  }

  private record Restore(int row, int column, double coefficient, BoundTransfer transfer)
      implements Undo {
    @Override
    public void undo(Postsolve solution) {
      BasisStatus status = solution.columnStatus(column);
      if (transfer.binds(status)) {
        boolean atLower = (status == BasisStatus.AT_LOWER) == (coefficient > 0);
        solution.setRow(row, Postsolve.side(atLower), solution.reducedCosts[column] / coefficient);
        solution.setColumn(column, BasisStatus.BASIC, 0);
      } else {
        solution.setRow(row, BasisStatus.BASIC, 0);
      }
    }
  }
}
