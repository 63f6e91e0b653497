package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/**
 * A column with one entry, in an equation, is that row's slack: its bounds become the row's, and
 * its cost is spread over the row's other columns. It comes back with the row's status.
 */
final class SlackColumn implements Rule {
  /** Dividing by a coefficient this much below the row's largest would blow up the row's errors. */
  private static final double LEAST_RATIO = 1e-4;

  @Override
  public void apply(WorkingProgram program, int column) {
    if (program.columnLength(column) != 1) {
      return;
    }
    WorkingMatrix matrix = program.matrix;
    int entry = matrix.inColumn(column, 0);
    int row = matrix.row[entry];
    double coefficient = matrix.value[entry];
    if (!program.isEquation(row)
        || !program.activities.know(row)
        || Math.abs(coefficient) < LEAST_RATIO * program.activities.largest[row]
        || !program.mayEliminate(entry)) {
      return;
    }
    double rightSide = program.rowLower[row];
    double price = program.cost[column] / coefficient;
    double lower = program.columnLower[column];
    double upper = program.columnUpper[column];
    program.removeColumn(column, 0);
    SavedLine rest = matrix.copyRow(row);
    program.subtractFromCosts(rest, rightSide, price);
    double atLower = WorkingProgram.difference(rightSide, coefficient * lower);
    double atUpper = WorkingProgram.difference(rightSide, coefficient * upper);
    program.setRowBounds(row, Math.min(atLower, atUpper), Math.max(atLower, atUpper));
    program.undos.add(new Restore(row, column, coefficient, lower, upper, rightSide, price, rest));
  }

  private record Restore(
      int row,
      int column,
      double coefficient,
      double lower,
      double upper,
      double rightSide,
      double price,
      SavedLine rest)
      implements Undo {
    @Override
    public void undo(Postsolve solution) {
      BasisStatus status = solution.rowStatus(row);
      double dual = solution.duals[row];
      if (status == BasisStatus.BASIC || status == BasisStatus.FREE) {
        solution.values[column] =
            WorkingProgram.difference(rightSide, rest.dot(solution.values)) / coefficient;
        solution.setColumn(column, status, 0);
      } else {
        boolean atLower = (status == BasisStatus.AT_LOWER) != (coefficient > 0);
        solution.values[column] = atLower ? lower : upper;
        solution.setColumn(column, Postsolve.side(atLower), -coefficient * dual);
      }
      solution.setEquation(row, dual + price);
    }
  }
}
