package org.pivotlp.formats.write;

import java.util.Arrays;
import org.pivotlp.model.Model;

/** A model's matrix by rows, columns ascending. */
final class RowTerms {
  final int[] start;
  final int[] column;
  final double[] value;

  RowTerms(Model model) {
    start = new int[model.rowCount() + 1];
    column = new int[model.nonzeroCount()];
    value = new double[model.nonzeroCount()];
    for (int entry = 0; entry < model.nonzeroCount(); entry++) {
      start[model.entryRow(entry) + 1]++;
    }
    for (int row = 0; row < model.rowCount(); row++) {
      start[row + 1] += start[row];
    }
    int[] next = start.clone();
    for (int index = 0; index < model.columnCount(); index++) {
      for (int entry = model.columnStart(index); entry < model.columnEnd(index); entry++) {
        int slot = next[model.entryRow(entry)]++;
        column[slot] = index;
        value[slot] = model.entryValue(entry);
      }
    }
  }

  boolean areEqual(int one, int other) {
    return Arrays.equals(column, start[one], start[one + 1], column, start[other], start[other + 1])
        && Arrays.equals(value, start[one], start[one + 1], value, start[other], start[other + 1]);
  }
}
