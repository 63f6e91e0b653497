package org.pivotlp.classroom.generate;

import java.util.Arrays;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Status;

/**
 * Draws problems "minimise c'x subject to Ax = b, x nonnegative" in whole numbers. The right-hand
 * sides are set around the point at which every decision variable is 1.
 */
final class CourseGenerator {
  /** The range of the course's own files. */
  private static final int LARGEST = 100;

  /** With this much less budget than the point of ones needs, the other rows can seldom be met. */
  private static final int SHORT_BUDGET_DIVISOR = 4;

  private final NumPyRandom random;
  private final CourseSize size;

  CourseGenerator(long seed, CourseSize size) {
    random = new NumPyRandom(seed);
    this.size = size;
  }

  /** Returns a problem that is surely optimal, surely unbounded, or most likely infeasible. */
  Model draw(Status aim) {
    boolean unbounded = aim == Status.UNBOUNDED;
    ModelBuilder model = Model.builder();
    int[] costs = numbers(-LARGEST);
    // With only rows "at least", all of positive sum, the ones are a ray; this makes it fall.
    while (unbounded && Arrays.stream(costs).sum() >= 0) {
      costs = numbers(-LARGEST);
    }
    for (int cost : costs) {
      addColumn(model, cost);
    }
    for (int row = 0; row < size.rows(); row++) {
      // The row after the equations has only positive entries, and so bounds the region.
      boolean budget = !unbounded && row == size.equations();
      int[] entries = numbers(budget ? LARGEST / 2 : -LARGEST);
      while (Arrays.stream(entries).sum() <= 0) {
        entries = numbers(-LARGEST);
      }
      int sum = Arrays.stream(entries).sum();
      int slack =
          unbounded ? -1 : row < size.equations() ? 0 : budget ? 1 : 2 * random.between(0, 1) - 1;
      int side = budget && aim == Status.INFEASIBLE ? sum / SHORT_BUDGET_DIVISOR : sum + slack;
      model.addRow("r" + (row + 1), side, side);
      for (int column = 0; column < size.decisions(); column++) {
        model.addCoefficient(row, column, entries[column]);
      }
      if (slack != 0) {
        model.addCoefficient(row, addColumn(model, 0), slack);
      }
    }
    return model.build();
  }

  /**
   * Returns a surely infeasible problem, for sizes at which a short budget seldom does it. Its last
   * row asks for more than the budget, with entries that are no larger than the budget's.
   */
  Model drawContradiction() {
    Model drawn = draw(Status.INFEASIBLE);
    ModelBuilder model = drawn.toBuilder();
    int budget = size.equations();
    int last = size.rows() - 1;
    for (int column = 0; column < size.decisions(); column++) {
      double excess = drawn.coefficient(last, column) - drawn.coefficient(budget, column);
      model.addCoefficient(last, column, -Math.max(excess, 0));
    }
    int slack = drawn.columnCount() - 1;
    model.addCoefficient(last, slack, -1 - drawn.coefficient(last, slack));
    double side = drawn.rowUpper(budget) + random.between(1, LARGEST);
    return model.setRowBounds(last, side, side).build();
  }

  private int[] numbers(int least) {
    int[] numbers = new int[size.decisions()];
    Arrays.setAll(numbers, column -> random.between(least, LARGEST));
    return numbers;
  }

  private static int addColumn(ModelBuilder model, int cost) {
    return model.addColumn("x" + (model.columnCount() + 1), cost, 0, Double.POSITIVE_INFINITY);
  }
}
