package org.pivotlp.verification.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pivotlp.certificate.Answer;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/**
 * Tests a point against the kinds of its columns, and moves each value that passes to exactly what
 * its kind allows. Rows must be judged on that moved point: a switch of 1e-7 passes for zero here,
 * but lets 100 through a big M of 1e9.
 */
public final class Integrality {
  /**
   * At the default tolerance this gives 1e-5, within which CPLEX and Gurobi take a value as whole.
   */
  static final double TOLERANCE_FACTOR = 10;

  /** What a column's kind demands. */
  public enum Demand {
    INTEGER("integer columns that are not whole"),
    SEMI_CONTINUOUS("semi-continuous columns between 0 and their range");

    private final String description;

    Demand(String description) {
      this.description = description;
    }

    /** Returns what its misses are, in the plural. */
    public String description() {
      return description;
    }
  }

  /**
   * A value that its column's kind does not allow.
   *
   * @param wanted the nearest value that it does
   */
  public record Miss(Demand demand, String name, double found, double wanted) {
    /** Says what is wrong, as part of a sentence. */
    public String describe() {
      return "column "
          + name
          + " is "
          + found
          + (demand == Demand.INTEGER ? ", which is not whole" : ", between 0 and its range");
    }
  }

  private final Model model;
  private final int digits;
  private final double[] point;
  private final List<Miss> misses = new ArrayList<>();

  /** Tests values that were rounded to so many significant digits. */
  Integrality(Model model, double[] values, int digits, double tolerance) {
    this.model = model;
    this.digits = digits;
    point = values.clone();
    for (int column = 0; column < point.length; column++) {
      if (model.kind(column) != ColumnKind.CONTINUOUS) {
        test(column, tolerance);
      }
    }
    misses.sort(Comparator.comparingDouble(miss -> -Math.abs(miss.found() - miss.wanted())));
  }

  /** Returns the values that fail, the furthest off first. */
  List<Miss> misses() {
    return misses;
  }

  /** Returns the moved point; a value that fails stays where it was. The array is shared. */
  double[] point() {
    return point;
  }

  /**
   * Returns the linear program that is left when the point has made its choices: each integer is
   * fixed, as far as its printed digits tell it, and each semi-continuous column is off or on.
   */
  Model remainingProgram() {
    ModelBuilder rest = model.toBuilder();
    for (int column = 0; column < point.length; column++) {
      double value = point[column];
      boolean off = model.kind(column).isSemi() && value == 0 && !rangeHoldsZero(column);
      double lower = off ? 0 : model.declaredLower(column);
      double upper = off ? 0 : model.declaredUpper(column);
      if (model.kind(column).isInteger()) {
        double hidden = Math.floor(Answer.halfLastDigit(value, digits));
        lower = Math.min(value, Math.max(lower, value - hidden));
        upper = Math.max(value, Math.min(upper, value + hidden));
      }
      rest.setKind(column, ColumnKind.CONTINUOUS).setColumnBounds(column, lower, upper);
    }
    return rest.build();
  }

  private void test(int column, double tolerance) {
    double value = point[column];
    double wanted = model.kind(column).isInteger() ? Math.rint(value) : value;
    double edge = edgeOfRange(column);
    boolean inHole = wanted > Math.min(0, edge) && wanted < Math.max(0, edge);
    double allowed = TOLERANCE_FACTOR * tolerance;
    if (inHole) {
      wanted = Math.abs(value) < Math.abs(edge) / 2 ? 0 : edge;
      if (!model.kind(column).isInteger()) {
        // The edge is a bound, and may be missed as any other.
        allowed = Math.max(allowed, tolerance * Math.abs(wanted));
      }
    }
    if (Math.abs(value - wanted) <= allowed + Answer.halfLastDigit(value, digits)) {
      point[column] = wanted;
    } else {
      Demand demand = inHole ? Demand.SEMI_CONTINUOUS : Demand.INTEGER;
      misses.add(new Miss(demand, model.columnName(column), value, wanted + 0.0));
    }
  }

  /** Returns the end of a semi-continuous column's range that faces zero; 0 if there is no hole. */
  private double edgeOfRange(int column) {
    if (!model.kind(column).isSemi() || rangeHoldsZero(column)) {
      return 0;
    }
    double edge =
        model.declaredLower(column) > 0 ? model.declaredLower(column) : model.declaredUpper(column);
    return model.kind(column).isInteger() ? Math.copySign(Math.ceil(Math.abs(edge)), edge) : edge;
  }

  private boolean rangeHoldsZero(int column) {
    return model.declaredLower(column) <= 0 && model.declaredUpper(column) >= 0;
  }
}
