package org.pivotlp.linalg.cholesky;

import java.util.Arrays;

/**
 * Runs of columns of the factor that share their rows, and so can be worked on as dense blocks. A
 * few zeros are taken in where that makes a run longer (Ashcraft and Grimes 1989).
 */
final class Supernodes {
  /** A wider run is cut, so that a block of its rows stays in the second-level cache. */
  static final int WIDEST = 96;

  /** A column joins a run while the zeros stay below this share of the run's entries. */
  private static final double MOST_ZEROS = 0.08;

  /** A run so narrow gains more from vectorised loops than it loses to a third of zeros. */
  private static final int NARROW = 8;

  private static final double MOST_ZEROS_IF_NARROW = 0.3;

  final int count;

  /** Supernode s has the columns from {@code first[s]} to {@code first[s + 1]}. */
  final int[] first;

  final int[] supernodeOf;

  /** Ascending, and starting with the supernode's own columns. */
  final int[][] rows;

  Supernodes(Graph graph, EliminationTree tree) {
    first = partition(tree);
    count = first.length - 1;
    supernodeOf = new int[graph.size];
    for (int supernode = 0; supernode < count; supernode++) {
      Arrays.fill(supernodeOf, first[supernode], first[supernode + 1], supernode);
    }
    rows = new int[count][];
    int[] firstChild = new int[count];
    int[] nextSibling = new int[count];
    int[] listedIn = new int[graph.size];
    Arrays.fill(firstChild, EliminationTree.NONE);
    Arrays.fill(listedIn, EliminationTree.NONE);
    for (int supernode = 0; supernode < count; supernode++) {
      int width = width(supernode);
      int end = first[supernode + 1];
      int[] own = new int[width + tree.count[end - 1] - 1];
      int length = width;
      for (int column = first[supernode]; column < end; column++) {
        own[column - first[supernode]] = column;
        int node = tree.nodeAt[column];
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
          length = list(tree.columnOf[graph.neighbour[entry]], end, own, length, listedIn);
        }
      }
      for (int child = firstChild[supernode]; child >= 0; child = nextSibling[child]) {
        for (int row : rows[child]) {
          length = list(row, end, own, length, listedIn);
        }
      }
      Arrays.sort(own, width, length);
      rows[supernode] = own;
      if (length > width) {
        nextSibling[supernode] = firstChild[supernodeOf[own[width]]];
        firstChild[supernodeOf[own[width]]] = supernode;
      }
    }
  }

  int width(int supernode) {
    return first[supernode + 1] - first[supernode];
  }

  private static int list(int row, int end, int[] own, int length, int[] listedIn) {
    if (row < end || listedIn[row] == end) {
      return length;
    }
    listedIn[row] = end;
    own[length] = row;
    return length + 1;
  }

  /** A run is a path of the tree, so its last column has all the rows below it. */
  private static int[] partition(EliminationTree tree) {
    int size = tree.parent.length;
    int[] starts = new int[size + 1];
    int runs = 0;
    long nonzeros = 0;
    for (int column = 0; column < size; column++) {
      int width = runs == 0 ? 0 : column - starts[runs - 1] + 1;
      nonzeros += tree.count[column];
      double entries = width * (tree.count[column] + 0.5 * (width - 1));
      double allowed = width <= NARROW ? MOST_ZEROS_IF_NARROW : MOST_ZEROS;
      if (runs == 0
          || tree.parent[column - 1] != column
          || width > WIDEST
          || entries - nonzeros > allowed * entries) {
        starts[runs++] = column;
        nonzeros = tree.count[column];
      }
    }
    starts[runs] = size;
    return Arrays.copyOf(starts, runs + 1);
  }
}
