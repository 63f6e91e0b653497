package org.pivotlp.presolve;

import org.pivotlp.model.BasisStatus;

/**
 * Bounds the duals, from the rows' senses and from singleton columns that lack a bound. A column
 * whose reduced cost then has one strict sign is fixed, and a row whose dual cannot be zero becomes
 * an equation (Andersen and Andersen 1995).
 */
final class DominatedColumns implements Pass {
  /** A sign is strict if the sum exceeds this fraction of its terms. */
  private static final double MARGIN = 1e-9;

  @Override
  public void apply(WorkingProgram program) {
    double[] least = new double[program.rowCount];
    double[] greatest = new double[program.rowCount];
    for (int row = 0; row < program.rowCount; row++) {
      least[row] = Double.isFinite(program.rowUpper[row]) ? Double.NEGATIVE_INFINITY : 0;
      greatest[row] = Double.isFinite(program.rowLower[row]) ? Double.POSITIVE_INFINITY : 0;
    }
    if (!boundBySingletons(program, least, greatest)) {
      return;
    }
    for (int row = 0; row < program.rowCount; row++) {
      if (least[row] > greatest[row]) {
        return;
      }
    }
    for (int column = 0; column < program.columnCount; column++) {
      if (!program.columnRemoved[column]) {
        fixIfDominated(program, column, least, greatest);
      }
    }
    for (int row = 0; row < program.rowCount; row++) {
      if (!program.rowRemoved[row]
          && !program.isEquation(row)
          && (least[row] > 0 || greatest[row] < 0)) {
        TightRow.apply(program, row, least[row] > 0);
      }
    }
  }

  /** Without an upper bound {@code c - a y >= 0}, and without a lower one {@code c - a y <= 0}. */
  private static boolean boundBySingletons(
      WorkingProgram program, double[] least, double[] greatest) {
    boolean any = false;
    for (int column = 0; column < program.columnCount; column++) {
      if (program.columnLength(column) == 1 && !program.integer[column]) {
        int entry = program.matrix.inColumn(column, 0);
        int row = program.matrix.row[entry];
        double value = program.matrix.value[entry];
        boolean noLower = Double.isInfinite(program.columnLower[column]);
        boolean noUpper = Double.isInfinite(program.columnUpper[column]);
        if (value > 0 ? noUpper : noLower) {
          greatest[row] = Math.min(greatest[row], program.cost[column] / value);
        }
        if (value > 0 ? noLower : noUpper) {
          least[row] = Math.max(least[row], program.cost[column] / value);
        }
        any |= noLower || noUpper;
      }
    }
    return any;
  }

  private static void fixIfDominated(
      WorkingProgram program, int column, double[] least, double[] greatest) {
    WorkingMatrix matrix = program.matrix;
    double cost = program.cost[column];
    double lowest = cost - MARGIN * Math.abs(cost);
    double highest = cost + MARGIN * Math.abs(cost);
    for (int k = matrix.openColumn(column), end = matrix.columns.end[column]; k < end; k++) {
      int entry = matrix.columns.entries[k];
      double value = matrix.value[entry];
      double most = value * (value > 0 ? greatest : least)[matrix.row[entry]];
      double fewest = value * (value > 0 ? least : greatest)[matrix.row[entry]];
      lowest -= most + MARGIN * Math.abs(most);
      highest -= fewest - MARGIN * Math.abs(fewest);
      if (Double.isInfinite(lowest) && Double.isInfinite(highest)) {
        return;
      }
    }
    if (lowest > 0 && Double.isFinite(program.columnLower[column])) {
      FixedColumn.fix(program, column, BasisStatus.AT_LOWER);
    } else if (highest < 0 && Double.isFinite(program.columnUpper[column])) {
      FixedColumn.fix(program, column, BasisStatus.AT_UPPER);
    }
  }
}
