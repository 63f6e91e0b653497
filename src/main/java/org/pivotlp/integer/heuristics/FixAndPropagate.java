package org.pivotlp.integer.heuristics;

import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Relaxation;
import org.pivotlp.integer.search.Search;
import org.pivotlp.linalg.MinHeap;
import org.pivotlp.program.Termination;

/**
 * Rounds the relaxation's optimum a column at a time and propagates each step, so that the later
 * columns give way to the earlier ones. One solve then finds the continuous columns.
 */
final class FixAndPropagate {
  private FixAndPropagate() {}

  /** Rounds up from this fraction, and leaves the search as it was. */
  static void run(Search search, double roundUpFrom, long mostPivots) {
    Domain domain = search.domain;
    Relaxation relaxation = search.relaxation;
    relaxation.save();
    int mark = domain.mark();
    if (fixAll(search, roundUpFrom)
        && relaxation.solveWithin(search.incumbent.cutoff(), mostPivots) == Termination.OPTIMAL
        && relaxation.objective() < search.incumbent.cutoff()) {
      search.incumbent.offer(relaxation.values);
    }
    domain.undo(mark);
    relaxation.restore();
  }

  /** The columns nearest to their next value come first, and those at their lower bound last. */
  private static boolean fixAll(Search search, double roundUpFrom) {
    Domain domain = search.domain;
    double[] values = search.relaxation.values;
    MinHeap order = new MinHeap(search.problem.columnCount);
    for (int column : search.problem.integerColumns) {
      if (!domain.isFixed(column)) {
        double value = values[column] - IntegerProgram.INTEGRALITY;
        order.add(
            column,
            value <= domain.lower[column]
                ? 1 + 1 / (1 + Math.abs(search.relaxation.reducedCost(column)))
                : Math.ceil(value) - value);
      }
    }
    order.order();
    while (!order.isEmpty()) {
      int column = order.removeLeast();
      double wanted =
          Math.max(
              domain.lower[column],
              Math.min(domain.upper[column], Math.floor(values[column] + 1 - roundUpFrom)));
      boolean triesUpNext =
          wanted == domain.lower[column]
              || (wanted < values[column] && wanted < domain.upper[column]);
      if (!domain.isFixed(column)
          && !tryValue(domain, column, wanted)
          && !tryValue(domain, column, wanted + (triesUpNext ? 1 : -1))) {
        return false;
      }
    }
    return true;
  }

  private static boolean tryValue(Domain domain, int column, double value) {
    int mark = domain.mark();
    domain.fix(column, value);
    boolean possible = domain.propagate();
    if (!possible) {
      domain.undo(mark);
    }
    return possible;
  }
}
