package org.pivotlp.integer.cuts;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.linalg.MinHeap;

/**
 * Chooses among the cuts of a round: deep and sparse ones, no two nearly parallel (Achterberg
 * 2007).
 */
final class CutSelection {
  /** The largest cosine between two cuts of a round. */
  private static final double MOST_PARALLEL = 0.7;

  /** A cut with less than this share of the best one's score is not worth a row. */
  private static final double LEAST_SHARE_OF_BEST = 0.001;

  private CutSelection() {}

  /** Returns at most so many cuts, with at most so many entries in all. */
  static List<Row> choose(
      List<Row> candidates, double[] point, int columnCount, int mostCuts, long mostEntries) {
    MinHeap order = new MinHeap(candidates.size());
    for (int k = 0; k < candidates.size(); k++) {
      Row cut = candidates.get(k);
      order.add(k, -cut.efficacy(point) / Math.sqrt(cut.index.length));
    }
    order.order();
    List<Row> chosen = new ArrayList<>();
    double[] norms = new double[mostCuts];
    double[] scattered = new double[columnCount];
    double least = order.isEmpty() ? 0 : LEAST_SHARE_OF_BEST * order.leastKey();
    long entries = 0;
    while (!order.isEmpty() && order.leastKey() <= least && chosen.size() < mostCuts) {
      Row cut = candidates.get(order.removeLeast());
      if (entries + cut.index.length <= mostEntries && !isParallel(cut, chosen, norms, scattered)) {
        norms[chosen.size()] = cut.norm();
        chosen.add(cut);
        entries += cut.index.length;
      }
    }
    return chosen;
  }

  private static boolean isParallel(Row cut, List<Row> chosen, double[] norms, double[] scattered) {
    double norm = cut.norm();
    for (int k = 0; k < cut.index.length; k++) {
      scattered[cut.index[k]] = cut.value[k] / norm;
    }
    boolean parallel = false;
    for (int k = 0; k < chosen.size() && !parallel; k++) {
      parallel = chosen.get(k).activity(scattered) > MOST_PARALLEL * norms[k];
    }
    for (int column : cut.index) {
      scattered[column] = 0;
    }
    return parallel;
  }
}
