package org.pivotlp.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A linear program: optimise {@code constant + c'x} subject to {@code rowLower <= Ax <= rowUpper}
 * and {@code columnLower <= x <= columnUpper}. Immutable, and safe to share between threads.
 *
 * <p>Rows and columns are numbered from 0, and an absent bound is infinite. The nonzeros of a
 * column are the entries from {@link #columnStart} up to {@link #columnEnd}, rows ascending.
 */
public final class Model {
  private final String name;
  private final String objectiveName;
  private final Sense sense;
  private final double objectiveConstant;
  private final Names rowNames;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final Names columnNames;
  private final double[] cost;
  private final double[] columnLower;
  private final double[] columnUpper;
  private final ColumnKind[] kind;

  /**
   * The columns' bounds in the relaxation; the declared arrays unless a column is semi-continuous.
   */
  private final double[] relaxedLower;

  private final double[] relaxedUpper;
  private final CompressedColumns matrix;

  Model(ModelBuilder builder) {
    int rows = builder.rowCount();
    int columns = builder.columnCount();
    name = builder.name;
    objectiveName = builder.objectiveName;
    sense = builder.sense;
    objectiveConstant = builder.objectiveConstant;
    rowNames = builder.rows.names();
    rowLower = Arrays.copyOf(builder.rows.lower, rows);
    rowUpper = Arrays.copyOf(builder.rows.upper, rows);
    columnNames = builder.columns.names();
    columnLower = Arrays.copyOf(builder.columns.lower, columns);
    columnUpper = Arrays.copyOf(builder.columns.upper, columns);
    cost = Arrays.copyOf(builder.cost, columns);
    kind = Arrays.copyOf(builder.kind, columns);
    matrix = builder.compress();
    relaxedLower = relaxed(columnLower, kind, Math::min);
    relaxedUpper = relaxed(columnUpper, kind, Math::max);
  }

  private static double[] relaxed(
      double[] declared, ColumnKind[] kinds, DoubleBinaryOperator outer) {
    double[] bounds = declared;
    for (int column = 0; column < kinds.length; column++) {
      if (kinds[column].isSemi()) {
        bounds = bounds == declared ? declared.clone() : bounds;
        bounds[column] = outer.applyAsDouble(0, declared[column]);
      }
    }
    return bounds;
  }

  /** Returns a builder that holds an empty minimisation. */
  public static ModelBuilder builder() {
    return new ModelBuilder();
  }

  /** Returns a builder that holds this model, to derive a changed one. */
  public ModelBuilder toBuilder() {
    ModelBuilder builder =
        builder()
            .name(name)
            .objectiveName(objectiveName)
            .sense(sense)
            .objectiveConstant(objectiveConstant);
    for (int row = 0; row < rowCount(); row++) {
      builder.addRow(rowName(row), rowLower[row], rowUpper[row]);
    }
    for (int column = 0; column < columnCount(); column++) {
      builder.addColumn(columnName(column), cost[column], columnLower[column], columnUpper[column]);
      builder.setKind(column, kind[column]);
      for (int entry = columnStart(column); entry < columnEnd(column); entry++) {
        builder.addCoefficient(entryRow(entry), column, entryValue(entry));
      }
    }
    return builder;
  }

  /** Returns the model's name, which may be empty. */
  public String name() {
    return name;
  }

  /** Returns the objective's name, which may be empty. */
  public String objectiveName() {
    return objectiveName;
  }

  /** Returns the direction of the objective. */
  public Sense sense() {
    return sense;
  }

  /** Returns the constant term of the objective. */
  public double objectiveConstant() {
    return objectiveConstant;
  }

  /** Returns the number of rows, without the objective. */
  public int rowCount() {
    return rowLower.length;
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return cost.length;
  }

  /** Returns the number of nonzeros in the matrix, without the objective's. */
  public int nonzeroCount() {
    return matrix.row.length;
  }

  /** Returns a row's name. */
  public String rowName(int row) {
    return rowNames.all()[row];
  }

  /** Returns the row with this name, or -1. */
  public int rowIndex(String rowName) {
    return rowNames.indexOf(rowName);
  }

  /** Returns the least activity that a row allows. */
  public double rowLower(int row) {
    return rowLower[row];
  }

  /** Returns the greatest activity that a row allows. */
  public double rowUpper(int row) {
    return rowUpper[row];
  }

  /** Returns a column's name. */
  public String columnName(int column) {
    return columnNames.all()[column];
  }

  /** Returns the column with this name, or -1. */
  public int columnIndex(String columnName) {
    return columnNames.indexOf(columnName);
  }

  /** Returns a column's coefficient in the objective. */
  public double cost(int column) {
    return cost[column];
  }

  /** Returns a column's lower bound in the relaxation: at most 0 for a semi-continuous one. */
  public double columnLower(int column) {
    return relaxedLower[column];
  }

  /** Returns a column's upper bound in the relaxation: at least 0 for a semi-continuous one. */
  public double columnUpper(int column) {
    return relaxedUpper[column];
  }

  /** Returns a column's lower bound as it was given; see {@link #columnLower}. */
  public double declaredLower(int column) {
    return columnLower[column];
  }

  /** Returns a column's upper bound as it was given; see {@link #columnUpper}. */
  public double declaredUpper(int column) {
    return columnUpper[column];
  }

  /** Returns what a column was declared to be. */
  public ColumnKind kind(int column) {
    return kind[column];
  }

  /**
   * Returns how many columns are not continuous, and so are relaxed unless the solve is an integer
   * one.
   */
  public int relaxedColumnCount() {
    int count = 0;
    for (ColumnKind each : kind) {
      count += each == ColumnKind.CONTINUOUS ? 0 : 1;
    }
    return count;
  }

  /** Returns a column's first entry. */
  public int columnStart(int column) {
    return matrix.start[column];
  }

  /** Returns the entry after a column's last. */
  public int columnEnd(int column) {
    return matrix.start[column + 1];
  }

  /** Returns the row of an entry. */
  public int entryRow(int entry) {
    return matrix.row[entry];
  }

  /** Returns the coefficient of an entry, which is never zero. */
  public double entryValue(int entry) {
    return matrix.value[entry];
  }

  /** Returns the coefficient of a column in a row, zero if there is none. */
  public double coefficient(int row, int column) {
    Objects.checkIndex(row, rowCount());
    int entry = Arrays.binarySearch(matrix.row, columnStart(column), columnEnd(column), row);
    return entry < 0 ? 0 : matrix.value[entry];
  }

  /** Two models are equal when all their names, numbers and kinds are, in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Model that
        && name.equals(that.name)
        && objectiveName.equals(that.objectiveName)
        && sense == that.sense
        && objectiveConstant == that.objectiveConstant
        && Arrays.equals(rowNames.all(), that.rowNames.all())
        && Arrays.equals(rowLower, that.rowLower)
        && Arrays.equals(rowUpper, that.rowUpper)
        && Arrays.equals(columnNames.all(), that.columnNames.all())
        && Arrays.equals(cost, that.cost)
        && Arrays.equals(columnLower, that.columnLower)
        && Arrays.equals(columnUpper, that.columnUpper)
        && Arrays.equals(kind, that.kind)
        && matrix.sameAs(that.matrix);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, rowCount(), nonzeroCount(), Arrays.hashCode(cost));
  }

  @Override
  public String toString() {
    return "Model[%s: %s rows, %s columns, %s nonzeros]"
        .formatted(name, rowCount(), columnCount(), nonzeroCount());
  }
}
