package org.pivotlp.presolve;

import java.util.Arrays;

/**
 * Finds rows, or columns, that are multiples of each other. Each line is hashed by its pattern and
 * its values relative to the one with the smallest index, so only likely pairs are compared.
 */
abstract class ParallelLines implements Pass {
  /** Entries are in proportion if they agree to this fraction. */
  private static final double AGREEMENT = 1e-13;

  private final boolean byRow;

  ParallelLines(boolean byRow) {
    this.byRow = byRow;
  }

  /** Acts on a pair in which {@code line = ratio * kept}; it may remove either. */
  abstract void reduce(WorkingProgram program, int kept, int line, double ratio);

  @Override
  public final void apply(WorkingProgram program) {
    WorkingMatrix matrix = program.matrix;
    EntryLists lists = byRow ? matrix.rows : matrix.columns;
    int lineCount = lists.length.length;
    int[] hashes = new int[lineCount];
    int[] table = new int[4 * Integer.highestOneBit(lineCount + 1)];
    Arrays.fill(table, WorkingMatrix.NONE);
    double[] scattered = new double[byRow ? program.columnCount : program.rowCount];
    for (int line = 0; line < lineCount && program.mayGoOn(); line++) {
      if (lists.length[line] == 0) {
        continue;
      }
      program.meter.count(lists.length[line]);
      hashes[line] = hash(matrix, lists, line);
      int slot = hashes[line] & (table.length - 1);
      while (table[slot] != WorkingMatrix.NONE && hashes[table[slot]] != hashes[line]) {
        program.meter.count(1);
        slot = (slot + 1) & (table.length - 1);
      }
      int kept = table[slot];
      if (kept != WorkingMatrix.NONE && lists.length[kept] == lists.length[line]) {
        double ratio = ratio(matrix, lists, kept, line, scattered);
        if (ratio != 0) {
          reduce(program, kept, line, ratio);
        }
      }
      if (kept == WorkingMatrix.NONE || lists.length[kept] == 0) {
        table[slot] = line;
      }
    }
  }

  private int hash(WorkingMatrix matrix, EntryLists lists, int line) {
    int[] crossing = byRow ? matrix.column : matrix.row;
    int start = lists.open(line, matrix.value);
    int end = lists.end[line];
    int first = lists.entries[start];
    for (int k = start + 1; k < end; k++) {
      first = crossing[lists.entries[k]] < crossing[first] ? lists.entries[k] : first;
    }
    double scale = 1 / matrix.value[first];
    long sum = 0;
    for (int k = start; k < end; k++) {
      int entry = lists.entries[k];
      long bits = Float.floatToRawIntBits((float) (matrix.value[entry] * scale));
      long mixed = ((bits << 32) + crossing[entry]) * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ (mixed >>> 29)) * (mixed | 1);
    }
    return (int) (sum ^ (sum >>> 32));
  }

  /** Returns the factor from one line to another of the same length, or zero if there is none. */
  private double ratio(
      WorkingMatrix matrix, EntryLists lists, int kept, int line, double[] scattered) {
    int[] crossing = byRow ? matrix.column : matrix.row;
    for (int k = lists.open(kept, matrix.value); k < lists.end[kept]; k++) {
      scattered[crossing[lists.entries[k]]] = matrix.value[lists.entries[k]];
    }
    int first = lists.entries[lists.start[line]];
    double ratio = matrix.value[first] / scattered[crossing[first]];
    boolean parallel = true;
    for (int k = lists.start[line]; k < lists.end[line] && parallel; k++) {
      double value = matrix.value[lists.entries[k]];
      double expected = ratio * scattered[crossing[lists.entries[k]]];
      parallel = Math.abs(value - expected) <= AGREEMENT * Math.abs(value);
    }
    for (int k = lists.start[kept]; k < lists.end[kept]; k++) {
      scattered[crossing[lists.entries[k]]] = 0;
    }
    return parallel ? ratio : 0;
  }
}
