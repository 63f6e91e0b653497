package org.pivotlp.verification.internal.stress;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The factors that turn a model of whole numbers into one of short decimals with the same answer.
 * Row i is multiplied by {@code row[i]}, column j by {@code column[j]}, the costs by {@code cost}
 * and all bounds by {@code bound}, so the optimum is multiplied by {@code cost * bound}.
 */
final class ScaleFactors {
  /**
   * Columns are scaled least: bounds that lie within a solver's absolute tolerance of each other
   * would make either answer defensible.
   */
  private static final int COLUMN_DECADES = 4;

  /** A million either way: the mistakes of units that people make, such as grams for tonnes. */
  private static final int DECADES = 6;

  /** Each halving adds a decimal, and two such factors must leave a number within 15 digits. */
  private static final int HALVINGS = 7;

  /** About as far up as {@link #DECADES} goes; doubling adds no decimals. */
  private static final int DOUBLINGS = 22;

  final BigDecimal[] row;
  final BigDecimal[] column;
  final BigDecimal cost;
  final BigDecimal bound;

  ScaleFactors(Family family, int rows, int columns, int boundDecimals, SplittableRandom random) {
    row = new BigDecimal[rows];
    column = new BigDecimal[columns];
    bound = BigDecimal.ONE.movePointLeft(boundDecimals);
    // One bit each for rows, columns and costs; at least one is set.
    int parts = random.nextInt(1, 8);
    Arrays.setAll(row, unused -> factor(family, (parts & 1) != 0, DECADES, DOUBLINGS, random));
    Arrays.setAll(
        column, unused -> factor(family, (parts & 2) != 0, COLUMN_DECADES, HALVINGS, random));
    cost = factor(family, (parts & 4) != 0, DECADES, DOUBLINGS, random);
  }

  /** Returns the double nearest to the exact product of a whole number and two factors. */
  static double times(double whole, BigDecimal first, BigDecimal second) {
    return Double.isInfinite(whole)
        ? whole
        : nearest(BigDecimal.valueOf((long) whole).multiply(first).multiply(second));
  }

  /** Goes by way of text, since older JDKs misround in {@code doubleValue}. */
  static double nearest(BigDecimal value) {
    return Double.parseDouble(value.toString());
  }

  private static BigDecimal factor(
      Family family, boolean scaled, int decades, int doublings, SplittableRandom random) {
    if (scaled && family == Family.SCALED_BY_TEN) {
      return BigDecimal.ONE.scaleByPowerOfTen(random.nextInt(-decades, decades + 1));
    }
    if (scaled && family == Family.SCALED_BY_TWO) {
      return new BigDecimal(Math.scalb(1.0, random.nextInt(-HALVINGS, doublings + 1)));
    }
    return BigDecimal.ONE;
  }
}
