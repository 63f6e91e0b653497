package org.pivotlp.model;

import org.jspecify.annotations.Nullable;

/** Assembles a {@link Solution}; for implementations of {@link Solver}. Arrays are copied. */
public final class SolutionBuilder {
  final Model model;
  final Status status;
  double objective = Double.NaN;
  long iterations;
  double seconds;
  String message = "";
  boolean integer;
  double bound = Double.NaN;
  long nodes;
  double @Nullable [] values;
  double @Nullable [] activities;
  double @Nullable [] duals;
  double @Nullable [] reducedCosts;
  double @Nullable [] farkas;
  double @Nullable [] ray;
  double @Nullable [] reached;
  boolean reachedIsFeasible;
  @Nullable Basis basis;

  SolutionBuilder(Model model, Status status) {
    this.model = model;
    this.status = status;
  }

  /**
   * Sets the objective of the optimum or of a search's best point, in the model's sense and with
   * its constant.
   */
  public SolutionBuilder objective(double value) {
    objective = value + 0.0;
    return this;
  }

  /**
   * Says that the kinds of the columns were honoured, in a search of so many nodes. Any values must
   * then be feasible.
   *
   * @param objectiveBound what no point can beat, in the model's sense; NaN if nothing is known
   */
  public SolutionBuilder search(long nodeCount, double objectiveBound) {
    integer = true;
    nodes = nodeCount;
    bound = objectiveBound + 0.0;
    return this;
  }

  /** Sets the number of iterations. */
  public SolutionBuilder iterations(long count) {
    iterations = count;
    return this;
  }

  /** Sets the time that the solve took. */
  public SolutionBuilder seconds(double time) {
    seconds = time;
    return this;
  }

  /** Sets a remark, such as the cause of a failure. */
  public SolutionBuilder message(String remark) {
    message = remark;
    return this;
  }

  /** Sets the columns' values, and the activities {@code Ax} that follow from them. */
  public SolutionBuilder values(double[] columnValues) {
    double[] point = copy(columnValues, model.columnCount());
    double[] sums = new double[model.rowCount()];
    for (int column = 0; column < point.length; column++) {
      double value = point[column];
      if (value != 0) {
        for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
          sums[model.entryRow(entry)] += model.entryValue(entry) * value;
        }
      }
    }
    values = point;
    activities = sums;
    return this;
  }

  /** Sets the rows' duals, and the reduced costs {@code c - A'y} that follow from them. */
  public SolutionBuilder duals(double[] rowDuals) {
    double[] prices = copy(rowDuals, model.rowCount());
    double[] reduced = new double[model.columnCount()];
    for (int column = 0; column < reduced.length; column++) {
      double sum = model.cost(column);
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        sum -= model.entryValue(entry) * prices[model.entryRow(entry)];
      }
      reduced[column] = sum;
    }
    duals = prices;
    reducedCosts = reduced;
    return this;
  }

  /** Sets the rows' multipliers that prove infeasibility; see {@link Solution#farkasMultiplier}. */
  public SolutionBuilder farkasProof(double[] multipliers) {
    farkas = copy(multipliers, model.rowCount());
    return this;
  }

  /** Sets the direction that proves unboundedness. */
  public SolutionBuilder ray(double[] direction) {
    ray = copy(direction, model.columnCount());
    return this;
  }

  /** Sets the point at which a limit stopped a linear solve; see {@link Solution#pointReached}. */
  public SolutionBuilder pointReached(double[] columnValues, boolean feasible) {
    reached = copy(columnValues, model.columnCount());
    reachedIsFeasible = feasible;
    return this;
  }

  /** Sets the final basis. */
  public SolutionBuilder basis(Basis finalBasis) {
    checkLength(finalBasis.columnCount(), model.columnCount());
    checkLength(finalBasis.rowCount(), model.rowCount());
    basis = finalBasis;
    return this;
  }

  /** Returns the solution. */
  public Solution build() {
    return new Solution(this);
  }

  /** Adding zero turns -0.0, which would print as such, into 0.0. */
  private static double[] copy(double[] numbers, int expectedLength) {
    checkLength(numbers.length, expectedLength);
    double[] copy = new double[numbers.length];
    for (int index = 0; index < copy.length; index++) {
      copy[index] = numbers[index] + 0.0;
    }
    return copy;
  }

  private static void checkLength(int length, int expected) {
    if (length != expected) {
      throw new IllegalArgumentException("expected " + expected + " entries, not " + length);
    }
  }
}
