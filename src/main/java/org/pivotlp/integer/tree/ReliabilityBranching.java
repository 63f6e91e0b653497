package org.pivotlp.integer.tree;

import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.search.Pseudocosts;
import org.pivotlp.integer.search.Relaxation;
import org.pivotlp.integer.search.Search;
import org.pivotlp.linalg.MinHeap;
import org.pivotlp.program.Termination;

/**
 * Chooses the column to branch on by its pseudocosts. While those rest on few branches, both sides
 * are tried with a few dual pivots instead (Achterberg, Koch and Martin 2005).
 */
final class ReliabilityBranching {
  /** Pseudocosts are trusted after so many records on each side. */
  private static final int RELIABLE = 4;

  /** The trials end after so many columns in a row that were no better than the best. */
  private static final int LOOKAHEAD = 8;

  /** Trials may take this share of the other pivots, and the second number. */
  private static final double TRIAL_SHARE = 0.5;

  private static final long TRIAL_PIVOTS_AT_ANY_SIZE = 20_000;

  /** A trial gets twice the mean pivots of a node, within these limits. */
  private static final long FEWEST_PIVOTS = 10;

  private static final long MOST_PIVOTS = 100;

  /**
   * A column with the objectives that its sides are seen to reach; an infinite one is ruled out.
   *
   * @param tried whether the gains are on record already
   */
  record Choice(int column, double down, double up, boolean tried) {}

  private final Search search;
  private final MinHeap candidates;
  private final long firstIteration;
  private long trialPivots;

  ReliabilityBranching(Search search) {
    this.search = search;
    candidates = new MinHeap(search.problem.columnCount);
    firstIteration = search.limits.iterations();
  }

  /**
   * Chooses among the fractional columns of the relaxation's optimum, which it leaves as it was.
   */
  Choice choose(IntList fractional, double pivotsPerNode) {
    Pseudocosts pseudocosts = search.pseudocosts;
    double objective = search.relaxation.objective();
    long others = search.limits.iterations() - firstIteration - trialPivots;
    int reliable =
        (double) trialPivots < TRIAL_SHARE * (double) others + (double) TRIAL_PIVOTS_AT_ANY_SIZE
            ? RELIABLE
            : 0;
    int bestColumn = fractional.get(0);
    double bestScore = -1;
    candidates.clear();
    for (int k = 0; k < fractional.size(); k++) {
      int column = fractional.get(k);
      double value = search.relaxation.values[column];
      double score =
          pseudocosts.score(
              column,
              pseudocosts.expectedGain(column, false, value),
              pseudocosts.expectedGain(column, true, value));
      if (pseudocosts.reliability(column) < reliable) {
        candidates.add(column, -score);
      } else if (score > bestScore) {
        bestScore = score;
        bestColumn = column;
      }
    }
    Choice best = new Choice(bestColumn, objective, objective, false);
    if (candidates.isEmpty()) {
      return best;
    }
    candidates.order();
    long before = search.limits.iterations();
    best =
        tryCandidates(
            best,
            bestScore,
            Math.max(FEWEST_PIVOTS, Math.min(MOST_PIVOTS, (long) (2 * pivotsPerNode))));
    trialPivots += search.limits.iterations() - before;
    return best;
  }

  private Choice tryCandidates(Choice untried, double untriedScore, long pivots) {
    Choice best = untried;
    double bestScore = untriedScore;
    double objective = search.relaxation.objective();
    search.relaxation.save();
    for (int misses = 0; misses < LOOKAHEAD && !candidates.isEmpty(); misses++) {
      int column = candidates.removeLeast();
      double up = tryBranch(column, true, pivots);
      double down = Double.isInfinite(up) ? objective : tryBranch(column, false, pivots);
      if (Double.isInfinite(up) || Double.isInfinite(down)) {
        return new Choice(
            column,
            Double.isInfinite(down) ? down : objective,
            Double.isInfinite(up) ? up : objective,
            true);
      }
      double score = search.pseudocosts.score(column, down - objective, up - objective);
      if (score > bestScore) {
        bestScore = score;
        best = new Choice(column, down, up, true);
        misses = -1;
      }
    }
    return best;
  }

  /** Returns the objective that a side reaches, or infinity if it has no point of interest. */
  private double tryBranch(int column, boolean up, long pivots) {
    Domain domain = search.domain;
    Relaxation relaxation = search.relaxation;
    double value = relaxation.values[column];
    double objective = relaxation.objective();
    double bound = up ? Math.ceil(value) : Math.floor(value);
    int mark = domain.mark();
    domain.tighten(column, !up, bound);
    Termination termination =
        domain.propagate()
            ? relaxation.solveOnTrial(search.incumbent.cutoff(), pivots, false)
            : Termination.INFEASIBLE;
    // Only these two ends are proofs; the objective of any other may be that of perturbed costs.
    boolean ruledOut = termination != Termination.OPTIMAL && search.rulesOut(termination);
    double reached =
        termination == Termination.LOST_ACCURACY
            ? objective
            : Math.max(objective, relaxation.objective());
    if (termination != Termination.INFEASIBLE) {
      search.pseudocosts.record(
          column, up, (reached - objective) / Math.abs(bound - value), domain.mark() - mark);
    }
    if (ruledOut) {
      search.pseudocosts.recordFailure(column, up);
    }
    domain.undo(mark);
    relaxation.restore();
    return ruledOut ? Double.POSITIVE_INFINITY : reached;
  }
}
