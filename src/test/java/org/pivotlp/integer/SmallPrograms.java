package org.pivotlp.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.INF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pivotlp.SimplexSolver;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Incumbent;
import org.pivotlp.integer.search.Scoreboard;
import org.pivotlp.integer.search.Search;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.Simplex;

/** Integer models small enough to enumerate, for the tests of all packages. */
public final class SmallPrograms {
  /** The kinds of model. */
  public enum Family {
    KNAPSACKS,
    GENERAL,
    EQUATIONS,
    PACKING,
    MIXED,
    FIXED_CHARGE,
    BIG_M,
    SEMI,
    LOT_SIZING
  }

  private SmallPrograms() {}

  /**
   * Returns a model whose rows lie around a planted point; now and then a row is moved away from
   * it.
   */
  public static Model random(Random random, Family family) {
    if (family == Family.LOT_SIZING) {
      return lotSizing(random);
    }
    ModelBuilder builder =
        Model.builder()
            .sense(Sense.values()[random.nextInt(2)])
            .objectiveConstant(random.nextInt(3) * 0.25);
    boolean switched = family == Family.FIXED_CHARGE || family == Family.BIG_M;
    boolean binary = switched || family == Family.KNAPSACKS || family == Family.PACKING;
    int integers = switched ? 4 : binary ? 6 + random.nextInt(5) : 3 + random.nextInt(2);
    int continuous = switched ? integers : family == Family.MIXED || family == Family.SEMI ? 2 : 0;
    double costUnit = random.nextBoolean() ? 1 : 0.37;
    double[] point = new double[integers + continuous];
    for (int column = 0; column < point.length; column++) {
      boolean whole = column < integers;
      int lower = binary || family == Family.SEMI ? 0 : random.nextInt(4) - 2;
      int range = whole && binary ? 1 : whole ? 1 + random.nextInt(3) : 9;
      point[column] = lower + random.nextInt(range + 1);
      builder.addColumn("x" + column, costUnit * (random.nextInt(31) - 15), lower, lower + range);
      builder.setKind(column, whole ? ColumnKind.INTEGER : ColumnKind.CONTINUOUS);
      if (family == Family.SEMI && (!whole || column == 0)) {
        makeSemi(random, builder, column, whole, point);
      }
      if (switched && !whole) {
        point[column] *= point[column - integers];
        int row = builder.addRow("on" + column, -INF, 0);
        double size =
            family == Family.BIG_M ? Math.pow(10, 5 + random.nextInt(5)) : 9 + random.nextInt(4);
        builder.addCoefficient(row, column, 1).addCoefficient(row, column - integers, -size);
        builder.setColumnBounds(column, 0, INF);
      }
    }
    for (int rows = 2 + random.nextInt(family == Family.PACKING ? 12 : 4); rows > 0; rows--) {
      addRow(random, builder, family, point);
    }
    if (switched) {
      int row = builder.addRow("total", -INF, 40);
      IntStream.range(integers, point.length)
          .forEach(column -> builder.addCoefficient(row, column, 1));
    }
    return builder.build();
  }

  /**
   * Returns the model with its integers fixed, for each choice that they and the semi columns have.
   */
  public static List<Model> slices(Model model) {
    List<Model> slices = new ArrayList<>();
    slice(model, model.toBuilder(), 0, slices);
    return slices;
  }

  /** Returns the best of the slices' optima, or null if all are infeasible. */
  public static Solution enumerate(Model model) {
    double sign = Program.signOf(model);
    return slices(model).stream()
        .map(slice -> new SimplexSolver().solve(slice, Options.defaults()))
        .filter(solution -> solution.status() == Status.OPTIMAL)
        .min(Comparator.comparingDouble(solution -> sign * solution.objective()))
        .orElse(null);
  }

  /** Returns the values of a solution. */
  public static double[] valuesOf(Solution solution) {
    return IntStream.range(0, solution.model().columnCount())
        .mapToDouble(solution::value)
        .toArray();
  }

  /** Returns a model in which the first columns are integer, from 0 to an upper bound. */
  public static Model withIntegers(Model model, int count, double upper) {
    ModelBuilder builder = model.toBuilder();
    for (int column = 0; column < count; column++) {
      builder.setKind(column, ColumnKind.INTEGER).setColumnBounds(column, 0, upper);
    }
    return builder.build();
  }

  /** Returns a knapsack problem with several rows, which needs a tree. */
  public static Model knapsacks(long seed, int rows, int columns) {
    Random random = new Random(seed);
    ModelBuilder builder = Model.builder().sense(Sense.MAXIMIZE);
    for (int row = 0; row < rows; row++) {
      builder.addRow("r" + row, -INF, 20 * columns);
    }
    for (int column = 0; column < columns; column++) {
      builder.addColumn("x" + column, 0, 0, 1);
      double weight = 0;
      for (int row = 0; row < rows; row++) {
        int entry = 1 + random.nextInt(99);
        builder.addCoefficient(row, column, entry);
        weight += entry;
      }
      builder
          .setKind(column, ColumnKind.INTEGER)
          .setCost(column, weight + random.nextInt(20 * rows));
    }
    return builder.build();
  }

  /**
   * Returns a search at the root of a model that is not presolved, with its relaxation solved; or
   * null.
   */
  public static Search searchOf(Model model) {
    Limits limits = new Limits(Options.defaults(), 1);
    IntegerProgram problem = IntegerForm.of(model);
    Scoreboard board = new Scoreboard(problem.program.cost, 0, Long.MAX_VALUE);
    Incumbent incumbent = new Incumbent(problem, board, strictJudge(problem, board), true);
    Search search =
        new Search(
            problem, new Domain(problem, limits), relax(problem.program).basis, incumbent, limits);
    return search.solve() == Termination.OPTIMAL ? search : null;
  }

  /** Returns a judge that fails the test on a point that is not feasible. */
  public static Incumbent.Judge strictJudge(IntegerProgram problem, Scoreboard board) {
    return (point, best) -> {
      assertThat(isFeasible(problem, point))
          .as("feasibility of %s", Arrays.toString(point))
          .isTrue();
      board.best = Math.min(board.best, problem.objective(point));
      return problem.objective(point);
    };
  }

  /** Returns whether a point is whole and within all bounds, to 1e-6. */
  public static boolean isFeasible(IntegerProgram problem, double[] point) {
    return Arrays.stream(problem.integerColumns)
            .noneMatch(column -> IntegerProgram.isFractional(point[column]))
        && IntStream.range(0, problem.program.variableCount())
            .allMatch(
                variable -> {
                  double value =
                      variable < problem.columnCount
                          ? point[variable]
                          : problem.rows.dot(variable - problem.columnCount, point);
                  return value >= problem.program.lower[variable] - 1e-6
                      && value <= problem.program.upper[variable] + 1e-6;
                });
  }

  /** Solves a relaxation. */
  public static Outcome relax(Program program) {
    return new Simplex(program, null, Pricing.AUTO, new Limits(Options.defaults(), 1))
        .solve(Algorithm.DUAL, 1e-9);
  }

  private static Model lotSizing(Random random) {
    ModelBuilder builder = Model.builder();
    int periods = 5;
    int stock = -1;
    for (int period = 0; period < periods; period++) {
      int setUp = builder.addColumn("y" + period, 10 + random.nextInt(40), 0, 1);
      int made = builder.addColumn("x" + period, random.nextInt(3), 0, INF);
      double demand = random.nextInt(10);
      int balance = builder.addRow("b" + period, demand, random.nextInt(5) == 0 ? INF : demand);
      if (period > 0) {
        builder.addCoefficient(balance, stock, random.nextInt(4) == 0 ? 0.9 : 1);
      }
      stock =
          builder.addColumn(
              "s" + period, 1 + random.nextInt(3), random.nextInt(5) == 0 ? 1 : 0, INF);
      builder
          .setKind(setUp, ColumnKind.INTEGER)
          .addCoefficient(balance, made, 1)
          .addCoefficient(balance, stock, -1);
      int capacity = builder.addRow("c" + period, -INF, 0);
      builder
          .addCoefficient(capacity, made, 1)
          .addCoefficient(capacity, setUp, -5 - random.nextInt(25));
    }
    return builder.build();
  }

  private static void makeSemi(
      Random random, ModelBuilder builder, int column, boolean whole, double[] point) {
    int sign = random.nextInt(4) == 0 ? -1 : 1;
    double near = 2 + random.nextInt(2);
    double far = whole || random.nextBoolean() ? near + 2 : random.nextBoolean() ? INF : 1e8;
    point[column] = sign * random.nextInt(2) * near;
    builder.setKind(column, whole ? ColumnKind.SEMI_INTEGER : ColumnKind.SEMI_CONTINUOUS);
    builder.setColumnBounds(column, sign > 0 ? near : -far, sign > 0 ? far : -near);
    builder.addCoefficient(builder.addRow("limit" + column, -17, 17), column, 1);
  }

  private static void addRow(Random random, ModelBuilder builder, Family family, double[] point) {
    int row = builder.addRow("r" + builder.rowCount(), 0, 0);
    double unit = random.nextInt(4) == 0 ? 0.5 : 1;
    double activity = 0;
    for (int column = 0; column < point.length; column++) {
      if (random.nextDouble() < (family == Family.PACKING ? 0.3 : 0.7)) {
        double value =
            family == Family.PACKING
                ? 1
                : unit
                    * (family == Family.KNAPSACKS
                        ? 1 + random.nextInt(20)
                        : random.nextInt(15) - 6);
        builder.addCoefficient(row, column, value);
        activity += value * point[column];
      }
    }
    activity += random.nextInt(25) == 0 ? 3 : 0;
    double room = random.nextInt(8) / 2.0;
    if (family == Family.PACKING) {
      builder.setRowBounds(row, random.nextInt(6) == 0 ? 1 : -INF, random.nextInt(8) == 0 ? 2 : 1);
    } else if (random.nextInt(family == Family.EQUATIONS ? 2 : 7) == 0) {
      builder.setRowBounds(row, activity, activity + (random.nextInt(3) == 0 ? room : 0));
    } else if (random.nextInt(3) == 0) {
      builder.setRowBounds(row, activity - room, INF);
    } else {
      builder.setRowBounds(row, -INF, activity + room);
    }
  }

  private static void slice(Model model, ModelBuilder builder, int column, List<Model> slices) {
    if (column == model.columnCount()) {
      Model slice = builder.build();
      if (mayBeFeasible(slice)) {
        slices.add(slice);
      }
      return;
    }
    ColumnKind kind = model.kind(column);
    List<double[]> ranges = new ArrayList<>();
    if (kind.isSemi()) {
      ranges.add(new double[] {0, 0});
    }
    if (!kind.isInteger()) {
      ranges.add(new double[] {model.declaredLower(column), model.declaredUpper(column)});
    }
    for (double value = model.declaredLower(column);
        kind.isInteger() && value <= model.declaredUpper(column);
        value++) {
      ranges.add(new double[] {value, value});
    }
    for (double[] range : ranges) {
      builder.setKind(column, ColumnKind.CONTINUOUS).setColumnBounds(column, range[0], range[1]);
      slice(model, builder, column + 1, slices);
    }
  }

  private static boolean mayBeFeasible(Model slice) {
    double[] least = new double[slice.rowCount()];
    double[] greatest = new double[slice.rowCount()];
    for (int column = 0; column < slice.columnCount(); column++) {
      for (int entry = slice.columnStart(column); entry < slice.columnEnd(column); entry++) {
        double atLower = slice.entryValue(entry) * slice.columnLower(column);
        double atUpper = slice.entryValue(entry) * slice.columnUpper(column);
        least[slice.entryRow(entry)] += Math.min(atLower, atUpper);
        greatest[slice.entryRow(entry)] += Math.max(atLower, atUpper);
      }
    }
    return IntStream.range(0, least.length)
        .allMatch(row -> least[row] <= slice.rowUpper(row) && greatest[row] >= slice.rowLower(row));
  }
}
