package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/**
 * The dual of a model, by the textbook's table. It has a variable y per constraint and a row per
 * variable, and at an optimum y holds the model's shadow prices.
 *
 * <pre>{@code
 * maximise              minimise
 * row <=, >=, =         y >= 0, y <= 0, y free
 * x >= 0, x <= 0, free  row >=, <=, =
 * }</pre>
 *
 * <p>The table is read from either side. A ranged row counts as two constraints, and a bound that
 * is more than a sign restriction as one.
 */
final class DualModel {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Model primal;
  private final ModelBuilder builder = Model.builder();
  private final List<Step.Counterpart> counterparts = new ArrayList<>();

  /** 1 if the model maximises, and -1 if it minimises. */
  private final int direction;

  final Model model;

  DualModel(Model primal) {
    this.primal = primal;
    direction = primal.sense() == Sense.MAXIMIZE ? 1 : -1;
    builder
        .sense(direction > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE)
        .objectiveConstant(primal.objectiveConstant());
    List<List<Integer>> variablesOfRows = new ArrayList<>();
    for (int row = 0; row < primal.rowCount(); row++) {
      variablesOfRows.add(
          addVariables(primal.rowName(row), false, primal.rowLower(row), primal.rowUpper(row)));
    }
    for (int column = 0; column < primal.columnCount(); column++) {
      addRow(column);
      for (int entry = primal.columnStart(column); entry < primal.columnEnd(column); entry++) {
        for (int variable : variablesOfRows.get(primal.entryRow(entry))) {
          builder.addCoefficient(column, variable, primal.entryValue(entry));
        }
      }
    }
    model = builder.build();
  }

  Step.Dual describe() {
    return new Step.Dual(
        ModelText.describe(model), ModelText.fits(model) ? counterparts : List.of());
  }

  /** Adds what the result for the dual says about the model. */
  static Step.Result interpret(Step.Result result) {
    return switch (result.status()) {
      case OPTIMAL ->
          result.withRemark(
              "By strong duality the model has the same optimum, at the shadow prices of the"
                  + " dual's rows.");
      case UNBOUNDED -> result.withRemark("By weak duality the model is infeasible.");
      case INFEASIBLE -> result.withRemark("So the model is unbounded, or infeasible too.");
      default -> result;
    };
  }

  /** Adds the row of one of the model's variables, and the dual variables of its bounds. */
  private void addRow(int column) {
    String name = primal.columnName(column);
    double lower = primal.columnLower(column);
    double upper = primal.columnUpper(column);
    int sign = lower == 0 ? 1 : upper == 0 ? -1 : 0;
    int side = sign * direction;
    double cost = primal.cost(column);
    builder.addRow(name, side < 0 ? -INFINITY : cost, side > 0 ? INFINITY : cost);
    counterparts.add(
        new Step.Counterpart(restriction(name, sign), "row " + name + " is " + relation(side)));
    for (int variable :
        addVariables(name, true, sign > 0 ? -INFINITY : lower, sign < 0 ? INFINITY : upper)) {
      builder.addCoefficient(column, variable, 1);
    }
  }

  /** Adds a dual variable for each limit of a row or of a variable, and returns their indices. */
  private List<Integer> addVariables(String name, boolean isBound, double lower, double upper) {
    if (lower == upper) {
      return List.of(addVariable(name, isBound, isBound ? "_fixed" : "", 0, lower));
    }
    boolean suffixed = isBound || (Double.isFinite(lower) && Double.isFinite(upper));
    List<Integer> variables = new ArrayList<>();
    if (Double.isFinite(lower)) {
      variables.add(addVariable(name, isBound, suffixed ? "_min" : "", 1, lower));
    }
    if (Double.isFinite(upper)) {
      variables.add(addVariable(name, isBound, suffixed ? "_max" : "", -1, upper));
    }
    return variables;
  }

  /** The side is 1 for "at least", -1 for "at most" and 0 for an equation. */
  private int addVariable(String origin, boolean isBound, String suffix, int side, double limit) {
    String name = "y_" + origin + suffix;
    // A row may be called x_max already.
    while (builder.columnIndex(name) >= 0) {
      name += "_";
    }
    int sign = -side * direction;
    String constraint =
        isBound
            ? "bound "
                + ModelText.limited(
                    origin, side < 0 ? -INFINITY : limit, side > 0 ? INFINITY : limit)
            : "row " + origin + " is " + relation(side);
    counterparts.add(new Step.Counterpart(constraint, restriction(name, sign)));
    return builder.addColumn(name, limit, sign > 0 ? 0 : -INFINITY, sign < 0 ? 0 : INFINITY);
  }

  private static String restriction(String variable, int sign) {
    return variable + (sign == 0 ? " free" : " " + relation(sign) + " 0");
  }

  private static String relation(int side) {
    return side > 0 ? ">=" : side < 0 ? "<=" : "=";
  }
}
