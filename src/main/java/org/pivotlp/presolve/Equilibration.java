package org.pivotlp.presolve;

import java.util.Arrays;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.program.Program;

/**
 * Equilibration: powers of two for the rows and columns that bring the entries near 1. Each row's
 * largest entry becomes 1, and then each column's length, which is what steepest edge measures. If
 * the entries span many orders of magnitude, passes of geometric means come first (Tomlin 1975); on
 * other matrices these cost time and pivots.
 */
public final class Equilibration {
  /** Geometric passes are made if a row's largest entry is more than this times its smallest. */
  private static final double WIDE_SPREAD = 1e6;

  /** Geometric means converge fast, and later passes change few powers of two. */
  private static final int MOST_PASSES = 8;

  /** Passes stop once the spread of the entries no longer shrinks to this fraction. */
  private static final double WORTHWHILE_GAIN = 0.5;

  /** Keeps products of factors and entries far from overflow. */
  private static final int LARGEST_EXPONENT = 400;

  /** About the square root of 2, so that the exponent is rounded and not cut off. */
  private static final double ROUND_TO_NEAREST = 1.4;

  private final Program program;
  private final SparseMatrix matrix;
  private final double[] smallestInRow;
  private final double[] largestInRow;

  /** A scaled entry is the entry times the factors of its row and its column. */
  public final double[] rowFactor;

  public final double[] columnFactor;

  /** Finds the factors for a program. */
  public Equilibration(Program program) {
    this.program = program;
    matrix = program.matrix;
    rowFactor = new double[program.rowCount];
    columnFactor = new double[program.columnCount];
    smallestInRow = new double[program.rowCount];
    largestInRow = new double[program.rowCount];
    Arrays.fill(columnFactor, 1);
    double spread = measureRows();
    boolean worthwhile = spread > WIDE_SPREAD;
    for (int pass = 0; pass < MOST_PASSES && worthwhile; pass++) {
      for (int row = 0; row < rowFactor.length; row++) {
        rowFactor[row] = inverseGeometricMean(smallestInRow[row], largestInRow[row]);
      }
      centreColumns();
      double before = spread;
      spread = measureRows();
      worthwhile = pass == 0 || spread < WORTHWHILE_GAIN * before;
    }
    for (int row = 0; row < rowFactor.length; row++) {
      rowFactor[row] = inversePowerOfTwo(largestInRow[row]);
    }
    normalizeColumns();
  }

  /** Finds each row's extremes under the column factors, and returns the widest spread. */
  private double measureRows() {
    Arrays.fill(smallestInRow, Double.POSITIVE_INFINITY);
    Arrays.fill(largestInRow, 0);
    for (int column = 0; column < columnFactor.length; column++) {
      // A fixed column never takes part in a pivot, so its entries have no say.
      if (program.lower[column] < program.upper[column]) {
        double factor = columnFactor[column];
        for (int entry = matrix.start[column], end = matrix.start[column + 1];
            entry < end;
            entry++) {
          int row = matrix.index[entry];
          double size = Math.abs(matrix.value[entry]) * factor;
          if (size < smallestInRow[row]) {
            smallestInRow[row] = size;
          }
          if (size > largestInRow[row]) {
            largestInRow[row] = size;
          }
        }
      }
    }
    double spread = 1;
    for (int row = 0; row < rowFactor.length; row++) {
      spread = Math.max(spread, largestInRow[row] / smallestInRow[row]);
    }
    return spread;
  }

  private void centreColumns() {
    for (int column = 0; column < columnFactor.length; column++) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
        double size = Math.abs(matrix.value[entry]) * rowFactor[matrix.index[entry]];
        least = Math.min(size, least);
        most = Math.max(size, most);
      }
      columnFactor[column] = inverseGeometricMean(least, most);
    }
  }

  private void normalizeColumns() {
    for (int column = 0; column < columnFactor.length; column++) {
      columnFactor[column] = normalizingFactor(matrix, rowFactor, column);
    }
  }

  /** Returns the power of two that brings a column's length near 1, once the rows are scaled. */
  static double normalizingFactor(SparseMatrix matrix, double[] rowFactor, int column) {
    double squares = 0;
    for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
      double size = matrix.value[entry] * rowFactor[matrix.index[entry]];
      squares += size * size;
    }
    return inversePowerOfTwo(Math.sqrt(squares));
  }

  private static double inverseGeometricMean(double least, double most) {
    return most == 0 ? 1 : 1 / (Math.sqrt(least) * Math.sqrt(most));
  }

  private static double inversePowerOfTwo(double size) {
    int exponent = size == 0 ? 0 : Math.getExponent(size * ROUND_TO_NEAREST);
    return Math.scalb(1.0, -Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
  }
}
