package org.pivotlp.presolve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;

/**
 * Brings entries, costs and bounds near 1, so that one tolerance suits all rows and columns.
 *
 * <p>All factors are powers of two, so scaling changes no digit.
 */
public final class Scaling {
  /** Typical costs and bounds up to these sizes are left alone, and keep an absolute tolerance. */
  private static final double LARGEST_TYPICAL_COST = 16;

  private static final double LARGEST_TYPICAL_BOUND = 1024;

  /**
   * The rounding of a larger cost or bound is far above the tolerance, and the pivots would chase
   * it. Better that the small numbers drown for now: refinement brings them back.
   */
  private static final double LARGEST_NUMBER = 0x1p30;

  /**
   * Factors serve for changed costs and bounds while the sum of either's sizes stays within this
   * ratio.
   */
  private static final double LARGEST_DRIFT = 1024;

  private final Program original;

  /** A scaled entry is the entry times the factors of its row and its column. */
  private final double[] rowFactor;

  private final double[] columnFactor;
  private final double costFactor;

  /**
   * The sizes of the costs and of the bounds that the factors were chosen for, once they are
   * needed.
   */
  private double[] firstSizes = new double[0];

  /** The scaled program. Its objective is the original's times {@link #objectiveFactor}. */
  public final Program scaled;

  /** Scales a program. */
  public Scaling(Program program) {
    original = program;
    Equilibration equilibration = new Equilibration(program);
    rowFactor = equilibration.rowFactor;
    columnFactor = equilibration.columnFactor;
    balanceBounds();
    double[] cost = new double[program.columnCount];
    for (int column = 0; column < cost.length; column++) {
      cost[column] = program.cost[column] * columnFactor[column];
    }
    costFactor = factorTowardsOne(cost, cost, LARGEST_TYPICAL_COST);
    for (int column = 0; column < cost.length; column++) {
      cost[column] *= costFactor;
    }
    scaled =
        new Program(
            program.matrix.scaled(rowFactor, columnFactor),
            cost,
            scaledBounds(program.lower),
            scaledBounds(program.upper),
            program.constant * costFactor);
  }

  /** Keeps the factors of a narrower program, and gives each further column a length near 1. */
  private Scaling(Program wider, Scaling former) {
    original = wider;
    rowFactor = former.rowFactor;
    costFactor = former.costFactor;
    firstSizes = former.firstSizes;
    columnFactor = Arrays.copyOf(former.columnFactor, wider.columnCount);
    for (int column = former.columnFactor.length; column < columnFactor.length; column++) {
      columnFactor[column] = Equilibration.normalizingFactor(wider.matrix, rowFactor, column);
    }
    int variables = wider.variableCount();
    scaled =
        new Program(
            wider.matrix.scaled(rowFactor, columnFactor),
            new double[wider.columnCount],
            new double[variables],
            new double[variables],
            former.scaled.constant);
  }

  /**
   * Returns these factors applied to a program that has the same matrix, perhaps with further
   * columns; null if its costs or bounds need others. If there are no further columns, {@link
   * #scaled} is shared, and changed in place.
   */
  public @Nullable Scaling carryOverTo(Program changed) {
    if (firstSizes.length == 0) {
      firstSizes = sizesOf(scaled);
    }
    Scaling next = changed.columnCount == scaled.columnCount ? this : new Scaling(changed, this);
    next.putVectors(changed);
    double[] sizes = sizesOf(next.scaled);
    return hasDrifted(firstSizes[0], sizes[0]) || hasDrifted(firstSizes[1], sizes[1]) ? null : next;
  }

  private void putVectors(Program changed) {
    for (int column = 0; column < columnFactor.length; column++) {
      scaled.cost[column] = changed.cost[column] * columnFactor[column] * costFactor;
    }
    System.arraycopy(scaledBounds(changed.lower), 0, scaled.lower, 0, scaled.lower.length);
    System.arraycopy(scaledBounds(changed.upper), 0, scaled.upper, 0, scaled.upper.length);
  }

  private static double[] sizesOf(Program program) {
    return new double[] {sizeOf(program.cost), sizeOf(program.lower) + sizeOf(program.upper)};
  }

  private static boolean hasDrifted(double first, double now) {
    return now > LARGEST_DRIFT * first || first > LARGEST_DRIFT * now;
  }

  private static double sizeOf(double[] numbers) {
    double sum = 0;
    for (double number : numbers) {
      sum += Double.isFinite(number) ? Math.abs(number) : 0;
    }
    return sum;
  }

  /** Returns the factor from the original objective to the scaled one. */
  public double objectiveFactor() {
    return costFactor;
  }

  /** Returns what 1 of a scaled variable is in the original. */
  public double unit(int variable) {
    int row = variable - columnFactor.length;
    return row < 0 ? columnFactor[variable] : 1 / rowFactor[row];
  }

  /** Turns an outcome of the scaled program into one of the original, in place. */
  public Outcome undo(Outcome outcome) {
    for (int column = 0; column < columnFactor.length; column++) {
      outcome.values[column] *= columnFactor[column];
    }
    for (int column = 0; column < outcome.ray.length; column++) {
      outcome.ray[column] *= columnFactor[column];
    }
    for (int row = 0; row < rowFactor.length; row++) {
      outcome.duals[row] *= rowFactor[row] / costFactor;
    }
    return outcome;
  }

  /** Multiplying all rows and dividing all columns by one factor scales the bounds alone. */
  private void balanceBounds() {
    double factor =
        factorTowardsOne(
            scaledBounds(original.lower), scaledBounds(original.upper), LARGEST_TYPICAL_BOUND);
    for (int row = 0; row < rowFactor.length; row++) {
      rowFactor[row] *= factor;
    }
    for (int column = 0; column < columnFactor.length; column++) {
      columnFactor[column] /= factor;
    }
  }

  /**
   * Returns the power of two that takes the median size of the numbers to between 1 and a cap, if
   * the largest allows that.
   */
  private static double factorTowardsOne(double[] first, double[] second, double cap) {
    int[] histogram = new int[2 * Double.MAX_EXPONENT + 3];
    for (int k = 0; k < first.length; k++) {
      histogram[Math.getExponent(first[k]) + Double.MAX_EXPONENT]++;
      histogram[Math.getExponent(second[k]) + Double.MAX_EXPONENT]++;
    }
    int zeros = histogram[0];
    int infinities = histogram[2 * Double.MAX_EXPONENT + 1];
    int half = (2 * first.length - zeros - infinities + 1) / 2;
    if (half == 0) {
      return 1;
    }
    int bin = 0;
    while (half > 0) {
      half -= histogram[++bin];
    }
    double median = Math.scalb(1.0, bin - Double.MAX_EXPONENT);
    int top = 2 * Double.MAX_EXPONENT;
    while (histogram[top] == 0) {
      top--;
    }
    double factor = median < 1 ? 1 / median : Math.min(1, cap / median);
    return Math.min(factor, Math.scalb(LARGEST_NUMBER, Double.MAX_EXPONENT - top));
  }

  private double[] scaledBounds(double[] bounds) {
    double[] result = new double[bounds.length];
    int columns = columnFactor.length;
    for (int column = 0; column < columns; column++) {
      result[column] = bounds[column] / columnFactor[column];
    }
    for (int row = 0; row < rowFactor.length; row++) {
      result[columns + row] = bounds[columns + row] * rowFactor[row];
    }
    return result;
  }
}
