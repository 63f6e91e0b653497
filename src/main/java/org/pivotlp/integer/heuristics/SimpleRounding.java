package org.pivotlp.integer.heuristics;

import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Search;

/** Rounds each fractional column the way that no row objects to, if they all have such a way. */
final class SimpleRounding {
  private SimpleRounding() {}

  /** Starts from the relaxation's optimum. */
  static void run(Search search, IntList fractional) {
    IntegerProgram problem = search.problem;
    double[] values = search.relaxation.values;
    double objective = search.relaxation.objective();
    for (int k = 0; k < fractional.size(); k++) {
      int column = fractional.get(k);
      if (problem.downLocks[column] > 0 && problem.upLocks[column] > 0) {
        return;
      }
      objective +=
          problem.program.cost[column]
              * (rounded(problem, column, values[column]) - values[column]);
    }
    if (objective < search.incumbent.cutoff()) {
      double[] point = values.clone();
      for (int k = 0; k < fractional.size(); k++) {
        point[fractional.get(k)] = rounded(problem, fractional.get(k), values[fractional.get(k)]);
      }
      search.incumbent.offer(point);
    }
  }

  private static double rounded(IntegerProgram problem, int column, double value) {
    boolean down =
        problem.downLocks[column] == 0
            && (problem.upLocks[column] > 0 || problem.program.cost[column] >= 0);
    return down ? Math.floor(value) : Math.ceil(value);
  }
}
