package org.pivotlp.linalg.cholesky;

import java.util.Arrays;
import org.pivotlp.linalg.CountBuckets;
import org.pivotlp.linalg.WorkMeter;

/**
 * A fill-reducing order by approximate minimum degree (Amestoy, Davis and Duff 1996), scored by the
 * fill that a node would cause beyond the clique that it is already in (Rothberg and Eisenstat
 * 1998).
 *
 * <p>It works on the quotient graph. An eliminated node becomes an <i>element</i>, which lists the
 * clique that it left; a remaining node lists its elements and then its own neighbours. Nodes with
 * equal lists merge, and count by their weight.
 */
final class MinimumDegree {
  private static final int NONE = -1;

  private final int size;
  private final int[][] list;
  private final int[] length;
  private final int[] elementCount;

  /** Zero once a node is merged or eliminated, and negated while it is in the new clique. */
  private final int[] weight;

  /** For a node a bound on its external degree; for an element the weight of its clique. */
  private final int[] degree;

  /** For an element the stamp plus its weight outside the new clique; zero once it is absorbed. */
  private final long[] outside;

  private long stamp = 2;
  private final int[] nextMerged;
  private final int[] lastMerged;
  private final int[] hash;
  private final int[] firstWithHash;
  private final int[] nextWithHash;
  private final long[] seen;
  private long seenStamp;
  private final int[] clique;
  private int cliqueLength;
  private int cliqueWeight;

  /** Nodes are eliminated stage by stage, and only those of the current one are candidates. */
  private final int[] stage;

  private int currentStage;
  private final int[] score;
  private final CountBuckets candidates;
  private int leastScore;
  private final int[] order;
  private int ordered;
  private final WorkMeter work;

  private MinimumDegree(Graph graph, int[] stage, WorkMeter work) {
    this.stage = stage;
    this.work = work;
    size = graph.size;
    list = new int[size][];
    length = new int[size];
    elementCount = new int[size];
    weight = new int[size];
    degree = new int[size];
    outside = new long[size];
    nextMerged = new int[size];
    lastMerged = new int[size];
    hash = new int[size];
    firstWithHash = new int[size];
    nextWithHash = new int[size];
    seen = new long[size];
    clique = new int[size];
    score = new int[size];
    order = new int[size];
    candidates = new CountBuckets(size);
    candidates.clear(size);
    for (int node = 0; node < size; node++) {
      list[node] = Arrays.copyOfRange(graph.neighbour, graph.start[node], graph.start[node + 1]);
      length[node] = graph.degree(node);
      degree[node] = length[node];
      score[node] = length[node];
      weight[node] = 1;
      outside[node] = 1;
      nextMerged[node] = NONE;
      lastMerged[node] = node;
      firstWithHash[node] = NONE;
    }
  }

  /** Returns the nodes in the order of elimination; those of a lower stage come first. */
  static int[] order(Graph graph, int[] stage, WorkMeter work) {
    MinimumDegree ordering = new MinimumDegree(graph, stage, work);
    int stages = Arrays.stream(stage).max().orElse(0) + 1;
    for (int each = 0; each < stages; each++) {
      ordering.eliminateStage(each);
    }
    return ordering.order;
  }

  private void eliminateStage(int newStage) {
    currentStage = newStage;
    leastScore = 0;
    for (int node = size - 1; node >= 0; node--) {
      if (stage[node] == newStage && weight[node] > 0) {
        candidates.add(node, score[node]);
      }
    }
    while (leastScore <= size) {
      int pivot = candidates.first[leastScore];
      if (pivot < 0) {
        leastScore++;
      } else {
        candidates.remove(pivot);
        eliminate(pivot);
      }
    }
  }

  private void eliminate(int pivot) {
    emit(pivot);
    formClique(pivot);
    measureElements();
    long visited = 0;
    for (int k = 0; k < cliqueLength; k++) {
      visited += length[clique[k]];
      updateList(clique[k], pivot);
    }
    for (int k = 0; k < cliqueLength; k++) {
      mergeEqualNodes(clique[k]);
    }
    int kept = 0;
    for (int k = 0; k < cliqueLength; k++) {
      if (weight[clique[k]] < 0) {
        rate(clique[k]);
        clique[kept++] = clique[k];
      }
    }
    list[pivot] = Arrays.copyOf(clique, kept);
    length[pivot] = kept;
    degree[pivot] = cliqueWeight;
    stamp += size + 1;
    outside[pivot] = kept > 0 ? 1 : 0;
    work.count(4 * visited + 40L * cliqueLength + 50);
  }

  private void emit(int node) {
    for (int each = node; each != NONE; each = nextMerged[each]) {
      order[ordered++] = each;
    }
    weight[node] = 0;
  }

  /** Gathers the pivot's neighbours, its own and those through its elements, which it absorbs. */
  private void formClique(int pivot) {
    cliqueLength = 0;
    cliqueWeight = 0;
    int[] own = list[pivot];
    for (int k = 0; k < elementCount[pivot]; k++) {
      int element = own[k];
      if (outside[element] != 0) {
        addToClique(list[element], 0, length[element]);
        outside[element] = 0;
      }
    }
    addToClique(own, elementCount[pivot], length[pivot]);
  }

  private void addToClique(int[] nodes, int from, int to) {
    for (int k = from; k < to; k++) {
      int node = nodes[k];
      if (weight[node] > 0) {
        cliqueWeight += weight[node];
        weight[node] = -weight[node];
        clique[cliqueLength++] = node;
        if (stage[node] == currentStage) {
          candidates.remove(node);
        }
      }
    }
  }

  /** Finds how much of each element that touches the clique lies outside it. */
  private void measureElements() {
    for (int k = 0; k < cliqueLength; k++) {
      int node = clique[k];
      int[] own = list[node];
      for (int e = 0; e < elementCount[node]; e++) {
        int element = own[e];
        if (outside[element] >= stamp) {
          outside[element] += weight[node];
        } else if (outside[element] != 0) {
          outside[element] = stamp + degree[element] + weight[node];
        }
      }
    }
  }

  /** Drops what the new element covers from a node's list, and bounds its degree outside that. */
  private void updateList(int node, int pivot) {
    int[] own = list[node];
    int kept = 0;
    long beyond = 0;
    int sum = 0;
    for (int e = 0; e < elementCount[node]; e++) {
      int element = own[e];
      if (outside[element] > stamp) {
        beyond += outside[element] - stamp;
        own[kept++] = element;
        sum += element;
      } else {
        outside[element] = 0;
      }
    }
    int elements = kept;
    for (int k = elementCount[node]; k < length[node]; k++) {
      int other = own[k];
      if (weight[other] > 0) {
        beyond += weight[other];
        own[kept++] = other;
        sum += other;
      }
    }
    if (beyond == 0 && stage[node] == currentStage) {
      // Nothing but the clique is left to it, so it goes with the pivot at no further fill.
      cliqueWeight += weight[node];
      emit(node);
      return;
    }
    degree[node] = (int) Math.min(degree[node], beyond);
    // The pivot, or an element of it, has left the list, so there is room for the new element.
    own[kept] = own[elements];
    own[elements] = pivot;
    elementCount[node] = elements + 1;
    length[node] = kept + 1;
    hash[node] = Math.floorMod(sum, size);
    nextWithHash[node] = firstWithHash[hash[node]];
    firstWithHash[hash[node]] = node;
  }

  private void mergeEqualNodes(int member) {
    if (weight[member] == 0) {
      return;
    }
    int first = firstWithHash[hash[member]];
    firstWithHash[hash[member]] = NONE;
    for (int node = first; node != NONE && nextWithHash[node] != NONE; node = nextWithHash[node]) {
      seenStamp++;
      for (int k = 0; k < length[node]; k++) {
        seen[list[node][k]] = seenStamp;
      }
      int previous = node;
      for (int other = nextWithHash[node]; other != NONE; other = nextWithHash[other]) {
        if (hasSeenList(other, node)) {
          weight[node] += weight[other];
          weight[other] = 0;
          nextMerged[lastMerged[node]] = other;
          lastMerged[node] = lastMerged[other];
          nextWithHash[previous] = nextWithHash[other];
        } else {
          previous = other;
        }
      }
    }
  }

  private boolean hasSeenList(int other, int node) {
    boolean same = length[other] == length[node] && stage[other] == stage[node];
    for (int k = 0; same && k < length[other]; k++) {
      same = seen[list[other][k]] == seenStamp;
    }
    return same;
  }

  /** With degree d, of which c lies in the new clique, the fill is at most (d^2 - c^2) / 2. */
  private void rate(int node) {
    weight[node] = -weight[node];
    double inClique = cliqueWeight - weight[node];
    degree[node] = Math.min(degree[node] + cliqueWeight, size - ordered) - weight[node];
    double fill = (double) degree[node] * degree[node] - inClique * inClique;
    score[node] = (int) Math.sqrt(Math.max(0, fill) / Math.sqrt(weight[node]));
    if (stage[node] == currentStage) {
      candidates.add(node, score[node]);
      leastScore = Math.min(leastScore, score[node]);
    }
  }
}
