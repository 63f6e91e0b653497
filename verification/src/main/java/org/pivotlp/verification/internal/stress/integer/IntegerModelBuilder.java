package org.pivotlp.verification.internal.stress.integer;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;

/**
 * Builds an integer program with few enough choices to enumerate. Its rows are laid around a point
 * that is drawn first, so most models are feasible; now and then a row is moved away from it. All
 * numbers of the rows are multiples of a hundredth, so a point misses a row clearly or not at all.
 */
public final class IntegerModelBuilder {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final SplittableRandom random;
  private final ModelBuilder model;
  private final List<Double> point = new ArrayList<>();
  private final Sense sense;
  private final double costUnit;

  private IntegerModelBuilder(String name, SplittableRandom random) {
    this.random = random;
    sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
    model = Model.builder().name(name).sense(sense);
    // Whole costs let a search round its bound, and the others must not.
    costUnit = new double[] {1, 1, 0.25, 0.013, 1000}[random.nextInt(5)];
    model.objectiveConstant(random.nextInt(4) == 0 ? costUnit * random.nextInt(-99, 100) / 8 : 0);
  }

  /** Returns a model that depends on the shape and the random numbers alone. */
  public static Model build(IntegerShape shape, String name, SplittableRandom random) {
    IntegerModelBuilder builder = new IntegerModelBuilder(name, random);
    switch (shape) {
      case KNAPSACKS -> builder.knapsacks();
      case SET_ROWS -> builder.setRows();
      case GENERAL_INTEGERS -> builder.general(0, 0.1);
      case EQUATIONS -> builder.general(0, 0.8);
      case PARITY -> builder.parity();
      case DECIMALS -> builder.decimals();
      case MIXED_INTEGER -> builder.general(random.nextInt(1, 5), 0.25);
      case FIXED_CHARGES -> builder.switches(false);
      case BIG_M_SWITCHES -> builder.switches(true);
      case EITHER_OR -> builder.eitherOr();
      case SEMI_CONTINUOUS -> builder.semiContinuous();
    }
    return builder.model.build();
  }

  private void knapsacks() {
    for (int count = random.nextInt(8, 17); count > 0; count--) {
      addInteger(0, 1);
    }
    for (int rows = random.nextInt(1, 6); rows > 0; rows--) {
      int heaviest = random.nextBoolean() ? 20 : 1000;
      addRow(0.8, () -> random.nextInt(1, heaviest), 0.05);
    }
  }

  /** Packing, covering and partitioning rows, in which some columns are complemented. */
  private void setRows() {
    int columns = random.nextInt(10, 19);
    for (int column = 0; column < columns; column++) {
      addInteger(0, 1);
    }
    for (int rows = random.nextInt(6, 24); rows > 0; rows--) {
      int row = newRow(0, 0);
      int bound = 1;
      double activity = 0;
      for (int column : random.ints(0, columns).distinct().limit(random.nextInt(2, 6)).toArray()) {
        int sign = random.nextInt(6) == 0 ? -1 : 1;
        model.addCoefficient(row, column, sign);
        bound -= sign < 0 ? 1 : 0;
        activity += sign * point.get(column);
      }
      boolean stray = random.nextInt(20) == 0;
      model.setRowBounds(
          row,
          activity >= bound || stray ? bound : -INFINITY,
          activity <= bound ? bound : INFINITY);
    }
  }

  /** Some continuous columns lack a bound or both, so some of these models are unbounded. */
  private void general(int continuous, double equationShare) {
    for (int count = continuous > 0 ? random.nextInt(2, 5) : random.nextInt(3, 8);
        count > 0;
        count--) {
      int lower = random.nextInt(8) == 0 ? random.nextInt(-1000, 1000) : random.nextInt(-3, 3);
      addInteger(lower, lower + random.nextInt(1, continuous > 0 ? 4 : 7));
    }
    for (int count = continuous; count > 0; count--) {
      addColumn(
          random.nextInt(5) == 0 ? -INFINITY : 0,
          random.nextInt(3) == 0 ? INFINITY : 10,
          random.nextInt(41) / 4.0);
    }
    addGeneralRows(random.nextInt(2, equationShare > 0.5 ? 4 : 7), equationShare);
  }

  /** Equations whose terms nearly all share a factor, which their right side may lack. */
  private void parity() {
    for (int count = random.nextInt(4, 8); count > 0; count--) {
      addInteger(0, random.nextInt(2, 6));
    }
    for (int rows = random.nextInt(1, 4); rows > 0; rows--) {
      int factor = random.nextInt(2, 6);
      int row = newRow(0, 0);
      double side =
          fill(row, 0.9, () -> factor * random.nextInt(-6, 7) + (random.nextInt(7) == 0 ? 1 : 0))
              + random.nextInt(2);
      model.setRowBounds(row, side, side);
    }
  }

  /**
   * Short, tight rows of very different decimals. Presolve does most of the work, and rounds at
   * every step.
   */
  private void decimals() {
    for (int count = random.nextInt(3, 8); count > 0; count--) {
      int lower = new int[] {0, 0, 0, -4, 50}[random.nextInt(5)];
      addInteger(lower, lower + new int[] {1, 1, 2, 3, 6}[random.nextInt(5)]);
    }
    for (int count = random.nextInt(3); count > 0; count--) {
      addColumn(0, random.nextBoolean() ? 10 : INFINITY, random.nextInt(10));
    }
    for (int rows = random.nextInt(2, 9); rows > 0; rows--) {
      int row = newRow(0, 0);
      double activity =
          fill(
              row,
              0.4,
              () -> random.nextInt(-500, 1200) * (random.nextInt(4) == 0 ? 300 : 1) / 100.0);
      double side = Math.rint(100 * activity) / 100;
      int kind = random.nextInt(7);
      model.setRowBounds(row, kind < 4 ? side : -INFINITY, kind < 3 ? INFINITY : side);
    }
  }

  /** Each flow needs its switch. Under a big M, a switch of 1e-6 would let it all through. */
  private void switches(boolean bigM) {
    int total = newRow(-INFINITY, 60);
    for (int count = random.nextInt(3, 7); count > 0; count--) {
      int on = addInteger(0, 1);
      int flow = addColumn(0, INFINITY, point.get(on) * random.nextInt(10));
      double capacity = bigM ? Math.pow(10, random.nextInt(4, 11)) : random.nextInt(9, 30);
      int link = newRow(-INFINITY, 0);
      model
          .addCoefficient(link, flow, 1)
          .addCoefficient(link, on, -capacity)
          .addCoefficient(total, flow, 1);
      double charge = costUnit * random.nextInt(5, 80);
      model.setCost(on, sense == Sense.MINIMIZE ? charge : -charge);
    }
    addGeneralRows(random.nextInt(1, 5), 0.2);
  }

  /** Jobs on one machine: of each pair, one ends before the other starts. */
  private void eitherOr() {
    int jobs = random.nextInt(3, 5);
    int[] duration = random.ints(jobs, 1, 12).toArray();
    double bigM = Math.pow(10, random.nextInt(2, 9));
    for (int job = 0; job < jobs; job++) {
      int release = random.nextInt(10);
      addColumn(release, release + random.nextInt(4, 30), release);
    }
    for (int first = 0; first < jobs; first++) {
      for (int second = first + 1; second < jobs; second++) {
        int before = addInteger(0, 1);
        int forward = newRow(-INFINITY, bigM - duration[first]);
        int backward = newRow(-INFINITY, -duration[second]);
        model
            .addCoefficient(forward, first, 1)
            .addCoefficient(forward, second, -1)
            .addCoefficient(forward, before, bigM);
        model
            .addCoefficient(backward, second, 1)
            .addCoefficient(backward, first, -1)
            .addCoefficient(backward, before, -bigM);
      }
    }
  }

  private void semiContinuous() {
    addInteger(0, 2);
    for (int count = random.nextInt(2, 5); count > 0; count--) {
      boolean whole = random.nextInt(3) == 0;
      int near = random.nextInt(2, 6);
      double far = whole || random.nextBoolean() ? near + 2 : random.nextBoolean() ? 1e7 : INFINITY;
      int column =
          random.nextInt(4) == 0
              ? addColumn(-far, -near, -near * random.nextInt(2))
              : addColumn(near, far, near * random.nextInt(2));
      model.setKind(column, whole ? ColumnKind.SEMI_INTEGER : ColumnKind.SEMI_CONTINUOUS);
      if (random.nextInt(8) > 0) {
        model.addCoefficient(newRow(-20, 20), column, 1);
      }
    }
    addGeneralRows(random.nextInt(1, 5), 0.15);
  }

  private void addGeneralRows(int count, double equationShare) {
    for (int row = 0; row < count; row++) {
      double unit = random.nextInt(4) == 0 ? 0.25 : 1;
      addRow(0.7, () -> unit * random.nextInt(-9, 13), equationShare);
    }
  }

  private void addRow(double density, DoubleSupplier coefficient, double equationShare) {
    int row = newRow(0, 0);
    double activity =
        fill(row, density, coefficient) + (random.nextInt(16) == 0 ? random.nextInt(-9, 10) : 0);
    double room = random.nextInt(12) / 2.0;
    if (random.nextDouble() < equationShare) {
      model.setRowBounds(row, activity, activity + (random.nextInt(4) == 0 ? room : 0));
    } else if (random.nextBoolean()) {
      model.setRowBounds(row, activity - room, INFINITY);
    } else {
      model.setRowBounds(row, -INFINITY, activity + room);
    }
  }

  /** Draws a row's entries, and returns its activity at the point. */
  private double fill(int row, double density, DoubleSupplier coefficient) {
    double activity = 0;
    for (int column = 0; column < point.size(); column++) {
      if (random.nextDouble() < density) {
        double value = coefficient.getAsDouble();
        model.addCoefficient(row, column, value);
        activity += value * point.get(column);
      }
    }
    return activity;
  }

  private int newRow(double lower, double upper) {
    return model.addRow("r" + model.rowCount(), lower, upper);
  }

  private int addInteger(int lower, int upper) {
    int column = addColumn(lower, upper, random.nextInt(lower, upper + 1));
    model.setKind(column, ColumnKind.INTEGER);
    return column;
  }

  private int addColumn(double lower, double upper, double value) {
    point.add(value);
    return model.addColumn(
        "x" + model.columnCount(), costUnit * random.nextInt(-20, 21), lower, upper);
  }
}
