package org.pivotlp.integer.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlp.decimal.Whole;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.program.Program;

/** A minimisation in which some columns must be whole. Nobody changes its arrays. */
public final class IntegerProgram {
  /** A value this near to a whole number is not worth a branch, unless rounding it fails. */
  public static final double INTEGRALITY = 1e-6;

  public final Program program;
  public final int columnCount;
  public final int rowCount;
  public final boolean[] integer;

  /** The integer columns, ascending. */
  public final int[] integerColumns;

  /** The transpose of the matrix. */
  public final SparseMatrix rows;

  /** By column, the rows that may be violated as it falls, and as it rises. */
  public final int[] downLocks;

  public final int[] upLocks;

  /** Wraps a program whose integer columns have whole bounds. */
  public IntegerProgram(Program program, boolean[] integer) {
    this.program = program;
    this.integer = integer;
    columnCount = program.columnCount;
    rowCount = program.rowCount;
    integerColumns = IntStream.range(0, columnCount).filter(column -> integer[column]).toArray();
    rows = program.matrix.transpose();
    downLocks = new int[columnCount];
    upLocks = new int[columnCount];
    for (int row = 0; row < rowCount; row++) {
      int below = Double.isFinite(rowLower(row)) ? 1 : 0;
      int above = Double.isFinite(rowUpper(row)) ? 1 : 0;
      for (int entry = rows.start[row]; entry < rows.start[row + 1]; entry++) {
        downLocks[rows.index[entry]] += rows.value[entry] > 0 ? below : above;
        upLocks[rows.index[entry]] += rows.value[entry] > 0 ? above : below;
      }
    }
  }

  /** Returns whether a value is too far from whole to be rounded. */
  public static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > INTEGRALITY;
  }

  /** Returns the least activity that a row allows. */
  public double rowLower(int row) {
    return program.lower[columnCount + row];
  }

  /** Returns the greatest activity that a row allows. */
  public double rowUpper(int row) {
    return program.upper[columnCount + row];
  }

  /** Returns the objective at a point. */
  public double objective(double[] point) {
    double sum = program.constant;
    for (int column = 0; column < columnCount; column++) {
      sum += program.cost[column] * point[column];
    }
    return sum;
  }

  /** Returns the least difference between two objectives that points can have, or 0 for any. */
  public double objectiveStep() {
    for (int column = 0; column < columnCount; column++) {
      if (program.cost[column] != 0 && !integer[column]) {
        return 0;
      }
    }
    return Whole.commonUnit(program.cost, 0, columnCount);
  }

  /** Returns the program with other bounds for its columns. */
  public IntegerProgram withBounds(double[] lower, double[] upper) {
    double[] allLower = program.lower.clone();
    double[] allUpper = program.upper.clone();
    System.arraycopy(lower, 0, allLower, 0, columnCount);
    System.arraycopy(upper, 0, allUpper, 0, columnCount);
    return new IntegerProgram(
        new Program(program.matrix, program.cost, allLower, allUpper, program.constant), integer);
  }

  /** Returns the program with further rows after its own. */
  public IntegerProgram withRows(List<Row> added) {
    if (added.isEmpty()) {
      return this;
    }
    int[] start = Arrays.copyOf(rows.start, rowCount + added.size() + 1);
    for (int k = 0; k < added.size(); k++) {
      start[rowCount + k + 1] = start[rowCount + k] + added.get(k).index.length;
    }
    int[] index = Arrays.copyOf(rows.index, start[start.length - 1]);
    double[] value = Arrays.copyOf(rows.value, index.length);
    double[] lower = Arrays.copyOf(program.lower, program.variableCount() + added.size());
    double[] upper = Arrays.copyOf(program.upper, lower.length);
    for (int k = 0; k < added.size(); k++) {
      Row row = added.get(k);
      System.arraycopy(row.index, 0, index, start[rowCount + k], row.index.length);
      System.arraycopy(row.value, 0, value, start[rowCount + k], row.index.length);
      lower[program.variableCount() + k] = row.lower;
      upper[program.variableCount() + k] = row.upper;
    }
    SparseMatrix matrix = new SparseMatrix(columnCount, start, index, value).transpose();
    return new IntegerProgram(
        new Program(matrix, program.cost, lower, upper, program.constant), integer);
  }
}
