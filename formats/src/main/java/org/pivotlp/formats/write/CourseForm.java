package org.pivotlp.formats.write;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** A model's relaxation as "minimise c'x subject to Ax = b, x nonnegative", and the way back. */
final class CourseForm {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** How the objective and the variables follow from x; empty if they are the same. */
  final List<String> statement = new ArrayList<>();

  final Model form;
  private final Model model;
  private final ModelBuilder result = Model.builder();
  private final int sign;
  private final int[] rowOf;
  private final List<Double> sides = new ArrayList<>();
  private final List<Cap> caps = new ArrayList<>();
  private double constant;
  private boolean changed;

  private record Cap(int column, double width) {}

  CourseForm(Model model) throws UnwritableException {
    this.model = model;
    sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
    constant = model.objectiveConstant();
    rowOf = new int[model.rowCount()];
    for (int row = 0; row < model.rowCount(); row++) {
      double side =
          Double.isFinite(model.rowLower(row)) ? model.rowLower(row) : model.rowUpper(row);
      rowOf[row] = Double.isFinite(side) ? addRow(side) : -1;
    }
    for (int column = 0; column < model.columnCount(); column++) {
      substitute(column);
    }
    addSlacks();
    for (int row = 0; row < sides.size(); row++) {
      result.setRowBounds(row, finite(sides.get(row)), sides.get(row));
    }
    form = result.build();
    changed |= sign < 0 || constant != 0 || form.columnCount() != model.columnCount();
    if (changed) {
      String sum = NumberText.of(finite(constant)) + (sign < 0 ? " - z" : " + z");
      statement.add(0, "objective = " + sum + ", where z is the minimum of c'x");
    } else {
      statement.clear();
    }
  }

  private void substitute(int column) {
    double lower = model.columnLower(column);
    double upper = model.columnUpper(column);
    double shift = Double.isFinite(lower) ? lower : Double.isFinite(upper) ? upper : 0;
    boolean mirrored = Double.isInfinite(lower) && Double.isFinite(upper);
    int first = copy(column, mirrored ? -1 : 1);
    String value = (mirrored ? "- x" : shift == 0 ? "x" : "+ x") + (first + 1);
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      value += " - x" + (copy(column, -1) + 1);
    } else if (Double.isFinite(lower) && Double.isFinite(upper)) {
      caps.add(new Cap(first, upper - lower));
    }
    if (shift != 0) {
      value = NumberText.of(shift) + " " + value;
      constant += shift * model.cost(column);
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        int row = rowOf[model.entryRow(entry)];
        if (row >= 0) {
          sides.set(row, sides.get(row) - shift * model.entryValue(entry));
        }
      }
    }
    changed |= !value.equals(model.columnName(column));
    statement.add(RoundTripComments.escape(model.columnName(column)) + " = " + value);
  }

  private int copy(int column, int direction) {
    int added = addColumn(sign * direction * model.cost(column));
    for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
      int row = rowOf[model.entryRow(entry)];
      if (row >= 0) {
        result.addCoefficient(row, added, direction * model.entryValue(entry));
      }
    }
    return added;
  }

  private void addSlacks() {
    for (int row = 0; row < model.rowCount(); row++) {
      double lower = model.rowLower(row);
      double upper = model.rowUpper(row);
      if (rowOf[row] >= 0 && lower != upper) {
        int slack = addColumn(0);
        result.addCoefficient(rowOf[row], slack, Double.isFinite(lower) ? -1 : 1);
        if (MpsRange.isNeeded(lower, upper)) {
          caps.add(new Cap(slack, upper - lower));
        }
      }
    }
    for (Cap cap : caps) {
      int row = addRow(cap.width());
      result.addCoefficient(row, cap.column(), 1).addCoefficient(row, addColumn(0), 1);
    }
    // The format has no way to print an empty matrix.
    if (result.rowCount() == 0) {
      addRow(0);
    }
    if (result.columnCount() == 0) {
      addColumn(0);
    }
  }

  private int addRow(double side) {
    sides.add(side);
    return result.addRow("r" + sides.size(), 0, 0);
  }

  private int addColumn(double cost) {
    return result.addColumn("x" + (result.columnCount() + 1), cost, 0, INFINITY);
  }

  private static double finite(double value) throws UnwritableException {
    if (!(Math.abs(value) < Numbers.INFINITE_BOUND)) {
      throw new UnwritableException(
          "the standard form needs a right side or constant of 1e20 or more; write MPS or LP");
    }
    return value;
  }
}
