package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/** A column with equal bounds is a constant. Other rules fix columns through {@link #fix}. */
final class FixedColumn implements Rule {
  @Override
  public void apply(WorkingProgram program, int column) {
    if (program.columnLower[column] != program.columnUpper[column]) {
      return;
    }
    fix(program, column, BasisStatus.AT_LOWER);
  }

  /** Removes a column at one of its bounds, or a free one at zero. */
  static void fix(WorkingProgram program, int column, BasisStatus status) {
    double lower = program.columnLower[column];
    double upper = program.columnUpper[column];
    double value = status == BasisStatus.FREE ? 0 : status == BasisStatus.AT_LOWER ? lower : upper;
    SavedLine entries = program.matrix.copyColumn(column);
    program.undos.add(
        new Restore(column, value, status, lower == upper, program.cost[column], entries));
    program.removeColumn(column, value);
  }

  private record Restore(
      int column,
      double value,
      BasisStatus status,
      boolean eitherSide,
      double cost,
      SavedLine entries)
      implements Undo {
    @Override
    public void undo(Postsolve solution) {
      double reducedCost = cost - entries.dot(solution.duals);
      solution.values[column] = value;
      solution.setColumn(
          column, eitherSide ? Postsolve.side(reducedCost >= 0) : status, reducedCost);
    }
  }
}
