package org.pivotlp.verification;

import java.util.SplittableRandom;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/**
 * Draws a small LP from a seed. The data are small whole numbers, so that no model lies within a
 * tolerance of another status, and two right solvers must agree.
 */
final class RandomModel {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** What is special about a model. All but the last two have a planted feasible point. */
  enum Kind {
    /** Every type of row and bound. */
    MIXED,
    /** All rows and bounds pass through one point, and many costs are zero. */
    DEGENERATE,
    /** Mostly equations; some rows are sums of others, and some columns copies. */
    REDUNDANT,
    /** Mostly free columns. */
    FREE,
    /** Boxed columns and ranged rows. */
    RANGED,
    /** Two more columns make an improving ray. */
    UNBOUNDED,
    /** One more row contradicts the sum of two others. */
    INFEASIBLE,
    /** Bounds that owe nothing to any point. */
    ARBITRARY
  }

  private final SplittableRandom random;
  private final Kind kind;
  private final ModelBuilder builder = Model.builder();
  private final int[] point;
  private final int[][] matrix;

  private RandomModel(Kind kind, int rows, int columns, long seed) {
    random = new SplittableRandom(seed);
    this.kind = kind;
    point = new int[columns];
    matrix = new int[rows][columns];
  }

  static Model draw(Kind kind, int rows, int columns, long seed) {
    return new RandomModel(kind, rows, columns, seed).build();
  }

  /** Spells out a model, for the message of a failed test. */
  static String describe(Model model) {
    StringBuilder text = new StringBuilder(model.sense() + " " + model.objectiveConstant());
    for (int column = 0; column < model.columnCount(); column++) {
      text.append(
          "\n x%s: cost %s in [%s, %s]"
              .formatted(
                  column,
                  model.cost(column),
                  model.columnLower(column),
                  model.columnUpper(column)));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      text.append("\n [%s, %s]:".formatted(model.rowLower(row), model.rowUpper(row)));
      for (int column = 0; column < model.columnCount(); column++) {
        text.append(" ").append((int) model.coefficient(row, column));
      }
    }
    return text.toString();
  }

  private Model build() {
    boolean maximize = random.nextBoolean();
    builder.sense(maximize ? Sense.MAXIMIZE : Sense.MINIMIZE).objectiveConstant(between(-5, 5));
    fillMatrix();
    for (int column = 0; column < point.length; column++) {
      addColumn(column);
    }
    for (int[] row : matrix) {
      addRow(row);
    }
    if (kind == Kind.INFEASIBLE) {
      addContradiction();
    } else if (kind == Kind.UNBOUNDED) {
      addRay(maximize ? 1 : -1);
    }
    return builder.build();
  }

  private void fillMatrix() {
    double density = random.nextDouble(0.2, 1);
    for (int row = 0; row < matrix.length; row++) {
      boolean dependent = kind == Kind.REDUNDANT && row > 0 && random.nextBoolean();
      int[] first = matrix[random.nextInt(Math.max(1, row))];
      int[] second = matrix[random.nextInt(Math.max(1, row))];
      int weight = between(-2, 2);
      for (int column = 0; column < point.length; column++) {
        int fresh = random.nextDouble() < density ? between(-4, 4) : 0;
        matrix[row][column] = dependent ? first[column] + weight * second[column] : fresh;
      }
    }
    if (kind == Kind.REDUNDANT) {
      int original = random.nextInt(point.length);
      for (int[] row : matrix) {
        row[point.length - 1] = row[original];
      }
    }
  }

  private void addColumn(int column) {
    point[column] = kind == Kind.DEGENERATE ? between(0, 1) : between(-3, 5);
    boolean costless = kind == Kind.DEGENERATE && random.nextBoolean();
    boolean free = kind == Kind.FREE && random.nextInt(4) > 0;
    double[] bounds = free ? new double[] {-INFINITY, INFINITY} : boundsAround(point[column]);
    builder.addColumn("x" + column, costless ? 0 : between(-5, 5), bounds[0], bounds[1]);
  }

  private void addRow(int[] coefficients) {
    int activity = kind == Kind.ARBITRARY ? between(-9, 9) : 0;
    for (int column = 0; column < point.length && kind != Kind.ARBITRARY; column++) {
      activity += coefficients[column] * point[column];
    }
    boolean equation = kind == Kind.REDUNDANT && random.nextInt(4) > 0;
    double[] bounds = equation ? new double[] {activity, activity} : boundsAround(activity);
    addRow(coefficients, bounds[0], bounds[1]);
  }

  private void addRow(int[] coefficients, double lower, double upper) {
    int row = builder.addRow("r" + builder.rowCount(), lower, upper);
    for (int column = 0; column < coefficients.length; column++) {
      builder.addCoefficient(row, column, coefficients[column]);
    }
  }

  private double[] boundsAround(int value) {
    int room = kind == Kind.DEGENERATE ? 0 : 4;
    double lower = value - between(0, room);
    double upper = value + between(0, room);
    return switch (kind == Kind.RANGED ? 0 : random.nextInt(10)) {
      case 0, 1, 2 -> new double[] {lower, kind == Kind.DEGENERATE ? upper + 1 : upper};
      case 3, 4, 5 -> new double[] {lower, INFINITY};
      case 6, 7 -> new double[] {-INFINITY, upper};
      case 8 -> new double[] {value, value};
      default -> new double[] {-INFINITY, INFINITY};
    };
  }

  /** Adds p'x at most a, q'x at most b, and (p + q)'x at least a + b + 1. */
  private void addContradiction() {
    int[] sum = new int[point.length];
    int total = 0;
    for (int part = 0; part < 2; part++) {
      int[] row = new int[point.length];
      int activity = 0;
      for (int column = 0; column < row.length; column++) {
        row[column] = between(-4, 4);
        sum[column] += row[column];
        activity += row[column] * point[column];
      }
      addRow(row, -INFINITY, activity);
      total += activity;
    }
    addRow(sum, total + 1, INFINITY);
  }

  /** Adds a column and its negative, whose sum changes no row and gains one unit. */
  private void addRay(int gain) {
    int cost = between(-5, 5);
    int forth = builder.addColumn("forth", cost + gain, 0, INFINITY);
    int back = builder.addColumn("back", -cost, 0, INFINITY);
    for (int row = 0; row < matrix.length; row++) {
      int value = between(-4, 4);
      builder.addCoefficient(row, forth, value).addCoefficient(row, back, -value);
    }
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }
}
