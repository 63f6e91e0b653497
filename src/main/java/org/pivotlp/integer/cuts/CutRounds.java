package org.pivotlp.integer.cuts;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlp.integer.problem.Implication;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.integer.search.Relaxation;
import org.pivotlp.integer.search.Search;

/** Adds cuts to the root's relaxation, a round at a time, and drops those that stay slack. */
public final class CutRounds {
  /** A cut leaves when it has been slack for so many rounds in a row. */
  private static final int OLDEST = 4;

  /** The most cuts of one round. */
  private static final int MOST_PER_ROUND = 200;

  /**
   * A family may spend this much for each entry of the program in a round, and the second number.
   */
  private static final long WORK_PER_ENTRY = 25;

  private static final long WORK_AT_ANY_SIZE = 500_000;

  /**
   * All cuts together may have this many entries for each of the program's, and the second number.
   */
  private static final double ENTRIES_PER_ENTRY = 1.5;

  private static final long ENTRIES_AT_ANY_SIZE = 3000;

  /** A cut may reach this share of the columns, and so many more. */
  private static final double LONGEST_SHARE = 0.15;

  private static final int LONGEST_AT_ANY_SIZE = 100;

  private final Search search;
  private final List<Implication> implications;
  private final VariableBounds variableBounds;
  private final ConflictGraph conflicts;
  private final IdentityHashMap<Row, Integer> slackRounds = new IdentityHashMap<>();

  /** Prepares for a search that is at its root. */
  public CutRounds(Search search, List<Implication> implications) {
    this.search = search;
    this.implications = implications;
    variableBounds = new VariableBounds(search.problem, search.domain, implications);
    conflicts = new ConflictGraph(search.problem, search.domain, implications);
  }

  /**
   * Cuts off the relaxation's optimum. Returns false if it found no cut; else a solve must follow.
   */
  public boolean addRound() {
    Relaxation relaxation = search.relaxation;
    IntegerProgram problem = search.problem;
    long room = (long) (ENTRIES_PER_ENTRY * problem.rows.nonzeroCount()) + ENTRIES_AT_ANY_SIZE;
    List<Row> cuts = relaxation.cuts;
    for (int k = 0; k < cuts.size(); k++) {
      int rounds = isSlack(k) ? slackRounds.getOrDefault(cuts.get(k), 0) + 1 : 0;
      slackRounds.put(cuts.get(k), rounds);
      room -= rounds == 0 ? cuts.get(k).index.length : 0;
    }
    List<Row> chosen =
        room <= 0
            ? List.of()
            : CutSelection.choose(
                separate(), relaxation.values, problem.columnCount, MOST_PER_ROUND, room);
    if (!chosen.isEmpty()) {
      relaxation.replaceCuts(k -> slackRounds.getOrDefault(cuts.get(k), 0) < OLDEST, chosen);
    }
    return !chosen.isEmpty();
  }

  /** Drops the cuts that are slack at the relaxation's optimum. A solve must follow. */
  public void dropSlackCuts() {
    if (IntStream.range(0, search.relaxation.cuts.size()).anyMatch(this::isSlack)) {
      search.relaxation.replaceCuts(k -> !isSlack(k), List.of());
    }
  }

  private boolean isSlack(int cut) {
    return search.relaxation.isBasic(search.problem.program.variableCount() + cut);
  }

  private List<Row> separate() {
    Relaxation relaxation = search.relaxation;
    CutPoint point =
        new CutPoint(relaxation.problem, search.domain, variableBounds, relaxation.values);
    int modelRows = search.problem.rowCount;
    long work = WORK_AT_ANY_SIZE + WORK_PER_ENTRY * search.problem.rows.nonzeroCount();
    double longest = LONGEST_AT_ANY_SIZE + LONGEST_SHARE * point.columnCount;
    List<Row> found = new ArrayList<>();
    for (Separator family :
        List.of(
            new ImpliedBoundCuts(point, implications),
            new CliqueCuts(point, conflicts, work),
            new CoverCuts(point, modelRows),
            new FlowPathCuts(point, modelRows),
            new MirCuts(point, modelRows, work),
            new GomoryCuts(point, relaxation, work))) {
      family.separate(found::add);
      search.limits.check();
    }
    search.limits.countWork(point.work);
    found.removeIf(cut -> cut.index.length > longest);
    return found;
  }
}
