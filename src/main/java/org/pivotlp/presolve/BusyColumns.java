package org.pivotlp.presolve;

import java.util.ArrayList;
import java.util.List;

/**
 * Long columns that keep changing. Following up each change takes a pass along the column, and n
 * rows that each tighten its bound would cost n squared. So after some passes the follow-up waits
 * until nothing else is left to do, and then serves all changes at once.
 */
final class BusyColumns {
  /** A pass along a shorter column costs a constant. */
  private static final int LONG_COLUMN = 256;

  /** Few columns need more, and so many passes along every column are still cheap. */
  private static final int PROMPT_PASSES = 32;

  private final int[] length;
  private final byte[] passes;
  private final boolean[] isWaiting;
  private final List<Integer> waiting = new ArrayList<>();

  /** Takes the columns' lengths, which may change. */
  BusyColumns(int[] length) {
    this.length = length;
    passes = new byte[length.length];
    isWaiting = new boolean[length.length];
  }

  /** Returns whether a pass along a column must wait; if not, counts it as made. */
  boolean postpones(int column) {
    if (length[column] < LONG_COLUMN) {
      return false;
    }
    if (passes[column] < PROMPT_PASSES) {
      passes[column]++;
      return false;
    }
    if (!isWaiting[column]) {
      isWaiting[column] = true;
      waiting.add(column);
    }
    return true;
  }

  /** Returns the waiting columns, each of which is granted one more pass. */
  List<Integer> release() {
    List<Integer> released = List.copyOf(waiting);
    waiting.clear();
    for (int column : released) {
      isWaiting[column] = false;
      passes[column] = PROMPT_PASSES - 1;
    }
    return released;
  }
}
