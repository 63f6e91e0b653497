package org.pivotlp.certificate.modular;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.PlaceIndex;
import org.pivotlp.linalg.WorkMeter;

/**
 * Sparse Gaussian elimination modulo a prime. Any nonzero is as good a pivot as another there, so
 * the choice is for sparsity alone: the better of the shortest column's and the shortest row's best
 * entry by Markowitz's count. Singletons therefore go first.
 */
final class ModularElimination {
  private static final int NONE = -1;

  /** Storing an entry costs about as much as so many operations on words. */
  private static final long WORK_PER_NEW_ENTRY = 20;

  private final PrimeField field;
  private final WorkMeter meter;
  private final ModularLine[] rows;

  /** Only the patterns, which may still list rows that have been pivots. */
  private final ModularLine[] columns;

  private final int[] columnCounts;
  private final boolean[] rowDone;

  /** Each item is a count and an index. One whose count is out of date is dropped when met. */
  private final PriorityQueue<Long> shortRows = new PriorityQueue<>();

  private final PriorityQueue<Long> shortColumns = new PriorityQueue<>();

  /** The pivot's row in full; an entry is negated while it is known to be in the row in hand. */
  private final long[] scattered;

  ModularElimination(ModularLine[] matrix, int rowCount, PrimeField field, WorkMeter meter) {
    this.meter = meter;
    this.field = field;
    rows = new ModularLine[rowCount];
    columns = new ModularLine[matrix.length];
    Arrays.setAll(rows, row -> new ModularLine());
    columnCounts = new int[matrix.length];
    rowDone = new boolean[rowCount];
    scattered = new long[matrix.length];
    for (int column = 0; column < matrix.length; column++) {
      meter.count(WORK_PER_NEW_ENTRY * matrix[column].count);
      columns[column] = new ModularLine();
      for (int k = 0; k < matrix[column].count; k++) {
        long value = matrix[column].values[k];
        if (value != 0) {
          insert(matrix[column].indices[k], column, value);
        }
      }
      offer(shortColumns, column, columnCounts[column]);
    }
    for (int row = 0; row < rowCount; row++) {
      offer(shortRows, row, rowLength(row));
    }
  }

  /** Takes the next pivot; null when only zeros are left. */
  ModularLu.@Nullable Pivot next() {
    int column = first(shortColumns, index -> columnCounts[index]);
    if (column == NONE) {
      return null;
    }
    int row = shortest(columns[column], this::rowLength);
    if (columnCounts[column] > 1) {
      int otherRow = first(shortRows, this::rowLength);
      int otherColumn = shortest(rows[otherRow], index -> columnCounts[index]);
      if (fill(otherRow, otherColumn) < fill(row, column)) {
        return eliminate(otherRow, otherColumn);
      }
    }
    return eliminate(row, column);
  }

  private ModularLu.Pivot eliminate(int pivotRow, int pivotColumn) {
    ModularLine upper = rows[pivotRow];
    long inverse = field.invert(upper.remove(pivotColumn));
    rowDone[pivotRow] = true;
    columnCounts[pivotColumn] = 0;
    for (int k = 0; k < upper.count; k++) {
      scattered[upper.indices[k]] = upper.values[k];
    }
    ModularLine lower = new ModularLine();
    ModularLine pattern = columns[pivotColumn];
    for (int k = 0; k < pattern.count; k++) {
      int row = pattern.indices[k];
      if (!rowDone[row]) {
        ModularLine line = rows[row];
        boolean farLonger = line.count > PlaceIndex.LOOKUP_WORK * (upper.count + 1L);
        long entry = farLonger ? line.removeAt(line.lookUp(pivotColumn)) : line.remove(pivotColumn);
        long multiple = field.multiply(entry, inverse);
        lower.add(row, multiple);
        if (farLonger) {
          subtractByLookUp(row, multiple, upper);
        } else {
          subtract(row, multiple, upper);
        }
        meter.count(PlaceIndex.LOOKUP_WORK * (upper.count + 1L));
        offer(shortRows, row, rowLength(row));
      }
    }
    for (int k = 0; k < upper.count; k++) {
      int column = upper.indices[k];
      scattered[column] = 0;
      offer(shortColumns, column, --columnCounts[column]);
    }
    return new ModularLu.Pivot(pivotRow, pivotColumn, inverse, lower, upper);
  }

  private void subtract(int row, long multiple, ModularLine upper) {
    ModularLine line = rows[row];
    for (int k = line.count - 1; k >= 0; k--) {
      int column = line.indices[k];
      long entry = scattered[column];
      if (entry != 0) {
        scattered[column] = -entry;
        subtractAt(row, k, field.multiply(multiple, entry));
      }
    }
    for (int k = 0; k < upper.count; k++) {
      int column = upper.indices[k];
      if (scattered[column] > 0) {
        insert(row, column, field.subtract(0, field.multiply(multiple, upper.values[k])));
      }
      scattered[column] = upper.values[k];
    }
  }

  /** As {@link #subtract}, without a pass along the row. */
  private void subtractByLookUp(int row, long multiple, ModularLine upper) {
    for (int k = 0; k < upper.count; k++) {
      long amount = field.multiply(multiple, upper.values[k]);
      int place = rows[row].lookUp(upper.indices[k]);
      if (place == PlaceIndex.ABSENT) {
        insert(row, upper.indices[k], field.subtract(0, amount));
      } else {
        subtractAt(row, place, amount);
      }
    }
  }

  private void subtractAt(int row, int place, long amount) {
    ModularLine line = rows[row];
    line.values[place] = field.subtract(line.values[place], amount);
    if (line.values[place] == 0) {
      int column = line.indices[place];
      line.removeAt(place);
      columns[column].removeAt(columns[column].lookUp(row));
      columnCounts[column]--;
    }
  }

  private void insert(int row, int column, long value) {
    rows[row].add(column, value);
    columns[column].add(row, 0);
    columnCounts[column]++;
  }

  private int rowLength(int row) {
    return rowDone[row] ? 0 : rows[row].count;
  }

  private long fill(int row, int column) {
    return (rowLength(row) - 1L) * (columnCounts[column] - 1L);
  }

  private static void offer(PriorityQueue<Long> queue, int index, int count) {
    if (count > 0) {
      queue.add(((long) count << Integer.SIZE) | index);
    }
  }

  private static int first(PriorityQueue<Long> queue, IntUnaryOperator length) {
    while (!queue.isEmpty()) {
      long item = queue.element();
      if (length.applyAsInt((int) item) == item >> Integer.SIZE) {
        return (int) item;
      }
      queue.remove();
    }
    return NONE;
  }

  /** Returns the shortest of the lines that cross this one and are still in play. */
  private static int shortest(ModularLine line, IntUnaryOperator length) {
    int best = NONE;
    int least = Integer.MAX_VALUE;
    for (int k = 0; k < line.count; k++) {
      int count = length.applyAsInt(line.indices[k]);
      if (count > 0 && count < least) {
        best = line.indices[k];
        least = count;
      }
    }
    return best;
  }
}
