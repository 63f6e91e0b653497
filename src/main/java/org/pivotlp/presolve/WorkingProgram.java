package org.pivotlp.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pivotlp.decimal.Whole;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.program.Program;

/**
 * A program while the rules reduce it, in its original numbering. Rules read the arrays, and change
 * them only through these methods, which list whatever is affected as changed.
 */
final class WorkingProgram {
  /** A sum this small relative to its terms is a zero with a rounding error. */
  private static final double CANCELLATION = 1e-13;

  /** Bounds may cross by this much, relative to their size or to 1, from rounding alone. */
  private static final double FEASIBILITY = 1e-10;

  /**
   * Presolve stops after so many operations for each entry, row and column, which keeps it linear
   * whatever the rules set off in each other. No Netlib model needs a quarter of this.
   */
  private static final long WORK_PER_ITEM = 150;

  /** So much more is allowed at any size, since it takes no time worth saving. */
  private static final long WORK_AT_ANY_SIZE = 10_000_000;

  final WorkMeter meter;
  private final long workAllowed;
  final WorkingMatrix matrix;
  final int rowCount;
  final int columnCount;
  final double[] cost;
  final double[] columnLower;
  final double[] columnUpper;
  final double[] rowLower;
  final double[] rowUpper;

  /** The columns that must stay whole; none in a linear program. */
  final boolean[] integer;

  final boolean[] rowRemoved;
  final boolean[] columnRemoved;
  final Activities activities;
  final ChangedLines changedRows;
  final ChangedLines changedColumns;
  final BusyColumns busyColumns;
  final List<Undo> undos = new ArrayList<>();

  /** The columns into which another was merged. */
  final BitSet sums = new BitSet();

  double constant;

  /** The number of rows and columns that are left. */
  int size;

  /** Set by a rule that sees that there is no optimum. The simplex method finds the proof. */
  boolean hasNoOptimum;

  WorkingProgram(Program program, WorkMeter meter) {
    this(program, new boolean[program.columnCount], meter);
  }

  WorkingProgram(Program program, boolean[] integer, WorkMeter meter) {
    this.integer = integer;
    this.meter = meter;
    long items = (long) program.matrix.nonzeroCount() + program.variableCount();
    workAllowed = WORK_AT_ANY_SIZE + WORK_PER_ITEM * items;
    matrix = new WorkingMatrix(program.matrix, meter);
    busyColumns = new BusyColumns(matrix.columns.length);
    rowCount = program.rowCount;
    columnCount = program.columnCount;
    size = program.variableCount();
    cost = program.cost.clone();
    constant = program.constant;
    columnLower = Arrays.copyOf(program.lower, columnCount);
    columnUpper = Arrays.copyOf(program.upper, columnCount);
    rowLower = Arrays.copyOfRange(program.lower, columnCount, size);
    rowUpper = Arrays.copyOfRange(program.upper, columnCount, size);
    rowRemoved = new boolean[rowCount];
    columnRemoved = new boolean[columnCount];
    activities = new Activities(matrix, columnLower, columnUpper, rowCount);
    changedRows = new ChangedLines(rowCount);
    changedColumns = new ChangedLines(columnCount);
  }

  /** Returns a difference, which is exactly zero if it is only the rounding of its terms. */
  static double difference(double first, double second) {
    double result = first - second;
    return Math.abs(result) < CANCELLATION * Math.abs(first) ? 0 : result;
  }

  /** Returns whether a value is above a limit by more than rounding explains. */
  static boolean exceeds(double value, double limit) {
    return value - limit > FEASIBILITY * (1 + Math.min(Math.abs(value), Math.abs(limit)));
  }

  /** Returns whether further rules may be applied. */
  boolean mayGoOn() {
    return !hasNoOptimum && meter.total() <= workAllowed;
  }

  int rowLength(int row) {
    return matrix.rows.length[row];
  }

  int columnLength(int column) {
    return matrix.columns.length[column];
  }

  boolean isEquation(int row) {
    return rowLower[row] == rowUpper[row];
  }

  /** Returns whether an entry's column, if it must be whole, is so by its row's equation alone. */
  boolean mayEliminate(int pivot) {
    if (!integer[matrix.column[pivot]]) {
      return true;
    }
    int row = matrix.row[pivot];
    boolean whole = isEquation(row) && Whole.isMultiple(rowLower[row], matrix.value[pivot]);
    for (int k = 0; whole && k < rowLength(row); k++) {
      int entry = matrix.inRow(row, k);
      whole =
          integer[matrix.column[entry]]
              && Whole.isMultiple(matrix.value[entry], matrix.value[pivot]);
      meter.count(1);
    }
    return whole;
  }

  void removeRow(int row) {
    for (int k = matrix.openRow(row), end = matrix.rows.end[row]; k < end; k++) {
      int entry = matrix.rows.entries[k];
      matrix.delete(entry);
      changedColumns.add(matrix.column[entry]);
    }
    rowRemoved[row] = true;
    size--;
  }

  /** Removes a column, and moves what it adds at this value into the rows' bounds. */
  void removeColumn(int column, double value) {
    for (int k = matrix.openColumn(column), end = matrix.columns.end[column]; k < end; k++) {
      int entry = matrix.columns.entries[k];
      shiftRow(matrix.row[entry], matrix.value[entry] * value);
      matrix.delete(entry);
    }
    constant += cost[column] * value;
    columnRemoved[column] = true;
    size--;
  }

  /** Takes an amount off both bounds of a row whose entries are changing. */
  void shiftRow(int row, double amount) {
    if (amount != 0) {
      rowLower[row] = difference(rowLower[row], amount);
      rowUpper[row] = difference(rowUpper[row], amount);
    }
    touchRow(row);
  }

  void setColumnBounds(int column, double lower, double upper) {
    hasNoOptimum |= exceeds(lower, upper);
    boolean meet = difference(upper, lower) <= 0;
    // Where they meet, the bound that the column already had is the more exact one.
    double meeting = lower == columnLower[column] ? lower : upper;
    columnLower[column] = meet ? meeting : lower;
    columnUpper[column] = meet ? meeting : upper;
    if (busyColumns.postpones(column)) {
      activities.setOutOfDate(true);
    } else {
      touchColumn(column);
    }
  }

  /** Follows up the changes to busy columns, and returns whether there were any. */
  boolean catchUp() {
    List<Integer> columns = busyColumns.release();
    columns.forEach(this::touchColumn);
    activities.setOutOfDate(false);
    return !columns.isEmpty();
  }

  void setRowBounds(int row, double lower, double upper) {
    hasNoOptimum |= exceeds(lower, upper);
    boolean opensASide =
        (Double.isInfinite(lower) && Double.isFinite(rowLower[row]))
            || (Double.isInfinite(upper) && Double.isFinite(rowUpper[row]));
    rowLower[row] = lower;
    rowUpper[row] = difference(upper, lower) <= 0 ? lower : upper;
    changedRows.add(row);
    if (opensASide || isEquation(row)) {
      for (int k = matrix.openRow(row), end = matrix.rows.end[row]; k < end; k++) {
        changedColumns.add(matrix.column[matrix.rows.entries[k]]);
      }
    }
  }

  /** Subtracts a multiple of an equation from the objective. */
  void subtractFromCosts(SavedLine equation, double rightSide, double multiple) {
    if (multiple != 0) {
      for (int k = 0; k < equation.length(); k++) {
        int column = equation.index[k];
        cost[column] = difference(cost[column], multiple * equation.value[k]);
        changedColumns.add(column);
      }
      constant += multiple * rightSide;
    }
  }

  void subtractFromEntry(int row, int column, double amount) {
    // The products of a long chain of substitutions underflow, and a zero is no entry.
    if (amount == 0) {
      return;
    }
    int entry = matrix.find(row, column);
    if (entry == WorkingMatrix.NONE) {
      matrix.add(row, column, -amount);
      return;
    }
    double result = difference(matrix.value[entry], amount);
    if (result == 0) {
      matrix.delete(entry);
    } else {
      matrix.value[entry] = result;
    }
  }

  private void touchColumn(int column) {
    for (int k = matrix.openColumn(column), end = matrix.columns.end[column]; k < end; k++) {
      touchRow(matrix.row[matrix.columns.entries[k]]);
    }
    changedColumns.add(column);
  }

  private void touchRow(int row) {
    activities.invalidate(row);
    changedRows.add(row);
  }
}
