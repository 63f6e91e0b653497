package org.pivotlp.linalg.cholesky;

import java.util.Arrays;

/** The pattern of a symmetric matrix without its diagonal: each node with all its neighbours. */
public final class Graph {
  public final int size;

  /** The neighbours of node i are those from {@code start[i]} to {@code start[i + 1]}. */
  final int[] start;

  final int[] neighbour;

  /** Wraps the arrays, which nobody changes afterwards. */
  public Graph(int[] start, int[] neighbour) {
    size = start.length - 1;
    this.start = start;
    this.neighbour = neighbour;
  }

  /** Returns the number of entries, each edge counted from both its ends. */
  public int entryCount() {
    return start[size];
  }

  /** Returns the graph of some nodes, numbered as they are listed. */
  Graph restrictedTo(int[] nodes) {
    int[] placeOf = new int[size];
    Arrays.fill(placeOf, -1);
    int capacity = 1;
    for (int k = 0; k < nodes.length; k++) {
      placeOf[nodes[k]] = k;
      capacity += degree(nodes[k]);
    }
    int[] newStart = new int[nodes.length + 1];
    int[] kept = new int[capacity];
    int count = 0;
    for (int k = 0; k < nodes.length; k++) {
      for (int entry = start[nodes[k]]; entry < start[nodes[k] + 1]; entry++) {
        kept[count] = placeOf[neighbour[entry]];
        count += kept[count] >= 0 ? 1 : 0;
      }
      newStart[k + 1] = count;
    }
    return new Graph(newStart, kept);
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }
}
