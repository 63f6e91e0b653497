package org.pivotlp.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The status of every column and row in a basic solution. Immutable. */
public final class Basis {
  private final BasisStatus[] columns;
  private final BasisStatus[] rows;

  private Basis(BasisStatus[] columns, BasisStatus[] rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns the basis with these statuses, in the model's order. */
  public static Basis of(List<BasisStatus> columns, List<BasisStatus> rows) {
    return new Basis(columns.toArray(new BasisStatus[0]), rows.toArray(new BasisStatus[0]));
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return columns.length;
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rows.length;
  }

  /** Returns where a column's value stands. */
  public BasisStatus columnStatus(int column) {
    return columns[column];
  }

  /** Returns where a row's activity stands. */
  public BasisStatus rowStatus(int row) {
    return rows[row];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Basis that
        && Arrays.equals(columns, that.columns)
        && Arrays.equals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + Arrays.hashCode(rows);
  }

  @Override
  public String toString() {
    return "Basis[" + rows.length + " rows, " + columns.length + " columns]";
  }
}
