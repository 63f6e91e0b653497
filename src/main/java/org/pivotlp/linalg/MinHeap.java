package org.pivotlp.linalg;

/** Numbered items, handed out least key first. Ratio tests mostly stop after a few. */
public final class MinHeap {
  private final int[] id;
  private final double[] key;
  private int count;

  public MinHeap(int capacity) {
    id = new int[capacity];
    key = new double[capacity];
  }

  public void clear() {
    count = 0;
  }

  /** Adds an item; {@link #order} must follow the last. */
  public void add(int newId, double newKey) {
    id[count] = newId;
    key[count++] = newKey;
  }

  /** Adds an item to a heap that is in order. */
  public void insert(int newId, double newKey) {
    int child = count++;
    while (child > 0 && key[(child - 1) / 2] > newKey) {
      id[child] = id[(child - 1) / 2];
      key[child] = key[(child - 1) / 2];
      child = (child - 1) / 2;
    }
    id[child] = newId;
    key[child] = newKey;
  }

  public void order() {
    for (int parent = count / 2 - 1; parent >= 0; parent--) {
      siftDown(parent, id[parent], key[parent]);
    }
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public double leastKey() {
    return key[0];
  }

  public int removeLeast() {
    int least = id[0];
    count--;
    siftDown(0, id[count], key[count]);
    return least;
  }

  private void siftDown(int from, int newId, double newKey) {
    int parent = from;
    for (int child = 2 * parent + 1; child < count; child = 2 * parent + 1) {
      if (child + 1 < count && key[child + 1] < key[child]) {
        child++;
      }
      if (key[child] >= newKey) {
        break;
      }
      id[parent] = id[child];
      key[parent] = key[child];
      parent = child;
    }
    id[parent] = newId;
    key[parent] = newKey;
  }
}
