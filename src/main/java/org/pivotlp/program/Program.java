package org.pivotlp.program;

import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/**
 * A minimisation without names. Bounds are indexed by <i>variable</i>: first the n columns, then
 * the activities of the rows. The arrays are shared, and nobody changes them.
 */
public final class Program {
  public final SparseMatrix matrix;
  public final int rowCount;
  public final int columnCount;
  public final double[] cost;
  public final double[] lower;
  public final double[] upper;
  public final double constant;

  /** Wraps the arrays. */
  public Program(
      SparseMatrix matrix, double[] cost, double[] lower, double[] upper, double constant) {
    this.matrix = matrix;
    this.rowCount = matrix.rowCount;
    this.columnCount = matrix.columnCount;
    this.cost = cost;
    this.lower = lower;
    this.upper = upper;
    this.constant = constant;
  }

  /** Returns a model's relaxation, its objective multiplied by {@link #signOf}. */
  public static Program of(Model model) {
    int columns = model.columnCount();
    int rows = model.rowCount();
    double sign = signOf(model);
    int[] start = new int[columns + 1];
    double[] cost = new double[columns];
    double[] lower = new double[columns + rows];
    double[] upper = new double[columns + rows];
    for (int column = 0; column < columns; column++) {
      start[column + 1] = model.columnEnd(column);
      cost[column] = sign * model.cost(column);
      lower[column] = model.columnLower(column);
      upper[column] = model.columnUpper(column);
    }
    for (int row = 0; row < rows; row++) {
      lower[columns + row] = model.rowLower(row);
      upper[columns + row] = model.rowUpper(row);
    }
    int[] index = new int[model.nonzeroCount()];
    double[] value = new double[index.length];
    for (int entry = 0; entry < index.length; entry++) {
      index[entry] = model.entryRow(entry);
      value[entry] = model.entryValue(entry);
    }
    SparseMatrix matrix = new SparseMatrix(rows, start, index, value);
    return new Program(matrix, cost, lower, upper, sign * model.objectiveConstant());
  }

  /** Returns 1 for a minimisation and -1 for a maximisation. */
  public static double signOf(Model model) {
    return model.sense() == Sense.MINIMIZE ? 1 : -1;
  }

  /** Returns the number of columns and rows together. */
  public int variableCount() {
    return lower.length;
  }

  /** Returns the size, for a log. */
  public String describeSize() {
    return count(rowCount, "row")
        + ", "
        + count(columnCount, "column")
        + ", "
        + count(matrix.nonzeroCount(), "nonzero");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns the nearest status that a variable can have; FREE is nonbasic at zero. */
  public BasisStatus restingPlace(int variable, BasisStatus wanted) {
    double least = lower[variable];
    double most = upper[variable];
    if (wanted == BasisStatus.BASIC || (wanted == BasisStatus.FREE && least < 0 && most > 0)) {
      return wanted;
    }
    boolean prefersUpper = wanted == BasisStatus.FREE ? most <= 0 : wanted == BasisStatus.AT_UPPER;
    if (Double.isFinite(most) && (prefersUpper || Double.isInfinite(least))) {
      return BasisStatus.AT_UPPER;
    }
    return Double.isFinite(least) ? BasisStatus.AT_LOWER : BasisStatus.FREE;
  }

  /** Returns the program with only some of its columns; the variables listed end with all rows. */
  public Program restrictedTo(int[] variables) {
    int columns = variables.length - rowCount;
    int[] start = new int[columns + 1];
    for (int k = 0; k < columns; k++) {
      start[k + 1] = start[k] + matrix.start[variables[k] + 1] - matrix.start[variables[k]];
    }
    int[] index = new int[start[columns]];
    double[] value = new double[start[columns]];
    for (int k = 0; k < columns; k++) {
      int from = matrix.start[variables[k]];
      System.arraycopy(matrix.index, from, index, start[k], start[k + 1] - start[k]);
      System.arraycopy(matrix.value, from, value, start[k], start[k + 1] - start[k]);
    }
    return new Program(
        new SparseMatrix(rowCount, start, index, value),
        pick(cost, variables, columns),
        pick(lower, variables, variables.length),
        pick(upper, variables, variables.length),
        constant);
  }

  private static double[] pick(double[] numbers, int[] indices, int count) {
    double[] picked = new double[count];
    for (int k = 0; k < count; k++) {
      picked[k] = numbers[indices[k]];
    }
    return picked;
  }
}
