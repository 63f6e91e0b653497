package org.pivotlp.linalg;

import java.util.Arrays;

/** Rows or columns in doubly linked lists by their number of entries. */
public final class CountBuckets {
  /** The first member of each count, or a negative number. */
  public final int[] first;

  final int[] next;

  /** The member before, or for the first of a list {@code -2 - count}. */
  private final int[] previous;

  public CountBuckets(int size) {
    first = new int[size + 2];
    next = new int[size];
    previous = new int[size];
  }

  public void clear(int largestCount) {
    Arrays.fill(first, 0, largestCount + 1, LuFactors.NONE);
  }

  public void add(int member, int count) {
    int head = first[count];
    next[member] = head;
    previous[member] = -2 - count;
    if (head >= 0) {
      previous[head] = member;
    }
    first[count] = member;
  }

  public void remove(int member) {
    int before = previous[member];
    int after = next[member];
    if (before >= 0) {
      next[before] = after;
    } else {
      first[-2 - before] = after;
    }
    if (after >= 0) {
      previous[after] = before;
    }
  }
}
