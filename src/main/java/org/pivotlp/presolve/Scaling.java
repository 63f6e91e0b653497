package org.pivotlp.presolve;

import java.util.Arrays;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;

/**
 * Brings entries, costs and bounds near 1, so that one tolerance suits all rows and columns.
 *
 * <p>Passes divide each row and column by the geometric mean of its smallest and largest entry, and
 * then each column by its largest (Tomlin 1975). All factors are powers of two, so scaling changes
 * no digit.
 */
public final class Scaling {
  private static final int MOST_PASSES = 8;

  /** Passes stop once the spread of the entries no longer shrinks to this fraction. */
  private static final double WORTHWHILE_GAIN = 0.8;

  /** Typical costs and bounds up to these sizes are left alone, and keep an absolute tolerance. */
  private static final double LARGEST_TYPICAL_COST = 16;

  private static final double LARGEST_TYPICAL_BOUND = 1024;

  private final Program original;

  /** A scaled entry is the entry times the factors of its row and its column. */
  private final double[] rowFactor;

  private final double[] columnFactor;
  private final double costFactor;

  /** The scaled program. Its objective is the original's times {@link #objectiveFactor}. */
  public final Program scaled;

  /** Scales a program. */
  public Scaling(Program program) {
    original = program;
    rowFactor = new double[program.rowCount];
    columnFactor = new double[program.columnCount];
    Arrays.fill(rowFactor, 1);
    balanceMatrix();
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
            scaledMatrix(),
            cost,
            scaledBounds(program.lower),
            scaledBounds(program.upper),
            program.constant * costFactor);
  }

  /** Returns the factor from the original objective to the scaled one. */
  public double objectiveFactor() {
    return costFactor;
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

  private void balanceMatrix() {
    double[] smallest = new double[rowFactor.length];
    double[] largest = new double[rowFactor.length];
    double spread = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double newSpread = balanceColumns(smallest, largest, pass > 0);
      for (int row = 0; row < rowFactor.length; row++) {
        rowFactor[row] = largest[row] == 0 ? 1 : 1 / geometricMean(smallest[row], largest[row]);
      }
      if (newSpread == 1 || (pass > 1 && newSpread > WORTHWHILE_GAIN * spread)) {
        break;
      }
      spread = newSpread;
    }
    for (int row = 0; row < rowFactor.length; row++) {
      rowFactor[row] = nearestPowerOfTwo(rowFactor[row]);
    }
    SparseMatrix matrix = original.matrix;
    for (int column = 0; column < columnFactor.length; column++) {
      double most = 0;
      for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
        double size = Math.abs(matrix.value[entry]) * rowFactor[matrix.index[entry]];
        most = size > most ? size : most;
      }
      columnFactor[column] = most == 0 ? 1 : nearestPowerOfTwo(1 / most);
    }
  }

  /** Finds the rows' extremes after balancing the columns; returns the widest column's spread. */
  private double balanceColumns(double[] smallest, double[] largest, boolean balance) {
    SparseMatrix matrix = original.matrix;
    Arrays.fill(smallest, Double.POSITIVE_INFINITY);
    Arrays.fill(largest, 0);
    double spread = 1;
    for (int column = 0; column < columnFactor.length; column++) {
      int start = matrix.start[column];
      int end = matrix.start[column + 1];
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int entry = start; entry < end; entry++) {
        double size = Math.abs(matrix.value[entry]) * rowFactor[matrix.index[entry]];
        least = size < least ? size : least;
        most = size > most ? size : most;
      }
      spread = Math.max(spread, most / least);
      double factor = balance ? 1 / geometricMean(least, most) : 1;
      for (int entry = start; entry < end; entry++) {
        int row = matrix.index[entry];
        double size = Math.abs(matrix.value[entry]) * factor;
        smallest[row] = size < smallest[row] ? size : smallest[row];
        largest[row] = size > largest[row] ? size : largest[row];
      }
    }
    return spread;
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

  /** Returns the power of two that takes the median size of the numbers to between 1 and a cap. */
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
    return median < 1 ? 1 / median : Math.min(1, cap / median);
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

  private SparseMatrix scaledMatrix() {
    SparseMatrix matrix = original.matrix;
    double[] value = new double[matrix.nonzeroCount()];
    for (int column = 0; column < columnFactor.length; column++) {
      double factor = columnFactor[column];
      for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
        value[entry] = matrix.value[entry] * (factor * rowFactor[matrix.index[entry]]);
      }
    }
    return new SparseMatrix(matrix.rowCount, matrix.start, matrix.index, value);
  }

  private static double geometricMean(double first, double second) {
    return Math.sqrt(first) * Math.sqrt(second);
  }

  private static double nearestPowerOfTwo(double value) {
    return Math.scalb(1.0, Math.getExponent(value * Math.sqrt(2)));
  }
}
