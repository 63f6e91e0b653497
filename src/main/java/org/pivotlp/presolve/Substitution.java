package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/**
 * Eliminates a column whose bounds do not matter by solving an equation for it: one step of
 * Gaussian elimination. The column comes back basic, and the equation with the dual that makes its
 * reduced cost zero; all other duals and reduced costs are unchanged.
 */
record Substitution(
    int row,
    int column,
    double pivot,
    double rightSide,
    double cost,
    SavedLine equation,
    SavedLine others)
    implements Undo {

  /** Solves the entry's row for its column, and removes both. */
  static void apply(WorkingProgram program, int entry) {
    WorkingMatrix matrix = program.matrix;
    int row = matrix.row[entry];
    int column = matrix.column[entry];
    double pivot = matrix.value[entry];
    double rightSide = program.rowLower[row];
    double cost = program.cost[column];
    matrix.delete(entry);
    SavedLine equation = matrix.copyRow(row);
    SavedLine others = matrix.copyColumn(column);
    program.removeRow(row);
    program.removeColumn(column, 0);
    program.subtractFromCosts(equation, rightSide, cost / pivot);
    for (int i = 0; i < others.length(); i++) {
      double multiple = others.value[i] / pivot;
      program.shiftRow(others.index[i], multiple * rightSide);
      for (int k = 0; k < equation.length(); k++) {
        program.subtractFromEntry(others.index[i], equation.index[k], multiple * equation.value[k]);
      }
    }
    program.undos.add(new Substitution(row, column, pivot, rightSide, cost, equation, others));
  }

  @Override
  public void undo(Postsolve solution) {
    solution.values[column] =
        WorkingProgram.difference(rightSide, equation.dot(solution.values)) / pivot;
    solution.setColumn(column, BasisStatus.BASIC, 0);
    solution.setEquation(row, WorkingProgram.difference(cost, others.dot(solution.duals)) / pivot);
  }
}
