package org.pivotlp.classroom.arithmetic;

/** The nonzeros of a column of the standard form. */
public final class Column {
  public final String name;
  public final int[] rows;
  public final double[] values;

  public Column(String name, int[] rows, double[] values) {
    this.name = name;
    this.rows = rows;
    this.values = values;
  }

  public static Column single(String name, int row, double value) {
    return new Column(name, new int[] {row}, new double[] {value});
  }

  public boolean isUnit() {
    return rows.length == 1 && values[0] == 1;
  }
}
