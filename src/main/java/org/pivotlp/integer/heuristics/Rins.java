package org.pivotlp.integer.heuristics;

import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Search;

/**
 * Fixes the columns on which the relaxation's optimum and the best point agree, and searches the
 * rest: RINS (Danna, Rothberg and Le Pape 2005).
 */
final class Rins {
  private Rins() {}

  static void run(Search search, SubSearch subSearch, long workAllowed) {
    double[] best = search.incumbent.point;
    if (best == null) {
      return;
    }
    IntegerProgram problem = search.problem;
    Neighbourhood part = new Neighbourhood(problem, problem.program.lower, problem.program.upper);
    for (int column : problem.integerColumns) {
      if (Math.abs(search.relaxation.values[column] - best[column]) <= IntegerProgram.INTEGRALITY) {
        part.restrict(column, Math.rint(best[column]), Math.rint(best[column]));
      }
    }
    part.search(subSearch, workAllowed);
  }
}
