package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/**
 * An equation {@code a x + b y = r} hands the bounds of x to y, after which x is substituted out.
 * If y ends on such a bound, it is really x that rests there, and the two change roles.
 */
final class DoubletonEquation implements Rule {
  /** Dividing by a coefficient this much below the other would blow up the errors of y. */
  private static final double LEAST_RATIO = 1e-3;

  @Override
  public void apply(WorkingProgram program, int row) {
    if (program.rowLength(row) != 2 || !program.isEquation(row)) {
      return;
    }
    WorkingMatrix matrix = program.matrix;
    int first = matrix.inRow(row, 0);
    int second = matrix.inRow(row, 1);
    boolean firstGoes = isBetterToEliminate(program, first, second);
    if (!program.mayEliminate(firstGoes ? first : second)) {
      firstGoes = !firstGoes;
      double ratio = Math.abs(matrix.value[first] / matrix.value[second]);
      if ((firstGoes ? ratio : 1 / ratio) < LEAST_RATIO
          || !program.mayEliminate(firstGoes ? first : second)) {
        return;
      }
    }
    int entry = firstGoes ? first : second;
    int keptEntry = firstGoes ? second : first;
    int column = matrix.column[entry];
    int kept = matrix.column[keptEntry];
    double coefficient = matrix.value[entry];
    double keptCoefficient = matrix.value[keptEntry];
    double lower = program.columnLower[column];
    double upper = program.columnUpper[column];
    double atLower = WorkingProgram.difference(program.rowLower[row], coefficient * lower);
    double atUpper = WorkingProgram.difference(program.rowLower[row], coefficient * upper);
    BoundTransfer transfer =
        BoundTransfer.toColumn(
            program, kept, keptCoefficient, Math.min(atLower, atUpper), Math.max(atLower, atUpper));
    program.undos.add(
        new Restore(row, column, coefficient, lower, upper, kept, keptCoefficient, transfer));
    Substitution.apply(program, entry);
  }

  /** The shorter column is less work to move, unless its coefficient is too small. */
  private static boolean isBetterToEliminate(WorkingProgram program, int entry, int other) {
    WorkingMatrix matrix = program.matrix;
    double ratio = Math.abs(matrix.value[entry] / matrix.value[other]);
    int longer =
        program.columnLength(matrix.column[entry]) - program.columnLength(matrix.column[other]);
    boolean lopsided = ratio < LEAST_RATIO || 1 / ratio < LEAST_RATIO;
    return (longer == 0 || lopsided) ? ratio >= 1 : longer < 0;
  }

  private record Restore(
      int row,
      int column,
      double coefficient,
      double lower,
      double upper,
      int kept,
      double keptCoefficient,
      BoundTransfer transfer)
      implements Undo {
    @Override
    public void undo(Postsolve solution) {
      BasisStatus status = solution.columnStatus(kept);
      if (transfer.binds(status)) {
        double change = solution.reducedCosts[kept] / keptCoefficient;
        boolean atLower = (status == BasisStatus.AT_LOWER) != (coefficient * keptCoefficient > 0);
        solution.values[column] = atLower ? lower : upper;
        solution.setColumn(column, Postsolve.side(atLower), -coefficient * change);
        solution.setColumn(kept, BasisStatus.BASIC, 0);
        solution.setEquation(row, solution.duals[row] + change);
      }
    }
  }
}
