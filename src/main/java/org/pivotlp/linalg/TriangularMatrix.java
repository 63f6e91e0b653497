package org.pivotlp.linalg;

import java.util.Arrays;

/**
 * The lines of a triangular factor without its unit diagonal, one after another in slot order. Each
 * entry also names its own line, so that a solve can run through all of them in one loop.
 */
final class TriangularMatrix {
  /** Line k holds the entries from {@code start[k]} to {@code start[k + 1]}. */
  final int[] start;

  int[] index;
  int[] line;
  double[] value;
  int count;

  /** The lines from this one on are not started yet. */
  private int lineCount;

  TriangularMatrix(int lineLimit, int capacity) {
    start = new int[lineLimit + 2];
    index = new int[capacity];
    line = new int[capacity];
    value = new double[capacity];
  }

  void clear() {
    count = 0;
    lineCount = 0;
  }

  /** Starts a line with room for so many entries; those skipped since the last stay empty. */
  void open(int newLine, int room) {
    while (lineCount <= newLine) {
      start[lineCount++] = count;
    }
    reserve(room);
  }

  /** Adds an entry to the line that was opened last. */
  void put(int entryIndex, double entryValue) {
    index[count] = entryIndex;
    line[count] = lineCount - 1;
    value[count++] = entryValue;
  }

  /** Completes the lines before this one. */
  void finish(int end) {
    open(end, 0);
    lineCount = end;
  }

  /** Makes a line's entries zero, so that it passes nothing on. */
  void silence(int retired, ClearedEntries cleared) {
    cleared.clear(value, start[retired], start[retired + 1]);
  }

  void undoSilence(int retired, ClearedEntries cleared) {
    cleared.restore(value, start[retired], start[retired + 1]);
  }

  /** Drops the last of the finished lines. */
  void dropLast() {
    count = start[--lineCount];
  }

  /** Becomes the transpose of a square triangle. */
  void transpose(TriangularMatrix source, int size) {
    count = 0;
    reserve(source.count);
    count = source.count;
    lineCount = size;
    Arrays.fill(start, 0, size + 2, 0);
    for (int entry = 0; entry < count; entry++) {
      start[source.index[entry] + 2]++;
    }
    for (int k = 2; k <= size; k++) {
      start[k] += start[k - 1];
    }
    for (int entry = 0; entry < count; entry++) {
      int target = start[source.index[entry] + 1]++;
      index[target] = source.line[entry];
      line[target] = source.index[entry];
      value[target] = source.value[entry];
    }
  }

  private void reserve(int room) {
    if (count + room > index.length) {
      int capacity = count + room + (count + room) / 2;
      index = Arrays.copyOf(index, capacity);
      line = Arrays.copyOf(line, capacity);
      value = Arrays.copyOf(value, capacity);
    }
  }
}
