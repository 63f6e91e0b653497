package org.pivotlp.formats.text;

import java.util.Arrays;
import java.util.BitSet;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.ModelBuilder;

/** The bounds and kinds that a file gives its columns, and where it gives them. */
public final class ColumnBounds {
  private final BitSet integer = new BitSet();
  private final BitSet semi = new BitSet();
  private double[] lower = new double[0];
  private double[] upper = new double[0];

  /** No bound can stand at offset 0, so 0 means that none was given. */
  private int[] lowerOffset = new int[0];

  private int[] upperOffset = new int[0];

  /** Sets a lower bound, given at this offset. */
  public void setLower(int column, double value, int offset) {
    reserve(column);
    lower[column] = value;
    lowerOffset[column] = offset;
  }

  /** Sets an upper bound, given at this offset. */
  public void setUpper(int column, double value, int offset) {
    reserve(column);
    upper[column] = value;
    upperOffset[column] = offset;
  }

  /** Declares a column integer. */
  public void setInteger(int column) {
    integer.set(column);
  }

  /** Declares that a column may also be zero. */
  public void setSemi(int column) {
    semi.set(column);
  }

  /** Returns whether a lower bound was given. */
  public boolean hasLower(int column) {
    return column < lower.length && lowerOffset[column] != 0;
  }

  /** Returns whether an upper bound was given. */
  public boolean hasUpper(int column) {
    return column < upper.length && upperOffset[column] != 0;
  }

  /** Returns whether the only bound is an upper one below the default lower bound. */
  public boolean hasOnlyNegativeUpper(int column) {
    return !hasLower(column) && upper(column) < 0;
  }

  /** Returns the lower bound, 0 by default. */
  public double lower(int column) {
    return hasLower(column) ? lower[column] : 0;
  }

  /** Returns the upper bound, infinite by default. */
  public double upper(int column) {
    return hasUpper(column) ? upper[column] : Double.POSITIVE_INFINITY;
  }

  /** Returns where the last of a column's bounds was given; it must have one. */
  public int offset(int column) {
    return Math.max(lowerOffset[column], upperOffset[column]);
  }

  /** Passes the bounds and kinds on to the model's columns. */
  public void applyTo(ModelBuilder model) {
    for (int column = 0; column < model.columnCount(); column++) {
      if (hasLower(column) || hasUpper(column)) {
        model.setColumnBounds(column, lower(column), upper(column));
      }
      if (semi.get(column)) {
        model.setKind(
            column, integer.get(column) ? ColumnKind.SEMI_INTEGER : ColumnKind.SEMI_CONTINUOUS);
      } else if (integer.get(column)) {
        model.setKind(column, ColumnKind.INTEGER);
      }
    }
  }

  private void reserve(int column) {
    if (column >= lower.length) {
      int capacity = 2 * column + 16;
      lower = Arrays.copyOf(lower, capacity);
      upper = Arrays.copyOf(upper, capacity);
      lowerOffset = Arrays.copyOf(lowerOffset, capacity);
      upperOffset = Arrays.copyOf(upperOffset, capacity);
    }
  }
}
