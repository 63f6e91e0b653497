package org.pivotlp.integer.presolve;

import org.pivotlp.decimal.Whole;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.linalg.SparseMatrix;

/**
 * A continuous column is whole at every point if it is the only one in an equation whose other
 * numbers are multiples of its coefficient. Knowing that helps the cuts and the objective's step.
 */
final class ImpliedIntegers {
  private ImpliedIntegers() {}

  /** Returns the integer columns with the implied ones, whose bounds must be whole already. */
  static boolean[] of(IntegerProgram problem) {
    boolean[] integer = problem.integer.clone();
    SparseMatrix rows = problem.rows;
    for (int row = 0; row < problem.rowCount; row++) {
      int continuous = 0;
      int pivot = 0;
      for (int entry = rows.start[row]; entry < rows.start[row + 1]; entry++) {
        continuous += integer[rows.index[entry]] ? 0 : 1;
        pivot = integer[rows.index[entry]] ? pivot : entry;
      }
      if (continuous == 1 && problem.rowLower(row) == problem.rowUpper(row)) {
        int column = rows.index[pivot];
        boolean whole =
            Whole.isMultiple(problem.rowLower(row), rows.value[pivot])
                && problem.program.lower[column] == Math.rint(problem.program.lower[column])
                && problem.program.upper[column] == Math.rint(problem.program.upper[column]);
        for (int entry = rows.start[row]; whole && entry < rows.start[row + 1]; entry++) {
          whole = Whole.isMultiple(rows.value[entry], rows.value[pivot]);
        }
        integer[column] = whole;
      }
    }
    return integer;
  }
}
