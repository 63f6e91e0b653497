package org.pivotlp.presolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.WorkMeter;

/** A matrix whose entries can be reached by row and by column, changed, added and deleted. */
final class WorkingMatrix {
  static final int NONE = -1;

  /** In a shorter line a search costs less than remembering its result. */
  private static final int LONG_SEARCH = 64;

  int[] row;
  int[] column;

  /** Zero for a deleted entry. */
  double[] value;

  final EntryLists rows;
  final EntryLists columns;
  private final WorkMeter meter;

  /** By crossing, the entries that took long to find. Some may since have been deleted. */
  private final Map<Long, Integer> remembered = new HashMap<>();

  private int count;

  /** The meter counts the length of each line that is opened, searched or copied. */
  WorkingMatrix(SparseMatrix matrix, WorkMeter meter) {
    this.meter = meter;
    count = matrix.nonzeroCount();
    int capacity = count + count / 8 + 16;
    row = Arrays.copyOf(matrix.index, capacity);
    value = Arrays.copyOf(matrix.value, capacity);
    column = new int[capacity];
    for (int each = 0; each < matrix.columnCount; each++) {
      for (int entry = matrix.start[each], end = matrix.start[each + 1]; entry < end; entry++) {
        column[entry] = each;
      }
    }
    meter.count(count);
    rows = new EntryLists(matrix.rowCount, row, count);
    meter.count(count);
    columns = new EntryLists(matrix.columnCount, column, count);
  }

  /** Returns where a row's entries start in {@code rows.entries}; none of them is deleted. */
  int openRow(int line) {
    return open(rows, line);
  }

  /** Returns where a column's entries start in {@code columns.entries}; none is deleted. */
  int openColumn(int line) {
    return open(columns, line);
  }

  /** Returns a row's k-th entry. */
  int inRow(int line, int k) {
    return rows.entries[rows.open(line, value) + k];
  }

  /** Returns a column's k-th entry. */
  int inColumn(int line, int k) {
    return columns.entries[columns.open(line, value) + k];
  }

  SavedLine copyRow(int line) {
    return copy(rows, line, column);
  }

  SavedLine copyColumn(int line) {
    return copy(columns, line, row);
  }

  /** Returns the entry at a crossing, or NONE, by a search of the shorter line. */
  int find(int inRow, int inColumn) {
    if (Math.min(rows.length[inRow], columns.length[inColumn]) < LONG_SEARCH) {
      return search(inRow, inColumn);
    }
    // Substituting many columns of a long row by one long column asks for one crossing each time.
    long crossing = (long) inRow * columns.length.length + inColumn;
    int entry = remembered.getOrDefault(crossing, NONE);
    if (entry == NONE || value[entry] == 0) {
      entry = search(inRow, inColumn);
      remembered.put(crossing, entry);
    }
    return entry;
  }

  void add(int inRow, int inColumn, double coefficient) {
    if (count == value.length) {
      int capacity = count + count / 2;
      row = Arrays.copyOf(row, capacity);
      column = Arrays.copyOf(column, capacity);
      value = Arrays.copyOf(value, capacity);
    }
    row[count] = inRow;
    column[count] = inColumn;
    value[count] = coefficient;
    rows.add(inRow, count);
    columns.add(inColumn, count++);
  }

  void delete(int entry) {
    value[entry] = 0;
    rows.length[row[entry]]--;
    columns.length[column[entry]]--;
  }

  private int open(EntryLists lists, int line) {
    meter.count(1 + lists.length[line]);
    return lists.open(line, value);
  }

  private int search(int inRow, int inColumn) {
    return rows.length[inRow] < columns.length[inColumn]
        ? search(rows, inRow, column, inColumn)
        : search(columns, inColumn, row, inRow);
  }

  private int search(EntryLists lists, int line, int[] crossing, int wanted) {
    for (int k = open(lists, line), end = lists.end[line]; k < end; k++) {
      if (crossing[lists.entries[k]] == wanted) {
        return lists.entries[k];
      }
    }
    return NONE;
  }

  private SavedLine copy(EntryLists lists, int line, int[] crossing) {
    int first = open(lists, line);
    SavedLine copy = new SavedLine(lists.length[line]);
    for (int k = 0; k < copy.length(); k++) {
      int entry = lists.entries[first + k];
      copy.index[k] = crossing[entry];
      copy.value[k] = value[entry];
    }
    return copy;
  }
}
