package org.pivotlp.integer.heuristics;

import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Search;
import org.pivotlp.linalg.MinHeap;

/**
 * Where there are far more integer columns than rows, an optimum mostly uses those with small
 * reduced costs. This searches that core, with the others at their bounds (Balas and Zemel 1980).
 */
final class CoreSearch {
  /** The core has so many columns for each row, and the second number. */
  private static final double COLUMNS_PER_ROW = 3;

  private static final int COLUMNS_AT_ANY_SIZE = 300;

  /** It is searched only if it is at most this share of the free integers. */
  private static final double LARGEST_SHARE = 0.25;

  private CoreSearch() {}

  static void run(Search search, SubSearch subSearch, long workAllowed) {
    IntegerProgram problem = search.problem;
    Domain domain = search.domain;
    double size = COLUMNS_AT_ANY_SIZE + COLUMNS_PER_ROW * problem.rowCount;
    int free = domain.freeIntegerCount();
    if (size > LARGEST_SHARE * free) {
      return;
    }
    Neighbourhood part = new Neighbourhood(problem, problem.program.lower, problem.program.upper);
    MinHeap dearest = new MinHeap(problem.columnCount);
    for (int column : problem.integerColumns) {
      part.restrict(column, domain.lower[column], domain.upper[column]);
      if (search.relaxation.reducedCost(column) != 0) {
        dearest.add(column, -Math.abs(search.relaxation.reducedCost(column)));
      }
    }
    dearest.order();
    for (; free > size && !dearest.isEmpty(); free--) {
      int column = dearest.removeLeast();
      double value = Math.rint(search.relaxation.values[column]);
      part.restrict(column, value, value);
    }
    part.search(subSearch, workAllowed);
  }
}
