package org.pivotlp.simplex;

import org.pivotlp.linalg.MinHeap;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.program.Program;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/**
 * Improves on the slack basis. The slack of an equation has to leave it anyway, so columns are put
 * in the place of such slacks for as long as the basis stays triangular, and so is nonsingular and
 * cheap to factorise. Columns with few bounds, few entries and low cost go first (Bixby 1992).
 */
final class CrashBasis {
  /** A pivot is at least this fraction of its column's largest entry. */
  private static final double PIVOT_THRESHOLD = 0.1;

  /** Taking a column from the heap costs about as much as so many operations on entries. */
  private static final long WORK_PER_CANDIDATE = 50;

  private CrashBasis() {}

  /** Makes columns basic; with {@code costlessOnly}, just those that leave the duals at zero. */
  static void apply(Program program, Variables variables, boolean costlessOnly, WorkMeter meter) {
    SparseMatrix matrix = program.matrix;
    boolean[] open = new boolean[program.rowCount];
    boolean any = false;
    for (int row = 0; row < open.length; row++) {
      open[row] = variables.range(program.columnCount + row) == 0;
      any |= open[row];
    }
    if (!any) {
      return;
    }
    SparseMatrix rows = matrix.transpose();
    int[] openEntries = new int[program.columnCount];
    for (int row = 0; row < open.length; row++) {
      for (int entry = rows.start[row]; open[row] && entry < rows.start[row + 1]; entry++) {
        openEntries[rows.index[entry]]++;
      }
    }
    MinHeap singletons = new MinHeap(program.columnCount);
    for (int column = 0; column < program.columnCount; column++) {
      if (!variables.canEnter(column) || (costlessOnly && program.cost[column] != 0)) {
        openEntries[column] = 0;
      } else if (openEntries[column] == 1) {
        singletons.insert(column, penalty(program, column));
      }
    }
    while (!singletons.isEmpty()) {
      int column = singletons.removeLeast();
      meter.count(WORK_PER_CANDIDATE + matrix.start[column + 1] - matrix.start[column]);
      int row = openEntries[column] == 1 ? pivotRow(matrix, column, open) : SimplexState.NONE;
      if (row != SimplexState.NONE) {
        open[row] = false;
        variables.makeBasic(column);
        variables.place(program.columnCount + row, false);
        for (int entry = rows.start[row]; entry < rows.start[row + 1]; entry++) {
          if (--openEntries[rows.index[entry]] == 1) {
            singletons.insert(rows.index[entry], penalty(program, rows.index[entry]));
          }
        }
      }
    }
  }

  /** Returns a column's one open row, or NONE if its entry there is too small. */
  private static int pivotRow(SparseMatrix matrix, int column, boolean[] open) {
    int pivot = 0;
    double largest = 0;
    for (int entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      pivot = open[matrix.index[entry]] ? entry : pivot;
      largest = Math.max(largest, Math.abs(matrix.value[entry]));
    }
    return Math.abs(matrix.value[pivot]) >= PIVOT_THRESHOLD * largest
        ? matrix.index[pivot]
        : SimplexState.NONE;
  }

  /** Orders by the number of bounds, then by that of entries, then by cost. */
  private static double penalty(Program program, int column) {
    int bounds =
        (Double.isFinite(program.lower[column]) ? 1 : 0)
            + (Double.isFinite(program.upper[column]) ? 1 : 0);
    int entries = program.matrix.start[column + 1] - program.matrix.start[column];
    double cost = program.cost[column];
    return bounds * (program.rowCount + 1.0) + entries + 0.5 * cost / (1 + Math.abs(cost));
  }
}
