package org.pivotlp.integer.heuristics;

import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.search.Search;

/** Says which heuristic runs when, and keeps their work to a share of the search's. */
public final class Heuristics {
  /** Their share of the work in the tree; the second while there is no point at all. */
  private static final double SHARE = 0.05;

  private static final double SHARE_WITHOUT_POINT = 0.3;

  /** The share grows by up to this much while they keep finding better points. */
  private static final double SHARE_FOR_SUCCESS = 0.4;

  /** A dive may take so many pivots for each row, and the second number. */
  private static final double DIVE_PIVOTS_PER_ROW = 2;

  private static final int DIVE_PIVOTS_AT_ANY_SIZE = 500;

  /** A sub-search may take this share of the work so far, and the second amount. */
  private static final double SUB_SEARCH_SHARE = 0.3;

  private static final long SUB_SEARCH_AT_ANY_SIZE = 5_000_000;

  /** No more than this of the work so far counts, about a second's. */
  private static final double LONGEST_BASE = 3e8;

  /** Rounding up from so small a fraction opens whatever the relaxation uses at all. */
  private static final double ANY_FRACTION = 1e-4;

  private final Search search;
  private final @Nullable SubSearch subSearch;
  private final IntList fractional = new IntList();
  private final long firstWork;
  private long spent;
  private int runs;
  private int successes;

  /** Prepares for a search; one that is itself a sub-search starts none. */
  public Heuristics(Search search, @Nullable SubSearch subSearch, long firstWork) {
    this.search = search;
    this.subSearch = subSearch;
    this.firstWork = firstWork;
  }

  /** Tries what costs less than a pivot, from the relaxation's optimum. */
  public void round() {
    search.relaxation.findFractional(fractional);
    SimpleRounding.run(search, fractional);
  }

  /** Looks for a first point, so that reduced costs can fix columns before the cuts. */
  public void beforeCuts() {
    roundAndDive();
    if (subSearch != null && hasRoom()) {
      CoreSearch.run(search, subSearch, subSearchWork());
    }
  }

  /** Works from the root's last optimum. After a restart most of what RENS could find is known. */
  public void afterCuts(boolean restarted) {
    roundAndDive();
    if (lacksPoint()) {
      new Diving(search, Diving.Rule.LOCKS).run(divePivots());
    }
    if (subSearch != null && hasRoom() && (!restarted || lacksPoint())) {
      Rens.run(search, subSearch, subSearchWork());
    }
    if (subSearch != null && hasRoom()) {
      Rins.run(search, subSearch, subSearchWork());
    }
  }

  /**
   * Runs the next heuristic in turn, two dives and then a sub-search, from a node's optimum, if
   * their share of the work allows.
   */
  public void atNode() {
    long before = search.limits.work();
    double share =
        lacksPoint() ? SHARE_WITHOUT_POINT : SHARE + SHARE_FOR_SUCCESS * successes / (runs + 1);
    if ((double) spent > share * (double) (before - firstWork - spent)) {
      return;
    }
    double best = search.incumbent.objective();
    Diving.Rule[] rules = Diving.Rule.values();
    if (subSearch == null || runs % 3 != 2) {
      new Diving(search, rules[(runs - runs / 3) % rules.length]).run(divePivots());
    } else if (search.incumbent.point != null) {
      Rins.run(search, subSearch, subSearchWork());
    } else {
      Rens.run(search, subSearch, subSearchWork());
    }
    runs++;
    successes += search.incumbent.objective() < best ? 1 : 0;
    spent += search.limits.work() - before;
  }

  private void roundAndDive() {
    round();
    FixAndPropagate.run(search, 0.5, divePivots());
    if (lacksPoint()) {
      FixAndPropagate.run(search, ANY_FRACTION, divePivots());
    }
    if (hasRoom() && lacksPoint()) {
      new Diving(search, Diving.Rule.VECTOR_LENGTH).run(divePivots());
    }
  }

  private boolean lacksPoint() {
    return Double.isInfinite(search.incumbent.objective());
  }

  private boolean hasRoom() {
    return search.relaxation.objective() < search.incumbent.cutoff();
  }

  private long divePivots() {
    return DIVE_PIVOTS_AT_ANY_SIZE + (long) (DIVE_PIVOTS_PER_ROW * search.problem.rowCount);
  }

  private long subSearchWork() {
    return SUB_SEARCH_AT_ANY_SIZE
        + (long)
            (SUB_SEARCH_SHARE
                * Math.min(LONGEST_BASE, (double) (search.limits.work() - firstWork)));
  }
}
