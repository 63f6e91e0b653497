package org.pivotlp.linalg;

import java.util.Arrays;

/**
 * The rows or the columns of a sparse matrix that changes. Each line owns a stretch of one pool,
 * and moves to the pool's end when it outgrows that stretch.
 */
final class GrowableLines {
  final int[] start;
  final int[] end;
  private final int[] limit;
  int[] index;
  double[] value;

  /** How much of the pool is given out. */
  int used;

  GrowableLines(int lineCount, int capacity) {
    start = new int[lineCount];
    end = new int[lineCount];
    limit = new int[lineCount];
    index = new int[capacity];
    value = new double[capacity];
  }

  /** Makes a line empty, with room for so many entries at the end of the pool. */
  void open(int line, int room) {
    reserve(room);
    start[line] = used;
    end[line] = used;
    used += room;
    limit[line] = used;
  }

  /** Gives back the unused room of the line that was opened last. */
  void close(int line) {
    used = end[line];
    limit[line] = used;
  }

  /** Makes a range of lines empty, without room. */
  void clear(int from, int to) {
    Arrays.fill(start, from, to, 0);
    Arrays.fill(end, from, to, 0);
    Arrays.fill(limit, from, to, 0);
  }

  int length(int line) {
    return end[line] - start[line];
  }

  /** Adds an entry to a line that is known to have room. */
  void put(int line, int entryIndex, double entryValue) {
    int entry = end[line]++;
    index[entry] = entryIndex;
    value[entry] = entryValue;
  }

  /** Makes sure that a line has room for so many more entries. */
  void makeRoom(int line, int extra) {
    if (end[line] + extra > limit[line]) {
      int from = start[line];
      int length = end[line] - from;
      open(line, length + extra + length / 2 + 3);
      System.arraycopy(index, from, index, start[line], length);
      System.arraycopy(value, from, value, start[line], length);
      end[line] += length;
    }
  }

  /** Returns the entry of a line that has this index; there must be one. */
  int find(int line, int entryIndex) {
    int entry = start[line];
    while (index[entry] != entryIndex) {
      entry++;
    }
    return entry;
  }

  /** Removes an entry by moving the line's last one into its place. */
  void remove(int line, int entry) {
    int last = --end[line];
    index[entry] = index[last];
    value[entry] = value[last];
  }

  private void reserve(int room) {
    if (used + room > index.length) {
      int capacity = used + room + used / 2;
      index = Arrays.copyOf(index, capacity);
      value = Arrays.copyOf(value, capacity);
    }
  }
}
