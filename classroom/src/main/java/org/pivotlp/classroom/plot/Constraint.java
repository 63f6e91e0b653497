package org.pivotlp.classroom.plot;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.classroom.plot.HalfPlane.Vector;
import org.pivotlp.classroom.step.LinearSum;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.model.Model;

/** A row of a model in two variables, or the bounds of one variable. */
record Constraint(String label, Vector normal, double lower, double upper, boolean isBound) {
  static List<Constraint> allOf(Model model) {
    List<Constraint> all = new ArrayList<>();
    for (int row = 0; row < model.rowCount(); row++) {
      Vector normal = new Vector(model.coefficient(row, 0), model.coefficient(row, 1));
      double lower = model.rowLower(row);
      double upper = model.rowUpper(row);
      String label = model.rowName(row) + ": " + relation(model, normal, lower, upper);
      all.add(new Constraint(label, normal, lower, upper, false));
    }
    for (int column = 0; column < 2; column++) {
      Vector normal = new Vector(1 - column, column);
      double lower = model.columnLower(column);
      double upper = model.columnUpper(column);
      all.add(new Constraint(relation(model, normal, lower, upper), normal, lower, upper, true));
    }
    all.removeIf(each -> Double.isInfinite(each.lower) && Double.isInfinite(each.upper));
    return all;
  }

  /** Returns none for a row without coefficients, which has no line. */
  List<HalfPlane> halfPlanes() {
    List<HalfPlane> planes = new ArrayList<>();
    if (normal.length() > 0 && Double.isFinite(upper)) {
      planes.add(HalfPlane.of(normal, upper));
    }
    if (normal.length() > 0 && Double.isFinite(lower)) {
      planes.add(HalfPlane.of(normal.times(-1), -lower));
    }
    return planes;
  }

  private static String relation(Model model, Vector normal, double lower, double upper) {
    String sum = sum(model, normal);
    if (lower == upper) {
      return sum + " = " + Quantity.of(upper);
    }
    if (Double.isInfinite(upper)) {
      return sum + " ≥ " + Quantity.of(lower);
    }
    return (Double.isFinite(lower) ? Quantity.of(lower) + " ≤ " : "")
        + (sum + " ≤ " + Quantity.of(upper));
  }

  private static String sum(Model model, Vector normal) {
    return new LinearSum()
        .plus(Quantity.of(normal.x()).toString(), model.columnName(0))
        .plus(Quantity.of(normal.y()).toString(), model.columnName(1))
        .toString();
  }
}
