package org.pivotlp.presolve;

import java.util.SplittableRandom;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/**
 * Small sparse models with short lines, parallel lines and many ties, so that every rule finds work
 * and meets degenerate cases. Bounds are laid around a point and costs around a dual point, which
 * gives an optimum; some models are then spoilt on one side or both.
 */
final class ReducibleModel {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] ENTRIES = {1, -1, 1, -1, 2, -2, 3, -0.5};

  /** Not powers of two, so that ties hold only to within rounding. */
  private static final double[] UNITS = {1, 0.1, 0.3, 7, 30};

  private final SplittableRandom random;
  private final int rows;
  private final int columns;
  private final double[][] matrix;
  private final boolean awkwardUnits;

  private ReducibleModel(long seed) {
    random = new SplittableRandom(seed);
    int size = random.nextInt(4) == 0 ? 20 : 7;
    rows = 1 + random.nextInt(size);
    columns = 1 + random.nextInt(size + 2);
    matrix = new double[rows][columns];
    awkwardUnits = random.nextBoolean();
  }

  static Model of(long seed) {
    ReducibleModel generator = new ReducibleModel(seed);
    generator.fillMatrix();
    return generator.build();
  }

  private void fillMatrix() {
    for (double[] row : matrix) {
      for (int count = random.nextInt(6); count > 0; count--) {
        row[random.nextInt(columns)] = pick(ENTRIES);
      }
    }
    for (int copies = random.nextInt(3); copies > 0; copies--) {
      double[] source = matrix[random.nextInt(rows)];
      double[] target = matrix[random.nextInt(rows)];
      double ratio = pick(ENTRIES);
      for (int column = 0; column < columns; column++) {
        target[column] = ratio * source[column];
      }
    }
    for (int copies = random.nextInt(3); copies > 0; copies--) {
      int source = random.nextInt(columns);
      int target = random.nextInt(columns);
      double ratio = pick(ENTRIES);
      for (double[] row : matrix) {
        row[target] = ratio * row[source];
      }
    }
  }

  private Model build() {
    boolean spoilRows = random.nextInt(6) == 0;
    boolean spoilCosts = random.nextInt(5) == 0;
    int sign = random.nextBoolean() ? 1 : -1;
    ModelBuilder model =
        Model.builder()
            .sense(sign > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE)
            .objectiveConstant(random.nextInt(3));
    int[] point = random.ints(columns, -2, 4).toArray();
    double[] duals = new double[rows];
    double[] rowUnits = new double[rows];
    for (int row = 0; row < rows; row++) {
      double activity = spoilRows ? random.nextInt(-2, 3) : 0;
      for (int column = 0; column < columns; column++) {
        activity += matrix[row][column] * point[column];
      }
      Range range = around(activity, 3);
      duals[row] = price(range);
      rowUnits[row] = unit();
      model.addRow("r" + row, range.lower * rowUnits[row], range.upper * rowUnits[row]);
    }
    for (int column = 0; column < columns; column++) {
      Range range = around(point[column], 10);
      double cost = price(range);
      for (int row = 0; row < rows; row++) {
        cost += matrix[row][column] * duals[row];
      }
      cost = spoilCosts ? random.nextInt(-1, 2) : cost;
      double unit = unit();
      model.addColumn("c" + column, sign * cost * unit, range.lower / unit, range.upper / unit);
      for (int row = 0; row < rows; row++) {
        model.addCoefficient(row, column, matrix[row][column] * rowUnits[row] * unit);
      }
    }
    if (random.nextInt(8) == 0) {
      addRelaxedSwitch(model, sign);
    }
    return model.build();
  }

  /** A new column with a priced switch of its own, which is worth opening half of the time. */
  private void addRelaxedSwitch(ModelBuilder model, int sign) {
    int flow = model.addColumn("flow", -sign * random.nextInt(3), 0, 1 + random.nextInt(6));
    int opener = model.addColumn("switch", sign * (1 + random.nextInt(8)), 0, 1);
    int row = model.addRow("opens", -INFINITY, 0);
    model
        .addCoefficient(row, flow, 1)
        .addCoefficient(row, opener, -4)
        .addCoefficient(0, flow, pick(ENTRIES));
  }

  private record Range(double lower, double upper) {}

  private Range around(double value, int oneFixedIn) {
    return random.nextInt(oneFixedIn) == 0
        ? new Range(value, value)
        : new Range(value - room(), value + room());
  }

  private double room() {
    return pick(new double[] {0, 0, 1, 4, INFINITY, INFINITY, INFINITY});
  }

  /** Returns a dual or reduced cost of a sign that the range allows, and often zero. */
  private int price(Range range) {
    int price = random.nextBoolean() ? 0 : random.nextInt(-2, 3);
    return Double.isFinite(price > 0 ? range.lower : range.upper) ? price : 0;
  }

  private double unit() {
    return awkwardUnits ? pick(UNITS) : 1;
  }

  private double pick(double[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
