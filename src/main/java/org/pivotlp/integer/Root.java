package org.pivotlp.integer;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.pivotlp.integer.cuts.CutRounds;
import org.pivotlp.integer.heuristics.Heuristics;
import org.pivotlp.integer.problem.Implication;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.ReducedCostFixing;
import org.pivotlp.integer.search.Search;
import org.pivotlp.program.Termination;

/**
 * The work at the root of a search: rounds of cuts, the heuristics, and fixing by reduced costs.
 */
final class Root {
  /**
   * The cuts end after so many rounds; fewer after a restart, which keeps the cuts, and in a
   * sub-search.
   */
  private static final int MOST_ROUNDS = 60;

  private static final int MOST_ROUNDS_AFTER_RESTART = 4;
  private static final int MOST_ROUNDS_IN_SUB_SEARCH = 5;

  /**
   * They end earlier after so many rounds in a row that added less than the share to their gain.
   */
  private static final int MOST_IDLE_ROUNDS = 3;

  private static final double LEAST_SHARE_OF_GAIN = 0.02;

  /** A round is idle too if it closes less than this share of the gap to the best point. */
  private static final double LEAST_SHARE_OF_GAP = 0.002;

  /** With this share of the integers fixed, another presolve pays. */
  private static final double RESTART_FROM_SHARE = 0.2;

  /** With this share it pays even before the cuts. */
  private static final double RESTART_BEFORE_CUTS_FROM_SHARE = 0.5;

  private final Search search;
  private final List<Implication> implications;
  private final boolean isSubSearch;
  private final DoubleConsumer boundListener;
  private final IntList fractional = new IntList();
  private final int freeAtStart;
  private Termination state = Termination.OPTIMAL;
  final Heuristics heuristics;
  final ReducedCostFixing fixing;
  double bound = Double.NEGATIVE_INFINITY;

  Root(
      Search search,
      Heuristics heuristics,
      List<Implication> implications,
      boolean isSubSearch,
      DoubleConsumer boundListener) {
    this.search = search;
    this.heuristics = heuristics;
    this.implications = implications;
    this.isSubSearch = isSubSearch;
    this.boundListener = boundListener;
    fixing = new ReducedCostFixing(search);
    freeAtStart = search.domain.freeIntegerCount();
  }

  /**
   * Returns false if no point of interest is left. It ends early if a restart is due and allowed.
   */
  boolean run(boolean mayRestart, boolean restarted) {
    if (solve()) {
      heuristics.beforeCuts();
    }
    if (isOpen() && solve() && !(mayRestart && hasFixed(RESTART_BEFORE_CUTS_FROM_SHARE))) {
      addCuts(
          isSubSearch
              ? MOST_ROUNDS_IN_SUB_SEARCH
              : restarted ? MOST_ROUNDS_AFTER_RESTART : MOST_ROUNDS);
      if (isOpen()) {
        heuristics.afterCuts(restarted);
        solve();
      }
    }
    return state != Termination.CUT_OFF;
  }

  /** Returns whether so many integers are fixed that the search should start anew. */
  boolean isRestartDue() {
    return (state != Termination.OPTIMAL || isOpen()) && hasFixed(RESTART_FROM_SHARE);
  }

  boolean hasFixed(double share) {
    int free = search.domain.freeIntegerCount();
    return free < freeAtStart && free <= (1 - share) * freeAtStart;
  }

  private void addCuts(int mostRounds) {
    CutRounds cuts = new CutRounds(search, implications);
    double first = bound;
    int rounds = mostRounds;
    for (int idle = 0; rounds > 0 && idle < MOST_IDLE_ROUNDS && cuts.addRound(); rounds--) {
      double before = bound;
      if (!solve()) {
        break;
      }
      heuristics.round();
      boolean gained =
          bound - before
              > Math.max(
                  LEAST_SHARE_OF_GAIN * (bound - first),
                  IntegerProgram.INTEGRALITY * Math.abs(bound));
      double gap = search.incumbent.objective() - before;
      idle =
          gained && (Double.isInfinite(gap) || bound - before > LEAST_SHARE_OF_GAP * gap)
              ? 0
              : idle + 1;
    }
    if (state == Termination.LOST_ACCURACY) {
      search.relaxation.replaceCuts(cut -> false, List.of());
      solve();
    } else if (isOpen()) {
      cuts.dropSlackCuts();
      solve();
    }
  }

  /** Solves and fixes columns, and returns whether there is a fractional optimum to work on. */
  private boolean solve() {
    state = search.solve();
    if (state == Termination.OPTIMAL) {
      int mark = search.domain.mark();
      fixing.read().apply(search.domain::tighten);
      state = search.domain.mark() == mark ? state : search.solve();
    }
    if (state == Termination.OPTIMAL) {
      bound = Math.max(bound, search.relaxation.objective());
      boundListener.accept(bound);
      search.relaxation.findFractional(fractional);
    }
    return isOpen();
  }

  private boolean isOpen() {
    return state == Termination.OPTIMAL && !fractional.isEmpty();
  }
}
