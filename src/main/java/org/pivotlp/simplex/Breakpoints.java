package org.pivotlp.simplex;

/**
 * The points along a step at which the slope of the objective changes, handed out nearest first. A
 * heap, since a ratio test mostly stops after a few.
 */
final class Breakpoints {
  private final int[] id;
  private final double[] ratio;
  private int count;

  Breakpoints(int capacity) {
    id = new int[capacity];
    ratio = new double[capacity];
  }

  void clear() {
    count = 0;
  }

  /** Adds a point; {@link #order} must follow the last. */
  void add(int pointId, double pointRatio) {
    id[count] = pointId;
    ratio[count++] = pointRatio;
  }

  void order() {
    for (int parent = count / 2 - 1; parent >= 0; parent--) {
      siftDown(parent, id[parent], ratio[parent]);
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  double nearestRatio() {
    return ratio[0];
  }

  int removeNearest() {
    int nearest = id[0];
    count--;
    siftDown(0, id[count], ratio[count]);
    return nearest;
  }

  private void siftDown(int from, int pointId, double pointRatio) {
    int parent = from;
    for (int child = 2 * parent + 1; child < count; child = 2 * parent + 1) {
      if (child + 1 < count && ratio[child + 1] < ratio[child]) {
        child++;
      }
      if (ratio[child] >= pointRatio) {
        break;
      }
      id[parent] = id[child];
      ratio[parent] = ratio[child];
      parent = child;
    }
    id[parent] = pointId;
    ratio[parent] = pointRatio;
  }
}
