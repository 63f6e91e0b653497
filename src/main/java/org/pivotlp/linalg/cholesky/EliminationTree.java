package org.pivotlp.linalg.cholesky;

import java.util.Arrays;
import org.pivotlp.linalg.WorkMeter;

/**
 * The elimination tree of an order, in postorder, and the length of each column of the factor (Liu
 * 1990; Gilbert, Ng and Peyton 1994). Both take time near the size of the graph, so the cost of a
 * factorisation is known however much it would fill.
 */
public final class EliminationTree {
  static final int NONE = -1;

  /** A node is crowded if its degree exceeds all three of these (Amestoy, Davis and Duff 2004). */
  private static final double LEAST_CROWDED = 100;

  private static final double CROWDED_PER_ROOT = 10;
  private static final double CROWDED_PER_MEAN = 5;

  /** The node that each column of the factor stands for. */
  final int[] nodeAt;

  final int[] columnOf;
  final int[] parent;

  /** The entries of each column, with its diagonal. */
  final int[] count;

  /** The entries of the factor. */
  public final long entries;

  /** The multiplications of a factorisation. */
  public final double products;

  EliminationTree(Graph graph, int[] order) {
    nodeAt = postorder(order, parents(graph, order, inverse(order)));
    columnOf = inverse(nodeAt);
    parent = parents(graph, nodeAt, columnOf);
    count = countEntries(graph);
    entries = Arrays.stream(count).asLongStream().sum();
    products = Arrays.stream(count).mapToDouble(length -> 0.5 * length * length).sum();
  }

  /** Orders a graph by minimum degree; the nodes of a higher stage come later. */
  public static EliminationTree byMinimumDegree(Graph graph, int[] stage, WorkMeter work) {
    work.count(12L * graph.entryCount());
    // A node with very many neighbours ends up last anyway, and would be looked at for every pivot.
    double crowded = Math.max(LEAST_CROWDED, CROWDED_PER_ROOT * Math.sqrt(graph.size));
    crowded = Math.max(crowded, CROWDED_PER_MEAN * graph.entryCount() / graph.size);
    int[] ordinary = new int[graph.size];
    int[] order = new int[graph.size];
    int count = 0;
    int last = graph.size;
    for (int node = 0; node < graph.size; node++) {
      if (graph.degree(node) <= crowded) {
        ordinary[count++] = node;
      } else {
        order[--last] = node;
      }
    }
    int[] kept = Arrays.copyOf(ordinary, count);
    int[] keptStage = Arrays.stream(kept).map(node -> stage[node]).toArray();
    int[] keptOrder =
        MinimumDegree.order(
            count == graph.size ? graph : graph.restrictedTo(kept), keptStage, work);
    for (int k = 0; k < count; k++) {
      order[k] = kept[keptOrder[k]];
    }
    return new EliminationTree(graph, order);
  }

  /** Orders a graph by nested dissection, which takes longer and often fills less. */
  public static EliminationTree byNestedDissection(Graph graph, WorkMeter work) {
    return byMinimumDegree(graph, NestedDissection.stages(graph, work), work);
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int k = 0; k < inverse.length; k++) {
      inverse[permutation[k]] = k;
    }
    return inverse;
  }

  private static int[] parents(Graph graph, int[] order, int[] place) {
    int[] parent = new int[graph.size];
    int[] ancestor = new int[graph.size];
    for (int column = 0; column < graph.size; column++) {
      parent[column] = NONE;
      ancestor[column] = NONE;
      for (int entry = graph.start[order[column]];
          entry < graph.start[order[column] + 1];
          entry++) {
        int below = place[graph.neighbour[entry]];
        while (below != NONE && below < column) {
          int next = ancestor[below];
          ancestor[below] = column;
          parent[below] = next == NONE ? column : parent[below];
          below = next;
        }
      }
    }
    return parent;
  }

  /**
   * Gives each subtree a stretch of columns that ends in its root, keeping the children's order.
   */
  private static int[] postorder(int[] order, int[] parent) {
    int size = order.length;
    int[] descendants = new int[size];
    for (int column = 0; column < size; column++) {
      if (parent[column] != NONE) {
        descendants[parent[column]] += descendants[column] + 1;
      }
    }
    int[] freeBelow = new int[size];
    int[] result = new int[size];
    int freeForRoots = size;
    for (int column = size - 1; column >= 0; column--) {
      int place;
      if (parent[column] == NONE) {
        place = freeForRoots - 1;
        freeForRoots = place - descendants[column];
      } else {
        place = freeBelow[parent[column]] - 1;
        freeBelow[parent[column]] = place - descendants[column];
      }
      freeBelow[column] = place;
      result[place] = order[column];
    }
    return result;
  }

  /**
   * Row i of the factor is a subtree. Adding 1 at each of its leaves and taking 1 off where two of
   * them meet makes every column's count the sum over its own subtree.
   */
  private int[] countEntries(Graph graph) {
    int size = graph.size;
    int[] counts = new int[size];
    int[] firstDescendant = new int[size];
    int[] ancestor = new int[size];
    int[] lastLeaf = new int[size];
    int[] lastLeafStart = new int[size];
    Arrays.setAll(firstDescendant, column -> column);
    Arrays.setAll(ancestor, column -> column);
    Arrays.fill(lastLeaf, NONE);
    Arrays.fill(lastLeafStart, NONE);
    for (int column = 0; column < size; column++) {
      int first = firstDescendant[column];
      counts[column] += first == column ? 1 : 0;
      for (int entry = graph.start[nodeAt[column]];
          entry < graph.start[nodeAt[column] + 1];
          entry++) {
        int row = columnOf[graph.neighbour[entry]];
        if (row > column && first > lastLeafStart[row]) {
          counts[column]++;
          if (lastLeaf[row] != NONE) {
            counts[root(ancestor, lastLeaf[row])]--;
          }
          lastLeaf[row] = column;
          lastLeafStart[row] = first;
        }
      }
      if (parent[column] != NONE) {
        ancestor[column] = parent[column];
        firstDescendant[parent[column]] = Math.min(firstDescendant[parent[column]], first);
        counts[parent[column]]--;
      }
    }
    for (int column = 0; column < size; column++) {
      if (parent[column] != NONE) {
        counts[parent[column]] += counts[column];
      }
    }
    return counts;
  }

  private static int root(int[] ancestor, int from) {
    int node = from;
    while (ancestor[node] != node) {
      ancestor[node] = ancestor[ancestor[node]];
      node = ancestor[node];
    }
    return node;
  }
}
