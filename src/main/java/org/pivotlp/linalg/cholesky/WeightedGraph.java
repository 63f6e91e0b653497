package org.pivotlp.linalg.cholesky;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A graph whose nodes and edges stand for several of a finer one. */
final class WeightedGraph {
  final Graph graph;
  final int[] nodeWeight;
  private final int[] edgeWeight;
  final int totalWeight;

  /** After {@link #coarsen}: the coarse node that each node went into. */
  final int[] coarseNode;

  WeightedGraph(Graph graph) {
    this(graph, ones(graph.size), ones(graph.entryCount()), graph.size);
  }

  private WeightedGraph(Graph graph, int[] nodeWeight, int[] edgeWeight, int totalWeight) {
    this.graph = graph;
    this.nodeWeight = nodeWeight;
    this.edgeWeight = edgeWeight;
    this.totalWeight = totalWeight;
    coarseNode = new int[graph.size];
  }

  /** Joins each node, up to a weight, with the neighbour that it shares its heaviest edge with. */
  WeightedGraph coarsen(int heaviest, SplittableRandom random) {
    int[] partner = match(heaviest, random);
    int count = 0;
    for (int node = 0; node < graph.size; node++) {
      coarseNode[node] = partner[node] >= node ? count++ : coarseNode[partner[node]];
    }
    int[] start = new int[count + 1];
    int[] neighbour = new int[graph.entryCount()];
    int[] weights = new int[neighbour.length];
    int[] coarseWeight = new int[count];
    int[] entryOf = new int[count];
    Arrays.fill(entryOf, -1);
    int entries = 0;
    for (int node = 0; node < graph.size; node++) {
      int coarse = coarseNode[node];
      for (int each = node; partner[node] >= node; each = partner[node]) {
        coarseWeight[coarse] += nodeWeight[each];
        for (int entry = graph.start[each]; entry < graph.start[each + 1]; entry++) {
          int other = coarseNode[graph.neighbour[entry]];
          if (other != coarse) {
            if (entryOf[other] < start[coarse]) {
              entryOf[other] = entries;
              neighbour[entries++] = other;
            }
            weights[entryOf[other]] += edgeWeight[entry];
          }
        }
        start[coarse + 1] = entries;
        if (each == partner[node]) {
          break;
        }
      }
    }
    return new WeightedGraph(new Graph(start, neighbour), coarseWeight, weights, totalWeight);
  }

  private int[] match(int heaviest, SplittableRandom random) {
    int[] visits = new int[graph.size];
    for (int node = 0; node < graph.size; node++) {
      int place = random.nextInt(node + 1);
      visits[node] = visits[place];
      visits[place] = node;
    }
    int[] partner = new int[graph.size];
    Arrays.fill(partner, -1);
    for (int node : visits) {
      if (partner[node] < 0) {
        int best = node;
        double strongest = 0;
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
          int other = graph.neighbour[entry];
          if (partner[other] < 0 && nodeWeight[node] + nodeWeight[other] <= heaviest) {
            // An edge says little about a neighbour that has many of them.
            double strength =
                edgeWeight[entry] / (double) (graph.degree(other) + nodeWeight[other]);
            best = strength > strongest ? other : best;
            strongest = Math.max(strongest, strength);
          }
        }
        partner[node] = best;
        partner[best] = node;
      }
    }
    return partner;
  }

  private static int[] ones(int count) {
    int[] ones = new int[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
