package org.pivotlp.presolve;

/** The rows or columns that changed since the rules last saw them, first in first out. */
final class ChangedLines {
  private final int[] ring;
  private final boolean[] listed;
  private int head;
  private int size;

  /** Starts with every line listed. */
  ChangedLines(int lineCount) {
    ring = new int[lineCount];
    listed = new boolean[lineCount];
    for (int line = 0; line < lineCount; line++) {
      add(line);
    }
  }

  void add(int line) {
    if (!listed[line]) {
      listed[line] = true;
      int tail = head + size++;
      ring[tail < ring.length ? tail : tail - ring.length] = line;
    }
  }

  int size() {
    return size;
  }

  int take() {
    int line = ring[head];
    head = head + 1 == ring.length ? 0 : head + 1;
    size--;
    listed[line] = false;
    return line;
  }
}
