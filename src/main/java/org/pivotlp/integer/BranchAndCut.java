package org.pivotlp.integer;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.heuristics.Heuristics;
import org.pivotlp.integer.heuristics.SubSearch;
import org.pivotlp.integer.presolve.IntegerPresolve;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.Implication;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Incumbent;
import org.pivotlp.integer.search.Scoreboard;
import org.pivotlp.integer.search.Search;
import org.pivotlp.integer.tree.Tree;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

/**
 * Searches an integer program: presolve, the root, and the tree. Where many columns get fixed it
 * starts anew on what is left. Heuristics run further searches of this kind on parts of it. Every
 * point goes to the judge, and the scoreboard holds the result. A limit is thrown as {@link
 * LimitReached}.
 */
public final class BranchAndCut {
  /** Each restart needs a share of the integers fixed, so few searches get this far. */
  private static final int MOST_RESTARTS = 10;

  /** A tree is given up for a restart if this share of the integers is fixed at its root. */
  private static final double RESTART_TREE_FROM_SHARE = 0.4;

  /** A sub-search ends after so many nodes. */
  private static final long SUB_SEARCH_NODES = 500;

  /** How a search ended. */
  public enum Ending {
    /** No point is better than the best by more than the gap. */
    COMPLETE,
    /** The nodes, or the work of a sub-search, ran out. */
    OUT_OF_NODES,
    /** The relaxation seems unbounded, and nothing was searched. */
    UNBOUNDED_RELAXATION
  }

  private final Function<Program, Outcome> rootSolver;
  private final boolean presolves;
  private final Scoreboard board;
  private final Limits limits;
  private final boolean isSubSearch;
  private final long firstWork;
  private final long workAllowed;
  private long nodes;
  private int restarts;

  /** Prepares the main search; the solver gives the first basis of each relaxation. */
  public BranchAndCut(
      Function<Program, Outcome> rootSolver, boolean presolves, Scoreboard board, Limits limits) {
    this(rootSolver, presolves, board, limits, Long.MAX_VALUE);
  }

  private BranchAndCut(
      Function<Program, Outcome> rootSolver,
      boolean presolves,
      Scoreboard board,
      Limits limits,
      long workAllowed) {
    this.rootSolver = rootSolver;
    this.presolves = presolves;
    this.board = board;
    this.limits = limits;
    this.workAllowed = workAllowed;
    isSubSearch = workAllowed < Long.MAX_VALUE;
    firstWork = limits.work();
  }

  /** Searches a part of a program for a while, and proves nothing. */
  public void searchPart(IntegerProgram part, Incumbent.Judge judge, long work) {
    new BranchAndCut(rootSolver, presolves, board, limits, work).run(part, judge, null);
  }

  /** Searches a program, of which a good point may be known. */
  public Ending run(IntegerProgram whole, Incumbent.Judge judge, double @Nullable [] known) {
    IntegerPresolve presolve = new IntegerPresolve(whole, presolves, limits);
    IntegerProgram problem = presolve.reduced;
    Domain domain = new Domain(problem, limits);
    if (presolves) {
      log(
          "Presolve: from "
              + whole.program.describeSize()
              + " to "
              + problem.program.describeSize());
    }
    if (presolve.infeasible || !domain.propagate()) {
      log("The bounds and rows leave no integer point" + (restarts > 0 ? " that is better" : ""));
      return Ending.COMPLETE;
    }
    Incumbent incumbent =
        new Incumbent(
            problem,
            board,
            (point, best) -> judge.offer(presolve.restorePoint(point), best),
            !isSubSearch);
    incumbent.point = known == null ? null : presolve.project(known);
    Outcome relaxed = rootSolver.apply(problem.program);
    if (relaxed.termination.isLimit()) {
      throw new LimitReached(relaxed.termination);
    }
    if (relaxed.termination == Termination.UNBOUNDED && restarts == 0) {
      return Ending.UNBOUNDED_RELAXATION;
    }
    // That solve is stricter than the search and has not been checked, so the main search judges
    // anew.
    if (relaxed.termination == Termination.INFEASIBLE && isSubSearch) {
      return Ending.COMPLETE;
    }
    return search(
        new Search(problem, domain, relaxed.basis, incumbent, limits), presolve.implications);
  }

  private Ending search(Search search, List<Implication> implications) {
    SubSearch subSearch =
        (lower, upper, work) ->
            searchPart(search.problem.withBounds(lower, upper), search.incumbent::offer, work);
    Heuristics heuristics = new Heuristics(search, isSubSearch ? null : subSearch, firstWork);
    Root root =
        new Root(search, heuristics, implications, isSubSearch, bound -> raiseBound(search, bound));
    boolean mayRestart = presolves && !isSubSearch && restarts < MOST_RESTARTS;
    boolean open = root.run(mayRestart, restarts > 0);
    log(
        "Root: cuts kept: "
            + search.relaxation.cuts.size()
            + "; integer columns not fixed: "
            + search.domain.freeIntegerCount());
    if (!open) {
      return Ending.COMPLETE;
    }
    if (mayRestart && root.isRestartDue()) {
      return restart(search);
    }
    Tree.Referee referee =
        new Tree.Referee() {
          @Override
          public boolean allowsNode(double openBound) {
            raiseBound(search, openBound);
            return countNode();
          }

          @Override
          public boolean wantsRestart() {
            return mayRestart && root.hasFixed(RESTART_TREE_FROM_SHARE);
          }
        };
    if (new Tree(search, heuristics, root.fixing, referee).run(root.bound)) {
      return Ending.COMPLETE;
    }
    return hasNodesLeft() ? restart(search) : Ending.OUT_OF_NODES;
  }

  private Ending restart(Search search) {
    restarts++;
    log("Restart, since many integer columns are fixed");
    IntegerProgram problem = search.relaxation.problem;
    double[] lower = problem.program.lower.clone();
    double[] upper = problem.program.upper.clone();
    for (int column : problem.integerColumns) {
      lower[column] = search.domain.lower[column];
      upper[column] = search.domain.upper[column];
    }
    return run(problem.withBounds(lower, upper), search.incumbent::offer, search.incumbent.point);
  }

  private void log(String line) {
    if (!isSubSearch) {
      limits.logSearch(line);
    }
  }

  private void raiseBound(Search search, double bound) {
    if (!isSubSearch) {
      board.openBound = Math.max(board.openBound, search.incumbent.reachable(bound));
    }
  }

  private boolean countNode() {
    limits.check();
    if (limits.isReportDue()) {
      limits.report("branch and cut", Double.NaN);
    }
    if (!hasNodesLeft()) {
      return false;
    }
    nodes++;
    board.nodes += isSubSearch ? 0 : 1;
    return true;
  }

  private boolean hasNodesLeft() {
    return (isSubSearch ? nodes < SUB_SEARCH_NODES : board.nodes < board.nodeLimit)
        && limits.work() - firstWork < workAllowed;
  }
}
