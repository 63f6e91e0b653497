package org.pivotlp.certificate.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.program.Deadline;

/**
 * A model as {@code min c'z} subject to {@code Mz = 0} and bounds on z, where z holds the columns
 * and then the rows' activities. M is {@code [A, -I]} with each row multiplied by the power of ten
 * that makes it whole.
 */
final class WholeNumberProgram {
  final int rowCount;
  final int columnCount;
  final int variableCount;

  /** The columns of M. */
  final IntegerLine[] columns;

  final Fractions cost;

  /** The lower bounds and then the upper ones, with 0 for each that is infinite. */
  private final Fractions bounds;

  private final double[] roundedBounds;

  WholeNumberProgram(Model model, Deadline deadline) {
    rowCount = model.rowCount();
    columnCount = model.columnCount();
    variableCount = columnCount + rowCount;
    columns = wholeColumns(model, deadline);
    double sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
    double[] costs = new double[variableCount];
    roundedBounds = new double[2 * variableCount];
    for (int column = 0; column < columnCount; column++) {
      costs[column] = sign * model.cost(column);
      roundedBounds[column] = model.columnLower(column);
      roundedBounds[variableCount + column] = model.columnUpper(column);
    }
    for (int row = 0; row < rowCount; row++) {
      roundedBounds[columnCount + row] = model.rowLower(row);
      roundedBounds[variableCount + columnCount + row] = model.rowUpper(row);
    }
    cost = overOneDenominator(costs, deadline);
    bounds = overOneDenominator(roundedBounds, deadline);
  }

  boolean hasBound(int variable, boolean upper) {
    return Double.isFinite(roundedBounds[upper ? variableCount + variable : variable]);
  }

  /** Returns whether a nonbasic variable can rest at zero, strictly between its bounds. */
  boolean surroundsZero(int variable) {
    return roundedBounds[variable] < 0 && roundedBounds[variableCount + variable] > 0;
  }

  boolean isFixed(int variable) {
    return roundedBounds[variable] == roundedBounds[variableCount + variable];
  }

  /** Returns a bound times {@link #boundDenominator}. */
  BigInteger bound(int variable, boolean upper) {
    return bounds.numerators[upper ? variableCount + variable : variable];
  }

  BigInteger boundDenominator() {
    return bounds.denominator;
  }

  private static IntegerLine[] wholeColumns(Model model, Deadline deadline) {
    BigDecimal[] entries = new BigDecimal[model.nonzeroCount()];
    int[] places = new int[model.rowCount()];
    for (int entry = 0; entry < entries.length; entry++) {
      deadline.check();
      entries[entry] = ShortestDecimal.of(model.entryValue(entry));
      int row = model.entryRow(entry);
      places[row] = Math.max(places[row], entries[entry].scale());
    }
    IntegerLine[] lines = new IntegerLine[model.columnCount() + model.rowCount()];
    for (int column = 0; column < model.columnCount(); column++) {
      deadline.check();
      int start = model.columnStart(column);
      int[] rows = new int[model.columnEnd(column) - start];
      BigInteger[] values = new BigInteger[rows.length];
      for (int k = 0; k < rows.length; k++) {
        rows[k] = model.entryRow(start + k);
        values[k] = entries[start + k].setScale(places[rows[k]]).unscaledValue();
      }
      lines[column] = new IntegerLine(rows, values);
    }
    for (int row = 0; row < places.length; row++) {
      BigInteger[] value = {BigInteger.TEN.pow(places[row]).negate()};
      lines[model.columnCount() + row] = new IntegerLine(new int[] {row}, value);
    }
    return lines;
  }

  private static Fractions overOneDenominator(double[] numbers, Deadline deadline) {
    BigDecimal[] decimals = new BigDecimal[numbers.length];
    for (int k = 0; k < numbers.length; k++) {
      deadline.check();
      decimals[k] = ShortestDecimal.of(Double.isFinite(numbers[k]) ? numbers[k] : 0);
    }
    int places = Math.max(0, Arrays.stream(decimals).mapToInt(BigDecimal::scale).max().orElse(0));
    BigInteger[] numerators = new BigInteger[numbers.length];
    Arrays.setAll(numerators, k -> decimals[k].setScale(places).unscaledValue());
    return new Fractions(numerators, BigInteger.TEN.pow(places));
  }
}
