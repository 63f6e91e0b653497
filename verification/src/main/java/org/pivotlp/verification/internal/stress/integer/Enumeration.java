package org.pivotlp.verification.internal.stress.integer;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Program;

/**
 * Solves a small integer program by trying every choice, and shares nothing with branch and cut. A
 * choice is a value of an integer column, or off or on for a semi-continuous one. Where continuous
 * columns remain, each full set of choices is a linear program, whose answer is a checked one.
 */
public final class Enumeration {
  /** More sets of choices than this are not tried. */
  private static final double MOST_CHOICES = 1e6;

  /**
   * Above the rounding of a sum, and far below any real miss in the models of {@link
   * IntegerModelBuilder}.
   */
  private static final double MISS = 1e-6;

  private final Model model;
  private final double sign;
  private final double[] lower;
  private final double[] upper;
  private Status status = Status.INFEASIBLE;
  private double best = Double.POSITIVE_INFINITY;

  private Enumeration(Model model) {
    this.model = model;
    sign = Program.signOf(model);
    lower = IntStream.range(0, model.columnCount()).mapToDouble(model::columnLower).toArray();
    upper = IntStream.range(0, model.columnCount()).mapToDouble(model::columnUpper).toArray();
  }

  /** Returns the status and the optimum; a numerical failure if the model has too many choices. */
  public static Solution solve(Model model) {
    double choices = 1;
    for (int column = 0; column < model.columnCount(); column++) {
      double values =
          model.kind(column).isInteger()
              ? model.declaredUpper(column) - model.declaredLower(column) + 1
              : 1;
      choices *= Math.max(1, values) + (model.kind(column).isSemi() ? 1 : 0);
    }
    if (choices > MOST_CHOICES) {
      return Solution.builder(model, Status.NUMERICAL_FAILURE).build();
    }
    Enumeration enumeration = new Enumeration(model);
    enumeration.choose(0);
    return Solution.builder(model, enumeration.status)
        .objective(enumeration.sign * enumeration.best)
        .build();
  }

  private void choose(int column) {
    if ((status != Status.INFEASIBLE && status != Status.OPTIMAL) || !rowsCanHold()) {
      return;
    }
    if (column == model.columnCount()) {
      evaluate();
      return;
    }
    if (model.kind(column).isSemi()) {
      restrict(column, 0, 0);
    }
    if (model.kind(column).isInteger()) {
      for (long value = (long) Math.ceil(model.declaredLower(column));
          (double) value <= model.declaredUpper(column);
          value++) {
        restrict(column, (double) value, (double) value);
      }
    } else {
      restrict(column, model.declaredLower(column), model.declaredUpper(column));
    }
    lower[column] = model.columnLower(column);
    upper[column] = model.columnUpper(column);
  }

  private void restrict(int column, double from, double to) {
    lower[column] = from;
    upper[column] = to;
    choose(column + 1);
  }

  private boolean rowsCanHold() {
    double[] least = new double[model.rowCount()];
    double[] most = new double[model.rowCount()];
    for (int column = 0; column < lower.length; column++) {
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        double value = model.entryValue(entry);
        least[model.entryRow(entry)] += value * (value > 0 ? lower : upper)[column];
        most[model.entryRow(entry)] += value * (value > 0 ? upper : lower)[column];
      }
    }
    for (int row = 0; row < least.length; row++) {
      if (least[row] > model.rowUpper(row) + MISS || most[row] < model.rowLower(row) - MISS) {
        return false;
      }
    }
    return true;
  }

  private void evaluate() {
    if (Arrays.equals(lower, upper)) {
      keep(
          model.objectiveConstant()
              + IntStream.range(0, lower.length)
                  .mapToDouble(column -> model.cost(column) * lower[column])
                  .sum());
      return;
    }
    ModelBuilder rest = model.toBuilder();
    for (int column = 0; column < lower.length; column++) {
      rest.setKind(column, ColumnKind.CONTINUOUS)
          .setColumnBounds(column, lower[column], upper[column]);
    }
    Solution solution = new SimplexSolver().solve(rest.build());
    if (solution.status() == Status.OPTIMAL) {
      keep(solution.objective());
    } else if (solution.status() != Status.INFEASIBLE) {
      status = solution.status();
    }
  }

  private void keep(double objective) {
    status = Status.OPTIMAL;
    best = Math.min(best, sign * objective);
  }
}
