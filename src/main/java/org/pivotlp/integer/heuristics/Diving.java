package org.pivotlp.integer.heuristics;

import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Pseudocosts;
import org.pivotlp.integer.search.Relaxation;
import org.pivotlp.integer.search.Search;
import org.pivotlp.program.Termination;

/**
 * Goes straight down from a node: rounds one column, propagates, solves again, and turns back only
 * to try the other side of the last step (Berthold 2006).
 */
final class Diving {
  /** How the column and its direction are chosen. */
  enum Rule {
    /** The column that breaks the fewest rows. */
    LOCKS,
    /** The column whose rounding up costs least for each row that it serves. */
    VECTOR_LENGTH,
    /** The column with the most to lose on the other side, by its pseudocosts. */
    PSEUDOCOSTS,
    /** The column nearest to its value in the best point, or without one to any whole value. */
    GUIDED
  }

  /** A fraction this near to whole is rounded that way whatever the pseudocosts say. */
  private static final double NEARLY_WHOLE = 0.3;

  /** A column that can be rounded at the end anyway is chosen only if there is no other. */
  private static final double ROUNDABLE_PENALTY = 1e6;

  private final Search search;
  private final Rule rule;
  private final IntList fractional = new IntList();

  Diving(Search search, Rule rule) {
    this.search = search;
    this.rule = rule;
  }

  /** Starts from the relaxation's optimum, and leaves the search as it was. */
  void run(long mostPivots) {
    Relaxation relaxation = search.relaxation;
    relaxation.save();
    int mark = search.domain.mark();
    long end = search.limits.iterations() + mostPivots;
    relaxation.findFractional(fractional);
    boolean alive = true;
    // An integer without bounds could be rounded away for ever, each time without a pivot.
    for (long steps = 0; alive && !fractional.isEmpty() && steps < mostPivots; steps++) {
      int column = choose();
      double value = relaxation.values[column];
      boolean up = goesUp(column, value);
      alive =
          step(column, value, up, end)
              || (search.limits.iterations() < end && step(column, value, !up, end));
      if (alive) {
        relaxation.findFractional(fractional);
        SimpleRounding.run(search, fractional);
      }
    }
    search.domain.undo(mark);
    relaxation.restore();
  }

  private boolean step(int column, double value, boolean up, long end) {
    Domain domain = search.domain;
    int mark = domain.mark();
    double cutoff = search.incumbent.cutoff();
    domain.tighten(column, !up, up ? Math.ceil(value) : Math.floor(value));
    if (domain.propagate()
        && search.relaxation.solveWithin(cutoff, end - search.limits.iterations())
            == Termination.OPTIMAL
        && search.relaxation.objective() < cutoff) {
      return true;
    }
    domain.undo(mark);
    return false;
  }

  private int choose() {
    IntegerProgram problem = search.problem;
    int best = fractional.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < fractional.size(); k++) {
      int column = fractional.get(k);
      double value = search.relaxation.values[column];
      double price = price(column, value, goesUp(column, value));
      if (rule != Rule.VECTOR_LENGTH
          && (problem.downLocks[column] == 0 || problem.upLocks[column] == 0)) {
        price += ROUNDABLE_PENALTY;
      }
      if (price < least) {
        least = price;
        best = column;
      }
    }
    return best;
  }

  private boolean goesUp(int column, double value) {
    IntegerProgram problem = search.problem;
    Pseudocosts pseudocosts = search.pseudocosts;
    double fraction = value - Math.floor(value);
    double[] guide = search.incumbent.point;
    int upLocks = problem.upLocks[column];
    int downLocks = problem.downLocks[column];
    return switch (rule) {
      case LOCKS -> upLocks == downLocks ? fraction >= 0.5 : upLocks < downLocks;
      case VECTOR_LENGTH -> problem.program.cost[column] >= 0;
      case PSEUDOCOSTS ->
          Math.min(fraction, 1 - fraction) < NEARLY_WHOLE
              ? fraction > 0.5
              : pseudocosts.expectedGain(column, true, value)
                  <= pseudocosts.expectedGain(column, false, value);
      case GUIDED -> guide == null ? fraction >= 0.5 : guide[column] > value;
    };
  }

  private double price(int column, double value, boolean up) {
    IntegerProgram problem = search.problem;
    int[] start = problem.program.matrix.start;
    double distance = up ? Math.ceil(value) - value : value - Math.floor(value);
    return switch (rule) {
      case LOCKS -> (up ? problem.upLocks : problem.downLocks)[column] + distance;
      case VECTOR_LENGTH ->
          distance
              * (Math.abs(problem.program.cost[column]) + IntegerProgram.INTEGRALITY)
              / (start[column + 1] - start[column] + 1);
      case PSEUDOCOSTS ->
          (1 + search.pseudocosts.expectedGain(column, up, value))
              / (1 + search.pseudocosts.expectedGain(column, !up, value))
              / Math.sqrt(1 - distance);
      case GUIDED -> distance;
    };
  }
}
