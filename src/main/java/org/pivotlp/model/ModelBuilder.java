package org.pivotlp.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Assembles a {@link Model}. NaN, an infinite coefficient or a repeated name throws {@link
 * IllegalArgumentException} at once. A lower bound above the upper is allowed: such a model is
 * infeasible. Not safe for use by several threads.
 */
public final class ModelBuilder {
  String name = "";
  String objectiveName = "";
  Sense sense = Sense.MINIMIZE;
  double objectiveConstant;
  final BoundedLines rows = new BoundedLines("row");
  final BoundedLines columns = new BoundedLines("column");
  double[] cost = new double[16];
  ColumnKind[] kind = new ColumnKind[16];

  private final BitSet rowsWithoutBounds = new BitSet();

  /** The matrix of the last model, which later ones share until an entry or a column is added. */
  private @Nullable CompressedColumns compressed;

  private boolean compressedBefore;
  private int entryCount;
  private int[] entryRow = new int[64];
  private int[] entryColumn = new int[64];
  private double[] entryValue = new double[64];

  ModelBuilder() {}

  /** Names the model. */
  public ModelBuilder name(String modelName) {
    name = Objects.requireNonNull(modelName, "name");
    return this;
  }

  /** Names the objective. */
  public ModelBuilder objectiveName(String newName) {
    objectiveName = Objects.requireNonNull(newName, "name");
    return this;
  }

  /** Sets the direction of the objective. */
  public ModelBuilder sense(Sense newSense) {
    sense = Objects.requireNonNull(newSense, "sense");
    return this;
  }

  /** Sets the constant term of the objective. */
  public ModelBuilder objectiveConstant(double constant) {
    if (!Double.isFinite(constant)) {
      throw new IllegalArgumentException("the objective constant cannot be " + constant);
    }
    objectiveConstant = constant + 0.0;
    return this;
  }

  /** Adds a column that may take any value from zero up. */
  public ModelBuilder column(String columnName, double columnCost) {
    return column(columnName, columnCost, 0, Double.POSITIVE_INFINITY);
  }

  /** Adds a column with bounds. */
  public ModelBuilder column(String columnName, double columnCost, double lower, double upper) {
    addColumn(columnName, columnCost, lower, upper);
    return this;
  }

  /** Starts a row that names its columns. It must be given its bounds before {@link #build}. */
  public RowBuilder row(String rowName) {
    int row = addRow(rowName, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    rowsWithoutBounds.set(row);
    return new RowBuilder(this, row);
  }

  /** Adds a row without coefficients, and returns its index. */
  public int addRow(String rowName, double lower, double upper) {
    return rows.add(rowName, lower, upper);
  }

  /** Adds a continuous column without coefficients, and returns its index. */
  public int addColumn(String columnName, double columnCost, double lower, double upper) {
    checkCost(columnName, columnCost);
    int column = columns.add(columnName, lower, upper);
    if (column == cost.length) {
      cost = Arrays.copyOf(cost, 2 * column);
      kind = Arrays.copyOf(kind, 2 * column);
    }
    compressed = null;
    cost[column] = columnCost + 0.0;
    kind[column] = ColumnKind.CONTINUOUS;
    return column;
  }

  /** Adds to the coefficient of a column in a row. A coefficient that ends at zero is dropped. */
  public ModelBuilder addCoefficient(int row, int column, double value) {
    checkEntry(row, column, value);
    return append(row, column, value);
  }

  /** Replaces the coefficient of a column in a row. Zero removes it. */
  public ModelBuilder setCoefficient(int row, int column, double value) {
    checkEntry(row, column, value);
    return append(row, column, CompressedColumns.RESET).append(row, column, value);
  }

  private void checkEntry(int row, int column, double value) {
    rows.check(row);
    columns.check(column);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the coefficient of '%s' in row '%s' cannot be %s"
              .formatted(columns.name(column), rows.name(row), value));
    }
  }

  private ModelBuilder append(int row, int column, double value) {
    compressed = null;
    if (entryCount == entryRow.length) {
      int capacity = 2 * entryCount;
      entryRow = Arrays.copyOf(entryRow, capacity);
      entryColumn = Arrays.copyOf(entryColumn, capacity);
      entryValue = Arrays.copyOf(entryValue, capacity);
    }
    entryRow[entryCount] = row;
    entryColumn[entryCount] = column;
    entryValue[entryCount++] = value;
    return this;
  }

  /** Replaces a row's bounds. */
  public ModelBuilder setRowBounds(int row, double lower, double upper) {
    rows.setBounds(row, lower, upper);
    rowsWithoutBounds.clear(row);
    return this;
  }

  /** Replaces a column's bounds. */
  public ModelBuilder setColumnBounds(int column, double lower, double upper) {
    columns.setBounds(column, lower, upper);
    return this;
  }

  /** Replaces a column's coefficient in the objective. */
  public ModelBuilder setCost(int column, double columnCost) {
    checkCost(columns.name(column), columnCost);
    cost[column] = columnCost + 0.0;
    return this;
  }

  /** Declares what kind of column this is. */
  public ModelBuilder setKind(int column, ColumnKind columnKind) {
    kind[columns.check(column)] = Objects.requireNonNull(columnKind, "kind");
    return this;
  }

  /** Returns the number of rows so far. */
  public int rowCount() {
    return rows.count();
  }

  /** Returns the number of columns so far. */
  public int columnCount() {
    return columns.count();
  }

  /** Returns the row with this name, or -1. */
  public int rowIndex(String rowName) {
    return rows.indexOf(rowName);
  }

  /** Returns the column with this name, or -1. */
  public int columnIndex(String columnName) {
    return columns.indexOf(columnName);
  }

  /** Returns the model as it stands. The builder can go on, and does not affect that model. */
  public Model build() {
    if (!rowsWithoutBounds.isEmpty()) {
      throw new IllegalStateException(
          "row '" + rows.name(rowsWithoutBounds.nextSetBit(0)) + "' was given no bounds");
    }
    return new Model(this);
  }

  CompressedColumns compress() {
    CompressedColumns matrix = compressed;
    if (matrix == null) {
      matrix =
          CompressedColumns.of(
              rowCount(), columnCount(), entryCount, entryRow, entryColumn, entryValue);
      if (compressedBefore) {
        keepInOrder(matrix);
      }
      compressedBefore = true;
      compressed = matrix;
    }
    return matrix;
  }

  /**
   * A builder that is used again and again should not pile up repeats, nor sort the same entries
   * each time.
   */
  private void keepInOrder(CompressedColumns matrix) {
    entryCount = matrix.row.length;
    System.arraycopy(matrix.row, 0, entryRow, 0, entryCount);
    System.arraycopy(matrix.value, 0, entryValue, 0, entryCount);
    for (int column = 0; column < columnCount(); column++) {
      Arrays.fill(entryColumn, matrix.start[column], matrix.start[column + 1], column);
    }
  }

  private static void checkCost(String columnName, double columnCost) {
    if (!Double.isFinite(columnCost)) {
      throw new IllegalArgumentException(
          "the cost of column '" + columnName + "' cannot be " + columnCost);
    }
  }
}
