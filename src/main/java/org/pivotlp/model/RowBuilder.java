package org.pivotlp.model;

/** A row being written by {@link ModelBuilder#row}: its terms, and last its bounds. */
public final class RowBuilder {
  private final ModelBuilder model;
  private final int row;

  RowBuilder(ModelBuilder model, int row) {
    this.model = model;
    this.row = row;
  }

  /** Adds a multiple of a column, which must exist already. */
  public RowBuilder plus(double coefficient, String column) {
    int index = model.columnIndex(column);
    if (index < 0) {
      throw new IllegalArgumentException(model.columns.describeUnknown(column));
    }
    model.addCoefficient(row, index, coefficient);
    return this;
  }

  /** Ends the row with an upper bound. */
  public ModelBuilder atMost(double upper) {
    return between(Double.NEGATIVE_INFINITY, upper);
  }

  /** Ends the row with a lower bound. */
  public ModelBuilder atLeast(double lower) {
    return between(lower, Double.POSITIVE_INFINITY);
  }

  /** Ends the row as an equation. */
  public ModelBuilder equalTo(double value) {
    return between(value, value);
  }

  /** Ends the row with two bounds. */
  public ModelBuilder between(double lower, double upper) {
    return model.setRowBounds(row, lower, upper);
  }
}
