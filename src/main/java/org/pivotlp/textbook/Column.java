package org.pivotlp.textbook;

/** The nonzeros of a column of the standard form. */
final class Column {
  final String name;
  final int[] rows;
  final double[] values;

  Column(String name, int[] rows, double[] values) {
    this.name = name;
    this.rows = rows;
    this.values = values;
  }

  static Column single(String name, int row, double value) {
    return new Column(name, new int[] {row}, new double[] {value});
  }

  boolean isUnit() {
    return rows.length == 1 && values[0] == 1;
  }
}
