package org.pivotlp;

import java.util.Random;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** Models for the tests of all packages. */
public final class TestModels {
  public static final double INF = Double.POSITIVE_INFINITY;

  private TestModels() {}

  /** Optimises over x >= 0; each row is its lower bound, its coefficients and its upper bound. */
  public static Model dense(Sense sense, double[] cost, double[]... rows) {
    ModelBuilder builder = Model.builder().sense(sense);
    for (int column = 0; column < cost.length; column++) {
      builder.addColumn("x" + column, cost[column], 0, INF);
    }
    for (double[] row : rows) {
      int index = builder.addRow("r" + builder.rowCount(), row[0], row[row.length - 1]);
      for (int column = 0; column < cost.length; column++) {
        builder.addCoefficient(index, column, row[column + 1]);
      }
    }
    return builder.build();
  }

  public static double[] of(double... numbers) {
    return numbers;
  }

  /** The optimum is 36 at (2, 6), with duals (0, 1.5, 1). */
  public static Model plants() {
    return dense(
        Sense.MAXIMIZE, of(3, 5), of(-INF, 1, 0, 4), of(-INF, 0, 2, 12), of(-INF, 3, 2, 18));
  }

  /** Small whole numbers around a feasible point, so that ties and tight bounds are common. */
  public static Model random(Random random, int rows, int columns, double density) {
    ModelBuilder builder = Model.builder().sense(Sense.values()[random.nextInt(2)]);
    double[] point = new double[columns];
    double open = random.nextDouble() * 0.6;
    for (int column = 0; column < columns; column++) {
      point[column] = random.nextInt(7) - 2;
      builder.addColumn(
          "x" + column,
          random.nextInt(9) - 4,
          point[column] - slack(random, open / 2),
          point[column] + slack(random, open));
    }
    for (int row = 0; row < rows; row++) {
      builder.addRow("r" + row, 0, 0);
      double activity = random.nextInt(12 * rows) == 0 ? 9 : 0;
      for (int column = 0; column < columns; column++) {
        if (random.nextDouble() < density) {
          int value = random.nextInt(9) - 4;
          builder.addCoefficient(row, column, value);
          activity += value * point[column];
        }
      }
      boolean equation = random.nextInt(3) == 0;
      builder.setRowBounds(
          row,
          equation ? activity : activity - slack(random, 0.4),
          equation ? activity : activity + slack(random, 0.4));
    }
    return builder.build();
  }

  private static double slack(Random random, double chanceOfNoBound) {
    return random.nextDouble() < chanceOfNoBound ? INF : random.nextInt(4);
  }
}
