package org.pivotlp.classroom.method;

import java.util.Random;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/** Random models with every kind of row and bound. Small whole numbers make ties common. */
final class SmallModels {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private SmallModels() {}

  static Model draw(Random random, int mostRows, int mostColumns) {
    ModelBuilder builder =
        Model.builder().sense(Sense.values()[random.nextInt(2)]).objectiveConstant(2);
    int rows = random.nextInt(mostRows + 1);
    for (int row = 0; row < rows; row++) {
      double[] limits = limits(random);
      builder.addRow("r" + row, limits[0], limits[1]);
    }
    for (int column = random.nextInt(mostColumns); column >= 0; column--) {
      double[] limits = random.nextBoolean() ? new double[] {0, INFINITY} : limits(random);
      int index = builder.addColumn("x" + column, random.nextInt(5) - 2, limits[0], limits[1]);
      for (int row = 0; row < rows; row++) {
        builder.addCoefficient(row, index, random.nextInt(6) - 2);
      }
    }
    return builder.build();
  }

  private static double[] limits(Random random) {
    double lower = random.nextInt(5) - 2;
    double upper = lower + random.nextInt(3);
    return new double[] {
      random.nextInt(3) == 0 ? -INFINITY : lower, random.nextInt(3) == 0 ? INFINITY : upper
    };
  }
}
