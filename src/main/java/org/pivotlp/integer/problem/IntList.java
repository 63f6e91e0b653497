package org.pivotlp.integer.problem;

import java.util.Arrays;

/** A list of ints that grows. */
public final class IntList {
  private int[] items = new int[4];
  private int size;

  /** Appends an item. */
  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Returns the item at a place. */
  public int get(int place) {
    return items[place];
  }

  /** Removes the last item and returns it. */
  public int removeLast() {
    return items[--size];
  }

  /** Returns the number of items. */
  public int size() {
    return size;
  }

  /** Returns whether there is no item. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Removes all items. */
  public void clear() {
    size = 0;
  }

  /** Returns a copy of the items. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
