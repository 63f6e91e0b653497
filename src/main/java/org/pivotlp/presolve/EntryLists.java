package org.pivotlp.presolve;

import java.util.Arrays;

/**
 * For each row, or for each column, the entries of the {@link WorkingMatrix} that it holds. Deleted
 * entries stay listed until the line is next opened, so deleting costs no search.
 */
final class EntryLists {
  int[] entries;
  final int[] start;
  final int[] end;

  /** The number of entries that are not deleted. */
  final int[] length;

  private final int[] limit;
  private int used;

  /** Lists entries 0 to {@code count - 1}, each under its line. */
  EntryLists(int lineCount, int[] lineOf, int count) {
    entries = new int[count + count / 8 + 16];
    start = new int[lineCount];
    length = new int[lineCount];
    for (int entry = 0; entry < count; entry++) {
      length[lineOf[entry]]++;
    }
    for (int line = 0; line < lineCount; line++) {
      start[line] = used;
      used += length[line];
    }
    end = start.clone();
    for (int entry = 0; entry < count; entry++) {
      entries[end[lineOf[entry]]++] = entry;
    }
    limit = end.clone();
  }

  /** Drops a line's deleted entries, those whose value is zero, and returns its start. */
  int open(int line, double[] value) {
    int first = start[line];
    if (end[line] - first > length[line]) {
      int kept = first;
      for (int k = first, stop = end[line]; k < stop; k++) {
        if (value[entries[k]] != 0) {
          entries[kept++] = entries[k];
        }
      }
      end[line] = kept;
    }
    return first;
  }

  void add(int line, int entry) {
    if (end[line] == limit[line]) {
      int listed = end[line] - start[line];
      int room = 2 * listed + 2;
      if (used + room > entries.length) {
        entries = Arrays.copyOf(entries, used + room + used / 2);
      }
      System.arraycopy(entries, start[line], entries, used, listed);
      start[line] = used;
      end[line] = used + listed;
      used += room;
      limit[line] = used;
    }
    entries[end[line]++] = entry;
    length[line]++;
  }
}
