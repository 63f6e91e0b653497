package org.pivotlp.linalg.cholesky;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * A set of nodes that parts the others into two sides with no edge between them. It is improved by
 * moving its nodes to one side, each of which pulls its neighbours on the other side in; moves that
 * lose are taken too, in the hope of later gains, and undone if none come (Fiduccia and Mattheyses
 * 1982; Ashcraft and Liu 1994).
 */
final class Separator {
  /** The sides are 0 and 1. */
  static final int BETWEEN = 2;

  /** A side may have this share of the weight. A small separator matters more than balance. */
  private static final double LARGEST_SIDE = 0.75;

  /** A pass ends after so many moves without a better separator. */
  private static final int MOST_LOSING_MOVES = 2000;

  private static final int MOST_PASSES = 12;

  private final WeightedGraph weighted;
  private final Graph graph;
  final int[] part;
  private final int[] partWeight = new int[3];

  /** For a node of the separator, the weight that moving it would pull in. */
  private final int[] pulled;

  /** Holds nodes with what their move would lose; an entry that is out of date is passed over. */
  private final PriorityQueue<Long> moves = new PriorityQueue<>();

  /** The nodes whose part has changed in this pass, in order. */
  private final int[] changed;

  private int changeCount;
  long work;

  Separator(WeightedGraph weighted, int[] part) {
    this.weighted = weighted;
    this.part = part;
    graph = weighted.graph;
    pulled = new int[graph.size];
    changed = new int[2 * graph.size];
    for (int node = 0; node < graph.size; node++) {
      partWeight[part[node]] += weighted.nodeWeight[node];
    }
  }

  /** Grows one side from a node, always by the move that pulls in least, to half the weight. */
  static Separator grownFrom(WeightedGraph weighted, int seed) {
    int[] part = new int[weighted.graph.size];
    Arrays.fill(part, 1);
    Separator separator = new Separator(weighted, part);
    for (int k = 0; k < part.length && separator.partWeight[0] < separator.partWeight[1]; k++) {
      int node = (seed + k) % part.length;
      if (part[node] == 1) {
        separator.pullIn(node, 0);
        while (separator.partWeight[0] < separator.partWeight[1] && !separator.moves.isEmpty()) {
          separator.takeBestMove(0);
        }
      }
    }
    return separator;
  }

  /** Returns the weight, with a surcharge for sides that differ. */
  double cost() {
    double larger = Math.max(partWeight[0], partWeight[1]);
    double smaller = Math.min(partWeight[0], partWeight[1]);
    double sides = larger + smaller;
    return smaller == 0
        ? Double.POSITIVE_INFINITY
        : (partWeight[BETWEEN] + 0.5)
            * sides
            * sides
            / (4 * larger * smaller)
            * (larger > LARGEST_SIDE * weighted.totalWeight ? larger / smaller : 1);
  }

  /** Moves nodes to either side in turn, for as long as that pays. */
  void improve() {
    int side = partWeight[0] < partWeight[1] ? 0 : 1;
    int failures = 0;
    for (int pass = 0; pass < MOST_PASSES && failures < 2; pass++, side = 1 - side) {
      failures = moveTowards(side) ? 0 : failures + 1;
    }
  }

  private boolean moveTowards(int side) {
    moves.clear();
    changeCount = 0;
    for (int node = 0; node < graph.size; node++) {
      if (part[node] == BETWEEN) {
        rate(node, side);
      }
    }
    work += graph.size;
    double best = cost();
    int kept = 0;
    for (int losing = 0;
        losing < MOST_LOSING_MOVES
            && !moves.isEmpty()
            && partWeight[side] < LARGEST_SIDE * weighted.totalWeight; ) {
      losing += takeBestMove(side) ? 1 : 0;
      if (cost() < best) {
        best = cost();
        kept = changeCount;
        losing = 0;
      }
    }
    while (changeCount > kept) {
      int node = changed[--changeCount];
      setPart(node, part[node] == side ? BETWEEN : 1 - side);
    }
    return kept > 0;
  }

  /** Returns false if the entry was out of date. */
  private boolean takeBestMove(int side) {
    long move = moves.remove();
    int node = (int) move;
    if (part[node] != BETWEEN || move != entryOf(node)) {
      return false;
    }
    changed[changeCount++] = node;
    setPart(node, side);
    for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
      if (part[graph.neighbour[entry]] == 1 - side) {
        pullIn(graph.neighbour[entry], side);
      }
    }
    return true;
  }

  private void pullIn(int node, int side) {
    changed[changeCount++] = node;
    setPart(node, BETWEEN);
    rate(node, side);
    for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
      int other = graph.neighbour[entry];
      if (part[other] == BETWEEN) {
        pulled[other] -= weighted.nodeWeight[node];
        moves.add(entryOf(other));
        work += 20;
      }
    }
  }

  private void rate(int node, int side) {
    int sum = 0;
    for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
      int other = graph.neighbour[entry];
      sum += part[other] == 1 - side ? weighted.nodeWeight[other] : 0;
    }
    pulled[node] = sum;
    moves.add(entryOf(node));
    work += 3L * graph.degree(node) + 40;
  }

  private long entryOf(int node) {
    return ((long) (pulled[node] - weighted.nodeWeight[node]) << Integer.SIZE) | node;
  }

  private void setPart(int node, int newPart) {
    partWeight[part[node]] -= weighted.nodeWeight[node];
    partWeight[newPart] += weighted.nodeWeight[node];
    part[node] = newPart;
  }
}
