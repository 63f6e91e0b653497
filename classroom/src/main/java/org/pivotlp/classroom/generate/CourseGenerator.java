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
  /** The sizes and the range of the course's own files. */
  private static final int ROWS = 10;

  private static final int DECISIONS = 14;
  private static final int EQUATIONS = 4;
  private static final int LARGEST = 100;

  /** The row after the equations has only positive entries, and so bounds the region. */
  private static final int BUDGET_ROW = EQUATIONS;

  /** With this much less budget than the point of ones needs, the other rows can seldom be met. */
  private static final int SHORT_BUDGET_DIVISOR = 4;

  private final NumPyRandom random;

  CourseGenerator(long seed) {
    random = new NumPyRandom(seed);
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
    for (int row = 0; row < ROWS; row++) {
      boolean budget = !unbounded && row == BUDGET_ROW;
      int[] entries = numbers(budget ? LARGEST / 2 : -LARGEST);
      while (Arrays.stream(entries).sum() <= 0) {
        entries = numbers(-LARGEST);
      }
      int sum = Arrays.stream(entries).sum();
      int slack = unbounded ? -1 : row < EQUATIONS ? 0 : budget ? 1 : 2 * random.between(0, 1) - 1;
      int side = budget && aim == Status.INFEASIBLE ? sum / SHORT_BUDGET_DIVISOR : sum + slack;
      model.addRow("r" + (row + 1), side, side);
      for (int column = 0; column < DECISIONS; column++) {
        model.addCoefficient(row, column, entries[column]);
      }
      if (slack != 0) {
        model.addCoefficient(row, addColumn(model, 0), slack);
      }
    }
    return model.build();
  }

  private int[] numbers(int least) {
    int[] numbers = new int[DECISIONS];
    Arrays.setAll(numbers, column -> random.between(least, LARGEST));
    return numbers;
  }

  private static int addColumn(ModelBuilder model, int cost) {
    return model.addColumn("x" + (model.columnCount() + 1), cost, 0, Double.POSITIVE_INFINITY);
  }
}
