package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/**
 * A row that can be met only with every column at one particular bound fixes them all. Its dual is
 * the smallest that gives all their reduced costs the right sign, and the column that decides it
 * becomes basic.
 */
final class ForcingRow implements Rule {
  @Override
  public void apply(WorkingProgram program, int row) {
    if (!program.activities.know(row)) {
      return;
    }
    boolean atUpper =
        WorkingProgram.difference(program.activities.least(row), program.rowUpper[row]) >= 0;
    if (!atUpper
        && !(WorkingProgram.difference(program.rowLower[row], program.activities.greatest(row))
            >= 0)) {
      return;
    }
    program.hasNoOptimum |=
        WorkingProgram.exceeds(program.activities.least(row), program.rowUpper[row])
            || WorkingProgram.exceeds(program.rowLower[row], program.activities.greatest(row));
    SavedLine entries = program.matrix.copyRow(row);
    program.undos.add(new Restore(row, atUpper, entries));
    program.removeRow(row);
    for (int k = 0; k < entries.length(); k++) {
      FixedColumn.fix(program, entries.index[k], Postsolve.side((entries.value[k] > 0) == atUpper));
    }
  }

  private record Restore(int row, boolean atUpper, SavedLine entries) implements Undo {
    @Override
    public void undo(Postsolve solution) {
      double dual = 0;
      int decider = WorkingMatrix.NONE;
      for (int k = 0; k < entries.length(); k++) {
        double needed = solution.reducedCosts[entries.index[k]] / entries.value[k];
        if (atUpper ? needed < dual : needed > dual) {
          dual = needed;
          decider = entries.index[k];
        }
      }
      for (int k = 0; k < entries.length(); k++) {
        int column = entries.index[k];
        solution.setColumn(
            column,
            Postsolve.side((entries.value[k] > 0) == atUpper),
            solution.reducedCosts[column] - dual * entries.value[k]);
      }
      if (decider == WorkingMatrix.NONE) {
        solution.setRow(row, BasisStatus.BASIC, 0);
      } else {
        solution.setRow(row, Postsolve.side(!atUpper), dual);
        solution.setColumn(decider, BasisStatus.BASIC, 0);
      }
    }
  }
}
