package org.pivotlp.verification.internal.stress;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Status;

/**
 * Builds a model around a proof of its answer, in whole numbers. Columns and then rows are
 * "variables": each has a value at a chosen point, and gets bounds around that value.
 *
 * <ul>
 *   <li>Optimal: multipliers y and d are chosen, the bounds that their signs select are made tight,
 *       and the costs are {@code A'y + d}.
 *   <li>Infeasible: the same with {@code d = -A'y}, so that the tight bounds sum to {@code 0 >= 0};
 *       then one of them is moved inwards.
 *   <li>Unbounded: a ray is chosen, the bounds in its way are removed, and one cost is set so that
 *       it improves.
 * </ul>
 *
 * <p>The other shares and ranges only shape the mix of models; no answer depends on them. To change
 * one changes which model a seed gives.
 */
final class PlantedModelBuilder {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The smallest margin is 1e-5, a hundred times the usual tolerance of feasibility. */
  private static final int MOST_MARGIN_DECIMALS = 5;

  /** The share of lines in which a ray or proof cancels exactly, which is where rounding bites. */
  private static final double CANCELLED_SHARE = 0.6;

  private final Family family;
  private final SplittableRandom random;
  private final int[][] matrix;
  private final int rows;
  private final int columns;

  /** Values and bounds count in steps of ten to minus this power, and a margin is one step. */
  private final int decimals;

  private final long stepsInOne;
  private final double tightShare;
  private final long[] value;
  private final double[] lower;
  private final double[] upper;
  private final long[] cost;

  PlantedModelBuilder(Family family, SplittableRandom random) {
    this.family = family;
    this.random = random;
    matrix = RandomMatrices.of(family, random);
    rows = matrix.length;
    columns = matrix[0].length;
    boolean near = family == Family.NEARLY_FEASIBLE || family == Family.NEARLY_INFEASIBLE;
    decimals = near ? random.nextInt(2, MOST_MARGIN_DECIMALS + 1) : random.nextInt(4) / 3;
    stepsInOne = near ? BigDecimal.TEN.pow(decimals).longValueExact() : 1;
    tightShare = family == Family.DEGENERATE ? random.nextDouble(0.6, 1) : random.nextDouble(0.4);
    value = new long[columns + rows];
    lower = new double[columns + rows];
    upper = new double[columns + rows];
    cost = new long[columns];
  }

  PlantedModel plant(String name) {
    Status status = chooseStatus();
    switch (status) {
      case INFEASIBLE -> plantContradiction();
      case UNBOUNDED -> plantRay();
      default -> plantOptimum();
    }
    return build(name, status);
  }

  private Status chooseStatus() {
    return switch (family) {
      case INFEASIBLE, NEARLY_FEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.UNBOUNDED;
      case NEARLY_INFEASIBLE -> Status.OPTIMAL;
      default ->
          switch (random.nextInt(8)) {
            case 0 -> Status.INFEASIBLE;
            case 1 -> Status.UNBOUNDED;
            default -> Status.OPTIMAL;
          };
    };
  }

  private void plantOptimum() {
    int keyRow = random.nextInt(rows);
    boolean thin = family == Family.NEARLY_INFEASIBLE;
    long[] wall = thin ? cancellingMultipliers(keyRow) : new long[value.length];
    surroundPoint();
    long[] multiplier = new long[value.length];
    double share = family == Family.DEGENERATE ? random.nextDouble(0.5) : random.nextDouble(0.3, 1);
    for (int variable = 0; variable < value.length; variable++) {
      // Mostly where a bound is tight already, so that free and slack variables remain.
      boolean atLower = lower[variable] == (double) value[variable];
      boolean atUpper = upper[variable] == (double) value[variable];
      if (chance(atLower || atUpper ? share : share / 3)) {
        long size = RandomMatrices.nonzero(5, random);
        long side =
            wall[variable] != 0 ? wall[variable] : atLower == atUpper ? size : atLower ? 1 : -1;
        multiplier[variable] = Long.signum(side) * Math.abs(size);
      }
    }
    tighten(wall);
    if (thin) {
      multiplier[columns + keyRow] = 0;
      lower[columns + keyRow] -= 1;
    }
    tighten(multiplier);
    Arrays.setAll(cost, column -> multiplier[column] + weightedColumn(column, multiplier));
  }

  private void plantContradiction() {
    int keyRow = random.nextInt(rows);
    long[] multiplier = cancellingMultipliers(keyRow);
    surroundPoint();
    tighten(multiplier);
    // With a contradiction of the multipliers' total size, every point misses a bound by a step.
    long shift = Arrays.stream(multiplier).map(Math::abs).sum();
    int key = columns + keyRow;
    lower[key] += (double) shift;
    upper[key] += (double) shift;
    Arrays.setAll(cost, unused -> random.nextInt(-9, 10));
  }

  private void plantRay() {
    int keyColumn = random.nextInt(columns);
    long[] ray = new long[value.length];
    double share = random.nextDouble();
    for (int column = 0; column < columns; column++) {
      ray[column] = chance(share) ? RandomMatrices.nonzero(3, random) : 0;
    }
    ray[keyColumn] = 1;
    for (int row = 0; row < rows; row++) {
      if (family != Family.NETWORK && chance(CANCELLED_SHARE)) {
        matrix[row][keyColumn] -= (int) activity(row, ray);
      }
      ray[columns + row] = activity(row, ray);
    }
    surroundPoint();
    for (int variable = 0; variable < ray.length; variable++) {
      if (ray[variable] > 0) {
        upper[variable] = INFINITY;
      } else if (ray[variable] < 0) {
        lower[variable] = -INFINITY;
      }
    }
    Arrays.setAll(cost, unused -> random.nextInt(-9, 10));
    cost[keyColumn] -= costOf(ray) + random.nextInt(1, 4);
  }

  /** Returns y and {@code -A'y}, with 1 on the key row, which is changed so that many cancel. */
  private long[] cancellingMultipliers(int keyRow) {
    long[] multiplier = new long[value.length];
    double share = random.nextDouble();
    for (int row = 0; row < rows; row++) {
      multiplier[columns + row] = chance(share) ? RandomMatrices.nonzero(3, random) : 0;
    }
    multiplier[columns + keyRow] = 1;
    for (int column = 0; column < columns; column++) {
      if (family != Family.NETWORK && chance(CANCELLED_SHARE)) {
        matrix[keyRow][column] -= (int) weightedColumn(column, multiplier);
      }
      multiplier[column] = -weightedColumn(column, multiplier);
    }
    return multiplier;
  }

  /** Chooses the point, and bounds that it meets. */
  private void surroundPoint() {
    boolean signed = family == Family.FREE_AND_BOXED || random.nextInt(3) == 0;
    for (int column = 0; column < columns; column++) {
      value[column] = chance(tightShare) ? 0 : stepsInOne * random.nextInt(signed ? -9 : 0, 10);
      if (family == Family.FREE_AND_BOXED) {
        boolean boxed = random.nextBoolean();
        surround(column, boxed, boxed);
      } else if (signed) {
        surround(column, chance(0.7), chance(0.4));
      } else {
        surround(column, false, chance(0.3));
        lower[column] = 0;
      }
    }
    boolean balanced = family == Family.NETWORK || family == Family.RANK_DEFICIENT;
    // A tall model with many equations would have a single point.
    double equationShare =
        (balanced ? random.nextDouble(0.6, 1.2) : random.nextDouble(0.5))
            * (rows > 2 * columns ? (double) columns / rows : 1);
    for (int row = 0; row < rows; row++) {
      int variable = columns + row;
      value[variable] = activity(row, value);
      if (chance(equationShare)) {
        lower[variable] = (double) value[variable];
        upper[variable] = (double) value[variable];
      } else {
        int kind = random.nextInt(5);
        surround(variable, kind <= 2, kind >= 2);
      }
    }
  }

  private void surround(int variable, boolean below, boolean above) {
    lower[variable] = below ? (double) (value[variable] - slack()) : -INFINITY;
    upper[variable] = above ? (double) (value[variable] + slack()) : INFINITY;
  }

  private long slack() {
    return chance(tightShare) ? 0 : stepsInOne * random.nextInt(1, 10);
  }

  private void tighten(long[] multiplier) {
    for (int variable = 0; variable < multiplier.length; variable++) {
      if (multiplier[variable] != 0) {
        (multiplier[variable] > 0 ? lower : upper)[variable] = (double) value[variable];
      }
    }
  }

  private PlantedModel build(String name, Status status) {
    ScaleFactors units = new ScaleFactors(family, rows, columns, decimals, random);
    int sign = random.nextBoolean() ? 1 : -1;
    long constant = chance(0.2) ? stepsInOne * random.nextInt(-99, 100) : 0;
    ModelBuilder model =
        Model.builder()
            .name(name)
            .sense(sign > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE)
            .objectiveConstant(ScaleFactors.times((double) constant, units.cost, units.bound));
    for (int row = 0; row < rows; row++) {
      model.addRow(
          "r" + row,
          ScaleFactors.times(lower[columns + row], units.row[row], units.bound),
          ScaleFactors.times(upper[columns + row], units.row[row], units.bound));
    }
    for (int column = 0; column < columns; column++) {
      BigDecimal factor = units.column[column];
      BigDecimal inverse = BigDecimal.ONE.divide(factor, MathContext.UNLIMITED);
      model.addColumn(
          "x" + column,
          ScaleFactors.times((double) (sign * cost[column]), factor, units.cost),
          ScaleFactors.times(lower[column], inverse, units.bound),
          ScaleFactors.times(upper[column], inverse, units.bound));
      for (int row = 0; row < rows; row++) {
        if (matrix[row][column] != 0) {
          model.addCoefficient(
              row, column, ScaleFactors.times(matrix[row][column], units.row[row], factor));
        }
      }
    }
    double optimum =
        status == Status.OPTIMAL
            ? ScaleFactors.times(
                (double) (sign * costOf(value) + constant), units.cost, units.bound)
            : Double.NaN;
    return new PlantedModel(
        family, model.build(), new KnownAnswer(status, optimum, units.cost.doubleValue()));
  }

  private long activity(int row, long[] point) {
    long sum = 0;
    for (int column = 0; column < columns; column++) {
      sum += matrix[row][column] * point[column];
    }
    return sum;
  }

  private long weightedColumn(int column, long[] multiplier) {
    long sum = 0;
    for (int row = 0; row < rows; row++) {
      sum += matrix[row][column] * multiplier[columns + row];
    }
    return sum;
  }

  private long costOf(long[] point) {
    return IntStream.range(0, columns).mapToLong(column -> cost[column] * point[column]).sum();
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }
}
