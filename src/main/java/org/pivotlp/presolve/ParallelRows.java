package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/**
 * Of two parallel rows one is kept, with the tighter bounds. The dual goes to the one that binds.
 */
final class ParallelRows extends ParallelLines {
  ParallelRows() {
    super(true);
  }

  @Override
  void reduce(WorkingProgram program, int kept, int row, double ratio) {
    double lower = (ratio > 0 ? program.rowLower : program.rowUpper)[row] / ratio;
    double upper = (ratio > 0 ? program.rowUpper : program.rowLower)[row] / ratio;
    double keptLower = program.rowLower[kept];
    double keptUpper = program.rowUpper[kept];
    BoundTransfer transfer = new BoundTransfer(lower > keptLower, upper < keptUpper);
    program.undos.add(new Restore(kept, row, ratio, transfer));
    program.removeRow(row);
    program.setRowBounds(kept, Math.max(lower, keptLower), Math.min(upper, keptUpper));
  }

  private record Restore(int kept, int row, double ratio, BoundTransfer transfer) implements Undo {
    @Override
    public void undo(Postsolve solution) {
      BasisStatus status = solution.rowStatus(kept);
      if (transfer.binds(status)) {
        boolean atLower = (status == BasisStatus.AT_LOWER) == (ratio > 0);
        solution.setRow(row, Postsolve.side(atLower), solution.duals[kept] / ratio);
        solution.setRow(kept, BasisStatus.BASIC, 0);
      } else {
        solution.setRow(row, BasisStatus.BASIC, 0);
      }
    }
  }
}
