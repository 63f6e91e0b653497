package org.pivotlp.formats.lpsolve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pivotlp.formats.lpsolve.Terms.Term;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;

/** The entries of the objective and then of each row. Repeats in a row are added in decimal. */
final class Coefficients {
  private final SourceText source;
  private final Columns columns;
  private int[] entryColumn = new int[64];
  private double[] entryValue = new double[64];
  private int count;

  /** For each column, one more than its latest entry, and the term that opened that entry. */
  private int[] latest = new int[0];

  private int[] openingTerm = new int[0];

  Coefficients(SourceText source, Columns columns) {
    this.source = source;
    this.columns = columns;
  }

  /** Appends the terms of a statement. */
  void add(Terms terms) throws InputException {
    int first = count;
    Map<Integer, BigDecimal> sums = new HashMap<>();
    for (int index = 0; index < terms.count(); index++) {
      Term term = terms.get(index);
      int column = columns.use(term);
      reserve(column);
      if (latest[column] <= first) {
        entryColumn[count] = column;
        entryValue[count++] = term.value();
        latest[column] = count;
        openingTerm[column] = index;
        continue;
      }
      BigDecimal sum = sums.get(column);
      sum = sum == null ? terms.exactValue(terms.get(openingTerm[column])) : sum;
      sum = sum.add(terms.exactValue(term));
      sums.put(column, sum);
      entryValue[latest[column] - 1] = Numbers.round(sum);
      if (Double.isInfinite(entryValue[latest[column] - 1])) {
        throw source.error(
            term.nameStart(), "expected the coefficients of a column to have a finite sum");
      }
    }
  }

  int count() {
    return count;
  }

  int column(int entry) {
    return entryColumn[entry];
  }

  double value(int entry) {
    return entryValue[entry];
  }

  private void reserve(int column) {
    if (column >= latest.length) {
      latest = Arrays.copyOf(latest, 2 * column + 16);
      openingTerm = Arrays.copyOf(openingTerm, latest.length);
    }
    if (count == entryColumn.length) {
      entryColumn = Arrays.copyOf(entryColumn, count + count / 2);
      entryValue = Arrays.copyOf(entryValue, entryColumn.length);
    }
  }
}
