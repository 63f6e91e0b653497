package org.pivotlp.linalg;

import static org.pivotlp.linalg.LuFactors.NONE;

/**
 * Gaussian elimination of the nucleus. Among the entries that are at least a threshold times the
 * largest of their column, it takes one with a small product of row and column counts, which bounds
 * the fill (Markowitz 1957), looking at a few short lines only (Zlatev 1980). Once what remains is
 * dense and not too large, the {@link DenseBlock} takes over.
 */
final class Markowitz {
  /** How many lines are searched once a pivot is in hand; more saves little fill. */
  private static final int SEARCH_LIMIT = 4;

  /** From this density on, vectorised full columns beat indexed ones. */
  private static final double DENSE_FROM_DENSITY = 0.3;

  /** Shorter loops do not repay the set-up of vector instructions. */
  private static final int DENSE_FROM_SIZE = 64;

  /** Most lines gain few entries, and with this much room they never have to move. */
  private static final int SPARE_ROOM = 4;

  /** A sound nucleus has a pivot in its first few lines; further ones without are set aside. */
  private static final int MOST_FRUITLESS_LINES = 64;

  private static final double UNKNOWN = -1;

  private final LuFactors factors;
  private final WorkMeter meter;

  /** The active submatrix with its values, by basis position. */
  private final GrowableLines columns;

  /** Its pattern by row; the values are not used. */
  private final GrowableLines rows;

  /** The rows of U by slot, indexed by basis position and not yet divided by the pivots. */
  final GrowableLines pivotRows;

  private final CountBuckets columnBuckets;
  private final CountBuckets rowBuckets;
  private final LongLines longColumns;
  private final LongLines longRows;

  /** For a long column this may be too large, which only makes the threshold stricter. */
  private final double[] columnMaximum;

  private final double[] multiplier;
  private final int[] visit;
  private int visitStamp;
  private final int[] rowList;
  private final int[] columnList;
  private int rowCount;
  private int columnCount;
  private long entryCount;
  private long work;
  private int pivotRow;
  private int pivotColumn;

  Markowitz(LuFactors factors, WorkMeter meter) {
    this.meter = meter;
    this.factors = factors;
    int size = factors.size;
    columns = new GrowableLines(size, 0);
    rows = new GrowableLines(size, 0);
    pivotRows = new GrowableLines(size, 0);
    longColumns = new LongLines(columns);
    longRows = new LongLines(rows);
    columnBuckets = new CountBuckets(size);
    rowBuckets = new CountBuckets(size);
    columnMaximum = new double[size];
    multiplier = new double[size];
    visit = new int[size];
    rowList = new int[size];
    columnList = new int[size];
  }

  void reset() {
    columns.used = 0;
    rows.used = 0;
    pivotRows.used = 0;
    rowCount = 0;
    columnCount = 0;
    entryCount = 0;
    visitStamp = 0;
  }

  void addRow(int row, int length) {
    rowList[rowCount++] = row;
    rows.open(row, length + SPARE_ROOM);
    visit[row] = 0;
  }

  /** Adds a column's entries in the rows that were added. */
  void addColumn(int position, int length, SparseMatrix matrix, int column) {
    columnList[columnCount++] = position;
    columns.open(position, length + SPARE_ROOM);
    for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
      int row = matrix.index[entry];
      if (factors.slotOfRow[row] == NONE) {
        columns.put(position, row, matrix.value[entry]);
        rows.index[rows.end[row]++] = position;
      }
    }
    columnMaximum[position] = UNKNOWN;
    entryCount += length;
    meter.count(length);
  }

  /** Pivots until nothing, or nothing but noise, is left. Returns the work done. */
  long eliminate(double threshold) {
    work = 10 * entryCount;
    factors.denseStart = factors.size;
    longColumns.select(columnList, columnCount, entryCount);
    longRows.select(rowList, rowCount, entryCount);
    columnBuckets.clear(rowCount);
    rowBuckets.clear(rowCount);
    for (int k = rowCount - 1; k >= 0; k--) {
      rowBuckets.add(rowList[k], rows.length(rowList[k]));
      columnBuckets.add(columnList[k], columns.length(columnList[k]));
    }
    for (int left = rowCount; left > 0; left--) {
      if (left >= DENSE_FROM_SIZE
          && left <= factors.dense.largestSize
          && entryCount > DENSE_FROM_DENSITY * left * left) {
        finishDensely(left);
        break;
      }
      if (!choosePivot(threshold, left)) {
        break;
      }
      pivot();
    }
    return work;
  }

  private boolean choosePivot(double threshold, int left) {
    long best = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; count <= left; count++) {
      long others = count - 1L;
      int next;
      for (int column = columnBuckets.first[count]; column >= 0; column = next) {
        next = columnBuckets.next[column];
        best = searchColumn(column, threshold, best);
        if (best <= others * others || (++searched >= SEARCH_LIMIT && best < Long.MAX_VALUE)) {
          return true;
        }
        passOver(columnBuckets, column, count, searched);
      }
      for (int row = rowBuckets.first[count]; row >= 0; row = next) {
        next = rowBuckets.next[row];
        best = searchRow(row, threshold, best);
        if (best <= others * count || (++searched >= SEARCH_LIMIT && best < Long.MAX_VALUE)) {
          return true;
        }
        passOver(rowBuckets, row, count, searched);
      }
    }
    return best < Long.MAX_VALUE;
  }

  /**
   * Keeps many lines of noise from being searched again for every pivot. One that is set aside
   * counts as empty until a pivot changes it; an entry of such a row is still found by its column.
   */
  private void passOver(CountBuckets buckets, int line, int length, int searched) {
    meter.count(length);
    if (searched > MOST_FRUITLESS_LINES) {
      buckets.remove(line);
      buckets.add(line, 0);
    }
  }

  private long searchColumn(int column, double threshold, long bestSoFar) {
    long best = bestSoFar;
    if (longColumns.has(column)) {
      columnMaximum[column] = UNKNOWN;
    }
    double least = leastPivot(column, threshold);
    long others = columns.length(column) - 1L;
    for (int entry = columns.start[column], end = columns.end[column]; entry < end; entry++) {
      int row = columns.index[entry];
      long fill = others * (rows.length(row) - 1);
      if (fill < best && Math.abs(columns.value[entry]) >= least) {
        best = fill;
        pivotRow = row;
        pivotColumn = column;
      }
    }
    return best;
  }

  private long searchRow(int row, double threshold, long bestSoFar) {
    long best = bestSoFar;
    long others = rows.length(row) - 1L;
    for (int entry = rows.start[row], end = rows.end[row]; entry < end; entry++) {
      int column = rows.index[entry];
      long fill = others * (columns.length(column) - 1);
      if (fill < best
          && Math.abs(columns.value[find(column, row)]) >= leastPivot(column, threshold)) {
        best = fill;
        pivotRow = row;
        pivotColumn = column;
      }
    }
    return best;
  }

  private int find(int column, int row) {
    return longColumns.has(column) ? longColumns.find(column, row) : columns.find(column, row);
  }

  private double leastPivot(int column, double threshold) {
    double largest = columnMaximum[column];
    if (largest == UNKNOWN) {
      for (int entry = columns.start[column], end = columns.end[column]; entry < end; entry++) {
        double magnitude = Math.abs(columns.value[entry]);
        if (magnitude > largest) {
          largest = magnitude;
        }
      }
      columnMaximum[column] = largest;
    }
    return Math.max(threshold * largest, factors.leastPivot);
  }

  private void pivot() {
    long workBefore = work;
    long rowSearches = 0;
    columnBuckets.remove(pivotColumn);
    rowBuckets.remove(pivotRow);
    entryCount -= columns.length(pivotColumn) + rows.length(pivotRow) - 1;
    int pivotEntry = columns.find(pivotColumn, pivotRow);
    int slot = factors.addPivot(pivotRow, pivotColumn, columns.value[pivotEntry]);
    columns.remove(pivotColumn, pivotEntry);
    removeFromRow(pivotRow, pivotColumn);
    TriangularMatrix lower = factors.lower.forward;
    lower.open(slot, columns.length(pivotColumn));
    for (int entry = columns.start[pivotColumn]; entry < columns.end[pivotColumn]; entry++) {
      int row = columns.index[entry];
      if (Math.abs(columns.value[entry]) > SparseVector.TINY) {
        multiplier[row] = columns.value[entry] * factors.inversePivot[slot];
        lower.put(row, multiplier[row]);
      }
      rowBuckets.remove(row);
      rowSearches += removeFromRow(row, pivotColumn);
    }

    int rowLength = rows.length(pivotRow);
    pivotRows.open(slot, rowLength);
    for (int k = 0; k < rowLength; k++) {
      int column = rows.index[rows.start[pivotRow] + k];
      columnBuckets.remove(column);
      if (longColumns.has(column)) {
        updateLongColumn(column, slot);
      } else {
        updateColumn(column, slot);
        columnMaximum[column] = UNKNOWN;
      }
      columnBuckets.add(column, columns.length(column));
    }
    pivotRows.close(slot);
    for (int entry = columns.start[pivotColumn]; entry < columns.end[pivotColumn]; entry++) {
      int row = columns.index[entry];
      multiplier[row] = 0;
      rowBuckets.add(row, rows.length(row));
    }
    work += 100 + 25L * (rowLength + columns.length(pivotColumn));
    meter.count(work - workBefore + rowSearches);
  }

  /** Moves a column's entry in the pivot row to U, and subtracts that multiple of L's column. */
  private void updateColumn(int column, int slot) {
    int found = columns.find(column, pivotRow);
    double factor = columns.value[found];
    columns.remove(column, found);
    TriangularMatrix lower = factors.lower.forward;
    if (Math.abs(factor) <= SparseVector.TINY) {
      return;
    }
    pivotRows.put(slot, column, factor);
    int stamp = ++visitStamp;
    int[] index = columns.index;
    double[] value = columns.value;
    // Rows outside the pivot column have multiplier zero, which spares the loop a branch.
    for (int entry = columns.start[column], end = columns.end[column]; entry < end; entry++) {
      int row = index[entry];
      value[entry] -= factor * multiplier[row];
      visit[row] = stamp;
    }
    work += 2L * (columns.length(column) + lower.count - lower.start[slot]);
    for (int entry = lower.start[slot], end = lower.count; entry < end; entry++) {
      int row = lower.index[entry];
      if (visit[row] != stamp) {
        fillIn(row, column, -factor * lower.value[entry]);
      }
    }
  }

  /** As {@link #updateColumn}, without a pass along the column. */
  private void updateLongColumn(int column, int slot) {
    int found = longColumns.release(column, pivotRow);
    double factor = columns.value[found];
    columns.remove(column, found);
    if (Math.abs(factor) <= SparseVector.TINY) {
      return;
    }
    pivotRows.put(slot, column, factor);
    TriangularMatrix lower = factors.lower.forward;
    for (int entry = lower.start[slot], end = lower.count; entry < end; entry++) {
      int row = lower.index[entry];
      int target = longColumns.find(column, row);
      if (target == NONE) {
        fillIn(row, column, 0);
        longColumns.noteAdded(column, row);
        target = columns.end[column] - 1;
      }
      columns.value[target] -= factor * lower.value[entry];
      if (columnMaximum[column] != UNKNOWN) {
        columnMaximum[column] = Math.max(columnMaximum[column], Math.abs(columns.value[target]));
      }
      work += PlaceIndex.LOOKUP_WORK;
    }
  }

  private void fillIn(int row, int column, double value) {
    columns.makeRoom(column, 1);
    columns.put(column, row, value);
    rows.makeRoom(row, 1);
    rows.index[rows.end[row]++] = column;
    longRows.noteAdded(row, column);
    entryCount++;
  }

  /** Returns the work of finding the entry. */
  private int removeFromRow(int row, int column) {
    boolean indexed = longRows.has(row);
    int entry = indexed ? longRows.release(row, column) : rows.find(row, column);
    rows.index[entry] = rows.index[--rows.end[row]];
    return indexed ? PlaceIndex.LOOKUP_WORK : entry - rows.start[row];
  }

  private void finishDensely(int left) {
    int rowsKept = 0;
    int columnsKept = 0;
    for (int k = 0; k < rowCount; k++) {
      if (factors.slotOfRow[rowList[k]] == NONE) {
        visit[rowList[k]] = rowsKept;
        rowList[rowsKept++] = rowList[k];
      }
      if (factors.slotOfPosition[columnList[k]] == NONE) {
        columnList[columnsKept++] = columnList[k];
      }
    }
    double[][] block = factors.dense.reset(left);
    for (int k = 0; k < left; k++) {
      int column = columnList[k];
      meter.count(left);
      for (int entry = columns.start[column], end = columns.end[column]; entry < end; entry++) {
        block[k][visit[columns.index[entry]]] = columns.value[entry];
      }
    }
    factors.denseStart = factors.slotCount;
    factors.dense.factorize(rowList, columnList, factors);
    work += (long) left * left * (left / 16 + 10);
  }
}
