package org.pivotlp.linalg.cholesky;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pivotlp.linalg.WorkMeter;

/**
 * Splits a graph by small separators, again and again (George 1973). Eliminated last, a separator
 * keeps the fill of its two sides apart. Each is found on a much coarser graph and improved on the
 * way back (Karypis and Kumar 1998). The order within the parts is left to {@link MinimumDegree}.
 */
final class NestedDissection {
  /** A part with less than this share of the nodes adds little fill in any order. */
  private static final double SMALLEST_SHARE = 0.1;

  /** A graph of this size is neither coarsened nor split. */
  private static final int SMALL = 120;

  /** Coarsening ends when a level keeps more than this share of the nodes. */
  private static final double STALLED = 0.92;

  /** So many separators are grown on the coarsest graph, and the best is kept. */
  private static final int SEEDS = 6;

  private final SplittableRandom random = new SplittableRandom(1);
  private final WorkMeter work;
  private final int[] stage;
  private final double smallestPart;

  private NestedDissection(int size, WorkMeter work) {
    this.work = work;
    stage = new int[size];
    smallestPart = Math.max(SMALL, SMALLEST_SHARE * size);
  }

  /** Returns for each node a stage: 0 within the parts, and for a separator one above its sides. */
  static int[] stages(Graph graph, WorkMeter work) {
    NestedDissection dissection = new NestedDissection(graph.size, work);
    dissection.split(graph, IntStream.range(0, graph.size).toArray());
    return dissection.stage;
  }

  /** Returns the highest stage among the nodes. */
  private int split(Graph graph, int[] nodes) {
    if (graph.size <= smallestPart) {
      return 0;
    }
    Separator separator = separate(new WeightedGraph(graph));
    if (Double.isInfinite(separator.cost())) {
      return 0;
    }
    int highest = 0;
    for (int part = 0; part <= Separator.BETWEEN; part++) {
      int wanted = part;
      int[] members =
          IntStream.range(0, graph.size).filter(node -> separator.part[node] == wanted).toArray();
      int[] original = Arrays.stream(members).map(node -> nodes[node]).toArray();
      if (part == Separator.BETWEEN) {
        for (int node : original) {
          stage[node] = highest + 1;
        }
      } else {
        highest = Math.max(highest, split(graph.restrictedTo(members), original));
      }
    }
    return highest + 1;
  }

  private Separator separate(WeightedGraph fine) {
    int size = fine.graph.size;
    work.count(12L * fine.graph.entryCount() + 30L * size);
    WeightedGraph coarse =
        size <= SMALL ? fine : fine.coarsen(Math.max(2, 3 * fine.totalWeight / SMALL), random);
    if (coarse.graph.size > STALLED * size) {
      Separator best = improved(Separator.grownFrom(fine, random.nextInt(size)));
      for (int seed = 1; seed < SEEDS; seed++) {
        Separator other = improved(Separator.grownFrom(fine, random.nextInt(size)));
        best = other.cost() < best.cost() ? other : best;
      }
      return best;
    }
    int[] coarsePart = separate(coarse).part;
    return improved(
        new Separator(
            fine, Arrays.stream(fine.coarseNode).map(node -> coarsePart[node]).toArray()));
  }

  private Separator improved(Separator separator) {
    separator.improve();
    work.count(separator.work);
    return separator;
  }
}
