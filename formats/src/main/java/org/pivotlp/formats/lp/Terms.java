package org.pivotlp.formats.lp;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;

/** The terms of all rows so far, row after row. Repeats within a row are added in decimal. */
final class Terms {
  private final SourceText source;
  private int[] columns = new int[64];
  private double[] values = new double[64];
  private int count;
  private int rowStart;

  /** For each column, one more than its latest term, and where that term's number stands. */
  private int[] latest = new int[0];

  private int[] numberStart = new int[0];
  private int[] numberEnd = new int[0];
  private final Map<Integer, BigDecimal> sums = new HashMap<>();

  Terms(SourceText source) {
    this.source = source;
  }

  /** Starts a row, and returns the index that its first term will have. */
  int startRow() {
    rowStart = count;
    return count;
  }

  /** Returns whether the current row has a term in this column. */
  boolean holds(int column) {
    return column < latest.length && latest[column] > rowStart;
  }

  /** Adds a term whose unsigned number stands in the given stretch; an empty one means 1. */
  void add(int column, double value, int start, int end) throws InputException {
    if (column >= latest.length) {
      latest = Arrays.copyOf(latest, 2 * column + 16);
      numberStart = Arrays.copyOf(numberStart, latest.length);
      numberEnd = Arrays.copyOf(numberEnd, latest.length);
    }
    if (latest[column] > rowStart) {
      addRepeat(column, exact(value, start, end), start);
      return;
    }
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, count + count / 2);
      values = Arrays.copyOf(values, columns.length);
    }
    columns[count] = column;
    values[count++] = value;
    latest[column] = count;
    numberStart[column] = start;
    numberEnd[column] = end;
  }

  private void addRepeat(int column, BigDecimal addend, int offset) throws InputException {
    int term = latest[column] - 1;
    BigDecimal sum = sums.get(term);
    if (sum == null) {
      sum = exact(values[term], numberStart[column], numberEnd[column]);
    }
    sum = sum.add(addend);
    sums.put(term, sum);
    values[term] = Numbers.round(sum);
    if (Double.isInfinite(values[term])) {
      throw source.error(offset, "expected the coefficients of a variable to have a finite sum");
    }
  }

  private BigDecimal exact(double value, int start, int end) {
    BigDecimal size = start == end ? BigDecimal.ONE : Numbers.exact(source.bytes(), start, end);
    return value < 0 ? size.negate() : size;
  }

  int count() {
    return count;
  }

  int column(int term) {
    return columns[term];
  }

  double value(int term) {
    return values[term];
  }
}
