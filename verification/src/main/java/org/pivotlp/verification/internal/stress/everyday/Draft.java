package org.pivotlp.verification.internal.stress.everyday;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** A minimisation whose every number can still be read and changed. */
final class Draft {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A row or a column. */
  static class Bounded {
    double lower;
    double upper;

    Bounded(double lower, double upper) {
      this.lower = lower;
      this.upper = upper;
    }
  }

  static final class Column extends Bounded {
    double cost;

    Column(double cost, double lower, double upper) {
      super(lower, upper);
      this.cost = cost;
    }
  }

  static final class Row extends Bounded {
    /** The coefficients by column, in an order that is the same on every run. */
    final Map<Integer, Double> terms = new TreeMap<>();

    Row(double lower, double upper) {
      super(lower, upper);
    }

    Row with(int column, double coefficient) {
      terms.put(column, coefficient);
      return this;
    }
  }

  final List<Column> columns = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();

  int column(double cost, double lower, double upper) {
    columns.add(new Column(cost, lower, upper));
    return columns.size() - 1;
  }

  int column(double cost) {
    return column(cost, 0, INFINITY);
  }

  Row row(double lower, double upper) {
    Row row = new Row(lower, upper);
    rows.add(row);
    return row;
  }

  Row atLeast(double bound) {
    return row(bound, INFINITY);
  }

  Row atMost(double bound) {
    return row(-INFINITY, bound);
  }

  Row equalTo(double bound) {
    return row(bound, bound);
  }

  /** Returns the model; a maximisation gets the costs with their signs turned. */
  Model build(String name, Sense sense) {
    ModelBuilder model = Model.builder().name(name).sense(sense);
    for (Column column : columns) {
      double cost = sense == Sense.MINIMIZE ? column.cost : 0 - column.cost;
      model.addColumn("x" + model.columnCount(), cost, column.lower, column.upper);
    }
    for (Row row : rows) {
      int index = model.addRow("r" + model.rowCount(), row.lower, row.upper);
      row.terms.forEach((column, coefficient) -> model.addCoefficient(index, column, coefficient));
    }
    return model.build();
  }
}
