package org.pivotlp.integer.heuristics;

import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Search;

/** Searches all roundings of the relaxation's optimum: RENS (Berthold 2014). */
final class Rens {
  private Rens() {}

  static void run(Search search, SubSearch subSearch, long workAllowed) {
    IntegerProgram problem = search.problem;
    Neighbourhood part = new Neighbourhood(problem, problem.program.lower, problem.program.upper);
    for (int column : problem.integerColumns) {
      double value = search.relaxation.values[column];
      part.restrict(
          column,
          Math.floor(value + IntegerProgram.INTEGRALITY),
          Math.ceil(value - IntegerProgram.INTEGRALITY));
    }
    part.search(subSearch, workAllowed);
  }
}
