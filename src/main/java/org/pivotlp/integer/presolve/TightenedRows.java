package org.pivotlp.integer.presolve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlp.decimal.Whole;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.problem.LeastActivity;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.program.Program;

/**
 * A copy of a program's rows that is made tighter without losing a whole point, so that the
 * relaxation comes nearer to their hull (Savelsbergh 1994).
 */
final class TightenedRows {
  /** A smaller share of a coefficient is not worth a round, and may be mere rounding. */
  private static final double LEAST_GAIN = 1e-4;

  /** Beyond this a sum is whole because it has lost its fraction. */
  private static final double LARGEST_EXACT = 1e12;

  /** A coefficient that is not known exactly is given so many digits. */
  private static final int DIGITS = 7;

  /**
   * Derived bounds carry margins of their own, which together may be so many times a row's noise.
   */
  private static final double MARGINS = 20;

  /**
   * With more noise than this share of it, a short decimal that is near a coefficient is chance.
   */
  private static final double RECOGNISABLE = 1e-10;

  /**
   * A coefficient that may be zero for all its noise tells is dropped, if the noise is below this.
   */
  private static final double NEGLIGIBLE = 1e-7;

  /** Any other stays so many times above the noise, lest the row come to consist of that. */
  private static final double ABOVE_NOISE = 1e6;

  /**
   * No coefficient is shrunk to less than this, unless to zero, since the tolerances are absolute.
   */
  private static final double SMALLEST = 1e-3;

  private final IntegerProgram problem;
  private final SparseMatrix rows;
  private final double[] value;
  private final double[] lower;
  private final double[] upper;
  private final LeastActivity least = new LeastActivity();

  /**
   * By row, the most noise that it has had: a row that shrinks keeps the errors of its larger self.
   */
  private final double[] rowNoise;

  /** How far off the last {@link #excess} can be. */
  private double noise;

  int changes;
  long work;

  TightenedRows(IntegerProgram problem) {
    this.problem = problem;
    rows = problem.rows;
    value = rows.value.clone();
    rowNoise = new double[problem.rowCount];
    lower = problem.program.lower.clone();
    upper = problem.program.upper.clone();
  }

  /** Rounds the bounds of each row whose terms are all multiples of one unit. */
  void roundSides() {
    for (int row = 0; row < problem.rowCount; row++) {
      boolean whole = true;
      for (int entry = rows.start[row]; whole && entry < rows.start[row + 1]; entry++) {
        whole = problem.integer[rows.index[entry]];
      }
      double unit = whole ? Whole.commonUnit(value, rows.start[row], rows.start[row + 1]) : 0;
      int variable = problem.columnCount + row;
      if (unit > 0) {
        lower[variable] = -roundedDown(-lower[variable], unit);
        upper[variable] = roundedDown(upper[variable], unit);
      }
    }
  }

  /**
   * Shrinks each integer coefficient that is larger than the most by which its row can be missed.
   */
  void tightenCoefficients(Domain domain) {
    for (int row = 0; row < problem.rowCount; row++) {
      int sign = onlySide(row);
      double excess = sign == 0 ? 0 : excess(row, sign, domain);
      for (int entry = rows.start[row];
          excess > Math.max(noise, NEGLIGIBLE) && entry < rows.start[row + 1];
          entry++) {
        int column = rows.index[entry];
        if (problem.integer[column] && !domain.isFixed(column)) {
          double tight = sign * value[entry] > 0 ? domain.upper[column] : domain.lower[column];
          shrink(row, entry, excess, tight);
        }
      }
    }
  }

  /**
   * Uses that a binary column is fixed in the domain, with all that follows. A row that is then
   * slack whatever the other columns do can lose that slack at this value.
   */
  void tightenAfterProbing(int column, double otherValue, Domain domain) {
    SparseMatrix matrix = problem.program.matrix;
    for (int k = matrix.start[column]; k < matrix.start[column + 1]; k++) {
      int row = matrix.index[k];
      int sign = onlySide(row);
      if (sign * matrix.value[k] * (otherValue - domain.lower[column]) > 0) {
        int entry = Arrays.binarySearch(rows.index, rows.start[row], rows.start[row + 1], column);
        shrink(row, entry, Math.abs(value[entry]) + excess(row, sign, domain), otherValue);
      }
    }
  }

  /** Returns the program with these rows, and with the bounds of integer and of fixed columns. */
  Program toProgram(Domain domain) {
    for (int column = 0; column < problem.columnCount; column++) {
      boolean atOwnBound =
          domain.lower[column] == lower[column] || domain.upper[column] == upper[column];
      if (problem.integer[column] || (domain.isFixed(column) && atOwnBound)) {
        lower[column] = domain.lower[column];
        upper[column] = domain.upper[column];
      }
    }
    int[] start = new int[problem.rowCount + 1];
    int[] index = new int[value.length];
    double[] kept = new double[value.length];
    int count = 0;
    for (int row = 0; row < problem.rowCount; row++) {
      for (int entry = rows.start[row]; entry < rows.start[row + 1]; entry++) {
        index[count] = rows.index[entry];
        kept[count] = value[entry];
        count += value[entry] == 0 ? 0 : 1;
      }
      start[row + 1] = count;
    }
    SparseMatrix matrix = new SparseMatrix(problem.columnCount, start, index, kept).transpose();
    return new Program(matrix, problem.program.cost, lower, upper, problem.program.constant);
  }

  /** Returns whether rounding has left a row without any activity that it allows. */
  boolean hasCrossedSides() {
    return IntStream.range(problem.columnCount, lower.length)
        .anyMatch(variable -> lower[variable] > upper[variable]);
  }

  private double roundedDown(double side, double unit) {
    double multiple =
        Double.isFinite(side)
            ? decimal(Math.floor((side + LeastActivity.toleranceOfSide(side)) / unit))
                .multiply(decimal(unit))
                .doubleValue()
            : side;
    changes += side - multiple > LEAST_GAIN * unit ? 1 : 0;
    return multiple;
  }

  /** Returns 1 for a row with an upper bound alone, -1 for a lower bound alone, and else 0. */
  private int onlySide(int row) {
    return (Double.isFinite(problem.rowUpper(row)) ? 1 : 0)
        - (Double.isFinite(problem.rowLower(row)) ? 1 : 0);
  }

  /** Returns the most by which the row can pass its side; NaN if there is no limit. */
  private double excess(int row, int sign, Domain domain) {
    work += rows.start[row + 1] - rows.start[row];
    least.of(rows, value, row, -sign, domain.lower, domain.upper);
    double side = sign * (sign > 0 ? upper : lower)[problem.columnCount + row];
    boolean exact =
        least.sum == Math.rint(least.sum)
            && side == Math.rint(side)
            && Math.abs(least.sum) < LARGEST_EXACT;
    rowNoise[row] = Math.max(rowNoise[row], exact ? 0 : least.noise(side));
    noise = rowNoise[row];
    return least.infiniteCount > 0 ? Double.NaN : -least.sum - side;
  }

  /** Moves a coefficient towards zero, and the side so that the row is unchanged at one value. */
  private void shrink(int row, int entry, double neededSize, double unchangedAt) {
    double old = value[entry];
    double size = Math.abs(old);
    double kept = neededSize < size ? safeSize(neededSize, size) : size;
    kept = kept == 0 ? 0 : Math.max(kept, SMALLEST);
    if (kept < (1 - LEAST_GAIN) * size) {
      value[entry] = Math.copySign(kept, old);
      // In decimals, since a big M would swallow the digits of the new coefficient.
      BigDecimal shift =
          decimal(value[entry]).subtract(decimal(old)).multiply(decimal(unchangedAt));
      double[] sides = onlySide(row) > 0 ? upper : lower;
      int variable = problem.columnCount + row;
      sides[variable] = decimal(sides[variable]).add(shift).doubleValue();
      changes++;
    }
  }

  /**
   * Returns the short decimal that a size stands for, or else one that is clearly larger. To add
   * only the noise would not do: a later substitution can cancel all but that margin, and leave a
   * row that consists of rounding errors.
   */
  private double safeSize(double size, double formerSize) {
    if (noise == 0 || size <= -noise) {
      return Math.max(0, size);
    }
    if (size <= ABOVE_NOISE * noise) {
      boolean vanishes =
          size <= MARGINS * noise && MARGINS * noise <= NEGLIGIBLE * Math.min(1, formerSize);
      return vanishes ? 0 : rounded((ABOVE_NOISE + 1) * noise, RoundingMode.CEILING);
    }
    double nearest = rounded(size, RoundingMode.HALF_EVEN);
    boolean recognised =
        noise <= RECOGNISABLE * size && Math.abs(nearest - size) <= MARGINS * noise;
    return recognised ? nearest : rounded(size + noise, RoundingMode.CEILING);
  }

  private static double rounded(double size, RoundingMode mode) {
    return new BigDecimal(size, new MathContext(DIGITS, mode)).doubleValue();
  }

  private static BigDecimal decimal(double number) {
    return BigDecimal.valueOf(number);
  }
}
