package org.pivotlp.linalg;

import static org.pivotlp.linalg.LuFactors.NONE;

import java.util.Arrays;

/**
 * Computes {@link LuFactors}. Most of a simplex basis is triangular, so column and row singletons
 * are peeled off first without arithmetic, and only the nucleus goes to {@link Markowitz} (Suhl and
 * Suhl, "Computing sparse LU factorizations for large-scale linear programming bases", 1990).
 */
final class Factorizer {
  SparseMatrix matrix;
  private final LuFactors factors;
  private final Markowitz markowitz;
  private final WorkMeter meter;
  private final int size;

  /** The positions that hold a column of the matrix, and after the singletons those left. */
  private final int[] open;

  private int openCount;
  private final int[] columnLength;
  private final int[] rowLength;
  private final int[] rowStart;
  private int[] rowPositions = new int[0];
  private final int[] stack;
  private int[] basic = new int[0];

  Factorizer(SparseMatrix matrix, LuFactors factors, WorkMeter meter) {
    this.meter = meter;
    this.matrix = matrix;
    this.factors = factors;
    size = matrix.rowCount;
    markowitz = new Markowitz(factors, meter);
    open = new int[size];
    columnLength = new int[size];
    rowLength = new int[size];
    rowStart = new int[size + 1];
    stack = new int[size];
  }

  /** Factorises, puts slacks in the place of dependent columns, and returns the work done. */
  long factorize(int[] basicVariables, double threshold) {
    basic = basicVariables;
    pivotOnSlacks();
    indexRows();
    meter.count((long) size + rowStart[size]);
    pivotOnColumnSingletons();
    factors.lowerStart = factors.slotCount;
    pivotOnRowSingletons();
    int nucleusStart = factors.slotCount;
    meter.count(size);
    loadNucleus();
    long work = markowitz.eliminate(threshold);
    int rank = factors.slotCount;
    if (rank < size) {
      replaceDependentColumns();
    }
    assembleNucleusOfUpper(nucleusStart, rank);
    renumberLower();
    factors.lower.forward.finish(size);
    factors.upper.backward.finish(size);
    factors.lower.backward.transpose(factors.lower.forward, size);
    factors.upper.forward.transpose(factors.upper.backward, size);
    long entries = (long) factors.lower.forward.count + factors.upper.forward.count;
    return work + 6L * size + 30L * (size - factors.slackEnd) + 8 * entries;
  }

  private void pivotOnSlacks() {
    Arrays.fill(factors.slotOfRow, NONE);
    Arrays.fill(factors.slotOfPosition, NONE);
    factors.slotCount = 0;
    factors.lower.clear();
    factors.upper.clear();
    openCount = 0;
    for (int position = 0; position < size; position++) {
      int row = basic[position] - matrix.columnCount;
      if (row >= 0) {
        factors.addPivot(row, position, 1);
      } else {
        open[openCount++] = position;
      }
    }
    factors.slackEnd = factors.slotCount;
  }

  /** Lists for each row without a pivot the open positions that have an entry in it. */
  private void indexRows() {
    int[] start = matrix.start;
    int[] index = matrix.index;
    int[] slotOfRow = factors.slotOfRow;
    Arrays.fill(rowLength, 0);
    for (int k = 0; k < openCount; k++) {
      int column = basic[open[k]];
      int length = 0;
      for (int entry = start[column], end = start[column + 1]; entry < end; entry++) {
        int row = index[entry];
        int isOpen = slotOfRow[row] >>> 31;
        rowLength[row] += isOpen;
        length += isOpen;
      }
      columnLength[open[k]] = length;
    }
    int total = 0;
    for (int row = 0; row < size; row++) {
      total += rowLength[row];
      rowStart[row] = total;
    }
    rowStart[size] = total;
    if (rowPositions.length < total) {
      rowPositions = new int[total + total / 2];
    }
    for (int k = 0; k < openCount; k++) {
      int position = open[k];
      int column = basic[position];
      for (int entry = start[column], end = start[column + 1]; entry < end; entry++) {
        int row = index[entry];
        if (slotOfRow[row] == NONE) {
          rowPositions[--rowStart[row]] = position;
        }
      }
    }
  }

  private void pivotOnColumnSingletons() {
    int top = 0;
    for (int k = 0; k < openCount; k++) {
      if (columnLength[open[k]] == 1) {
        stack[top++] = open[k];
      }
    }
    for (int next = 0; next < top; next++) {
      int position = stack[next];
      if (columnLength[position] != 1) {
        continue;
      }
      int entry = matrix.start[basic[position]];
      while (factors.slotOfRow[matrix.index[entry]] != NONE) {
        entry++;
      }
      if (Math.abs(matrix.value[entry]) < factors.leastPivot) {
        continue;
      }
      int row = matrix.index[entry];
      int slot = factors.addPivot(row, position, matrix.value[entry]);
      copyIntoUpper(slot, slot, 0);
      for (int k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
        int other = rowPositions[k];
        if (--columnLength[other] == 1) {
          stack[top++] = other;
        }
      }
    }
  }

  private void pivotOnRowSingletons() {
    int top = 0;
    for (int row = 0; row < size; row++) {
      if (rowLength[row] == 1 && factors.slotOfRow[row] == NONE) {
        stack[top++] = row;
      }
    }
    TriangularMatrix lower = factors.lower.forward;
    for (int next = 0; next < top; next++) {
      int row = stack[next];
      if (rowLength[row] != 1) {
        continue;
      }
      int k = rowStart[row];
      while (factors.slotOfPosition[rowPositions[k]] != NONE) {
        k++;
      }
      int position = rowPositions[k];
      int start = matrix.start[basic[position]];
      int end = matrix.start[basic[position] + 1];
      int pivotEntry = start;
      while (matrix.index[pivotEntry] != row) {
        pivotEntry++;
      }
      if (Math.abs(matrix.value[pivotEntry]) < factors.leastPivot) {
        continue;
      }
      int slot = factors.addPivot(row, position, matrix.value[pivotEntry]);
      copyIntoUpper(slot, slot, 0);
      lower.open(slot, end - start);
      for (int entry = start; entry < end; entry++) {
        int other = matrix.index[entry];
        if (factors.slotOfRow[other] == NONE) {
          lower.put(other, matrix.value[entry] * factors.inversePivot[slot]);
          if (--rowLength[other] == 1) {
            stack[top++] = other;
          }
        }
      }
    }
  }

  /** Starts a slot's column of U with its original entries in the slots before {@code before}. */
  private void copyIntoUpper(int slot, int before, int extraRoom) {
    TriangularMatrix upper = factors.upper.backward;
    int column = basic[factors.positionOfSlot[slot]];
    int start = matrix.start[column];
    int end = matrix.start[column + 1];
    double inversePivot = factors.inversePivot[slot];
    upper.open(slot, end - start + extraRoom);
    for (int entry = start; entry < end; entry++) {
      int rowSlot = factors.slotOfRow[matrix.index[entry]];
      if (rowSlot >= 0 && rowSlot < before) {
        upper.put(rowSlot, matrix.value[entry] * inversePivot);
      }
    }
  }

  private void loadNucleus() {
    markowitz.reset();
    for (int row = 0; row < size; row++) {
      if (factors.slotOfRow[row] == NONE) {
        markowitz.addRow(row, rowLength[row]);
      }
    }
    for (int k = 0; k < openCount; k++) {
      int position = open[k];
      if (factors.slotOfPosition[position] == NONE) {
        markowitz.addColumn(position, columnLength[position], matrix, basic[position]);
      }
    }
  }

  /** The slack of a row without a pivot passes through L unchanged, so its column of U is empty. */
  private void replaceDependentColumns() {
    int row = 0;
    for (int position = 0; position < size; position++) {
      if (factors.slotOfPosition[position] == NONE) {
        while (factors.slotOfRow[row] != NONE) {
          row++;
        }
        basic[position] = matrix.columnCount + row;
        factors.addPivot(row, position, 1);
      }
    }
  }

  /** Joins the nucleus columns' entries above the nucleus with the rows that elimination left. */
  private void assembleNucleusOfUpper(int nucleusStart, int rank) {
    GrowableLines pivotRows = markowitz.pivotRows;
    TriangularMatrix upper = factors.upper.backward;
    int[] next = stack;
    for (int slot = nucleusStart; slot < size; slot++) {
      columnLength[factors.positionOfSlot[slot]] = 0;
    }
    for (int entry = 0; entry < pivotRows.used; entry++) {
      columnLength[pivotRows.index[entry]]++;
    }
    for (int slot = nucleusStart; slot < rank; slot++) {
      int length = columnLength[factors.positionOfSlot[slot]];
      copyIntoUpper(slot, nucleusStart, length);
      next[slot] = upper.count;
      upper.count += length;
    }
    for (int slot = nucleusStart; slot < Math.min(rank, factors.denseStart); slot++) {
      for (int entry = pivotRows.start[slot], end = pivotRows.end[slot]; entry < end; entry++) {
        int column = factors.slotOfPosition[pivotRows.index[entry]];
        if (column < rank) {
          int target = next[column]++;
          upper.index[target] = slot;
          upper.line[target] = column;
          upper.value[target] = pivotRows.value[entry] * factors.inversePivot[column];
        }
      }
    }
  }

  /** L was written with rows, whose slots are known only now. */
  private void renumberLower() {
    TriangularMatrix lower = factors.lower.forward;
    for (int entry = 0; entry < lower.count; entry++) {
      lower.index[entry] = factors.slotOfRow[lower.index[entry]];
    }
  }
}
