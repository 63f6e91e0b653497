package org.pivotlp.integer.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.heuristics.Heuristics;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Incumbent;
import org.pivotlp.integer.search.Pseudocosts;
import org.pivotlp.integer.search.ReducedCostFixing;
import org.pivotlp.integer.search.Relaxation;
import org.pivotlp.integer.search.Search;
import org.pivotlp.program.Termination;

/**
 * Branch and bound (Land and Doig 1960; Dakin 1965). After a branch the search plunges into one
 * child, for which the simplex needs nothing rebuilt, and the other waits in the queue.
 */
public final class Tree {
  /**
   * A plunge ends where the bound has risen by this share of the way from the lowest to the cutoff.
   */
  private static final double PLUNGE_SHARE = 0.5;

  /**
   * A plunge goes up from this fraction on, since rounding up mostly decides more than rounding
   * down.
   */
  private static final double UP_FIRST_FROM = 0.3;

  /** Says when the search should stop or start anew. */
  public interface Referee {
    /**
     * Hears of each node before it is solved, with the lowest open bound; false ends the search.
     */
    boolean allowsNode(double openBound);

    /**
     * Hears that the root's bounds are tighter, with the domain at the root; true ends the search.
     */
    boolean wantsRestart();
  }

  private final Search search;
  private final Domain domain;
  private final Relaxation relaxation;
  private final Incumbent incumbent;
  private final Heuristics heuristics;
  private final Referee referee;
  private final NodeQueue queue;
  private final ActivePath path;
  private final ReliabilityBranching branching;
  private final ReducedCostFixing rootFixing;
  private final ReducedCostFixing nodeFixing;
  private final IntList fractional = new IntList();
  private long made;
  private long solved;
  private long nodePivots;
  private double prunedFor = Double.POSITIVE_INFINITY;

  /** Starts from a search at its root. */
  public Tree(Search search, Heuristics heuristics, ReducedCostFixing rootFixing, Referee referee) {
    this(search, heuristics, rootFixing, referee, NodeQueue.BYTES);
  }

  Tree(
      Search search,
      Heuristics heuristics,
      ReducedCostFixing rootFixing,
      Referee referee,
      long queueBytes) {
    this.search = search;
    this.heuristics = heuristics;
    this.rootFixing = rootFixing;
    this.referee = referee;
    domain = search.domain;
    relaxation = search.relaxation;
    incumbent = search.incumbent;
    queue = new NodeQueue(queueBytes);
    path = new ActivePath(domain);
    branching = new ReliabilityBranching(search);
    nodeFixing = new ReducedCostFixing(search);
  }

  /** Returns true if no point of interest is left, and false if the referee ended the search. */
  public boolean run(double rootBound) {
    Node node = new Node(null, null, made++, rootBound);
    boolean plunging = false;
    while (node != null) {
      if (!referee.allowsNode(Math.min(node.bound, queue.lowestBound()))) {
        return false;
      }
      node = solve(node, plunging);
      plunging = node != null;
      if (node == null && queue.size() > 0 && prunedFor != incumbent.objective()) {
        if (!tightenRoot()) {
          return true;
        }
        if (queue.size() > 0 && referee.wantsRestart()) {
          return false;
        }
      }
      node = node == null ? next() : node;
    }
    return true;
  }

  /** Uses a better point; returns false if nothing is left. */
  private boolean tightenRoot() {
    prunedFor = incumbent.objective();
    queue.prune(incumbent);
    path.cutTo(0);
    rootFixing.apply(domain::tighten);
    return domain.propagate();
  }

  private @Nullable Node next() {
    Node node = queue.take();
    while (node != null && incumbent.prunes(node.bound)) {
      node = queue.take();
    }
    return node;
  }

  /** Solves a node, and returns the child to go on with, if any. */
  private @Nullable Node solve(Node node, boolean plunging) {
    Termination termination = enter(node);
    boolean looksForPoints = !plunging && node.depth > 0;
    while (termination == Termination.OPTIMAL) {
      node.bound = Math.max(node.bound, relaxation.objective());
      relaxation.findFractional(fractional);
      if (fractional.isEmpty()) {
        return incumbent.confirms(relaxation.values, relaxation.objective())
            ? null
            : branchBlindly(node);
      }
      heuristics.round();
      if (looksForPoints) {
        heuristics.atNode();
        looksForPoints = false;
      }
      if (incumbent.prunes(node.bound)) {
        return null;
      }
      nodeFixing.read().apply(domain::tighten);
      if (!domain.propagate()) {
        return null;
      }
      if (isPointInDomain()) {
        ReliabilityBranching.Choice choice =
            branching.choose(fractional, (double) nodePivots / (double) solved);
        double value = relaxation.values[choice.column()];
        if (Double.isFinite(choice.down()) && Double.isFinite(choice.up())) {
          return branch(node, choice, value);
        }
        boolean goesDown = Double.isInfinite(choice.up());
        domain.tighten(choice.column(), goesDown, goesDown ? Math.floor(value) : Math.ceil(value));
      }
      termination = search.solve();
    }
    return termination == Termination.CUT_OFF ? null : branchBlindly(node);
  }

  private Termination enter(Node node) {
    solved++;
    Termination termination = Termination.INFEASIBLE;
    if (path.moveTo(node)) {
      if (node.basis != null) {
        relaxation.load(node.basis);
      }
      long before = search.limits.iterations();
      termination = relaxation.solve(incumbent.cutoff());
      nodePivots += search.limits.iterations() - before;
    }
    node.basis = null;
    boolean ruledOut = search.rulesOut(termination);
    Node.Branch branch = node.branch;
    if (branch != null && !Double.isNaN(node.parentObjective)) {
      if (termination == Termination.OPTIMAL || termination == Termination.CUT_OFF) {
        double gain =
            (relaxation.objective() - node.parentObjective)
                / Math.abs(branch.bound() - branch.value());
        search.pseudocosts.record(branch.column(), branch.up(), gain, domain.mark() - node.mark);
      }
      if (ruledOut) {
        search.pseudocosts.recordFailure(branch.column(), branch.up());
      }
    }
    return ruledOut ? Termination.CUT_OFF : termination;
  }

  /**
   * Propagation may have moved a bound past the relaxation's optimum, which must then be found
   * anew.
   */
  private boolean isPointInDomain() {
    for (int k = 0; k < domain.changed.size(); k++) {
      int column = domain.changed.get(k);
      double value = relaxation.values[column];
      if (search.problem.integer[column]
          && (value < domain.lower[column] - IntegerProgram.INTEGRALITY
              || value > domain.upper[column] + IntegerProgram.INTEGRALITY)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Node branch(Node node, ReliabilityBranching.Choice choice, double value) {
    Pseudocosts pseudocosts = search.pseudocosts;
    double objective = relaxation.objective();
    double estimate = objective;
    for (int k = 0; k < fractional.size(); k++) {
      int column = fractional.get(k);
      double own = relaxation.values[column];
      estimate +=
          column == choice.column()
              ? 0
              : Math.min(
                  pseudocosts.expectedGain(column, false, own),
                  pseudocosts.expectedGain(column, true, own));
    }
    Node down = child(node, new Node.Branch(choice.column(), false, Math.floor(value), value));
    Node up = child(node, new Node.Branch(choice.column(), true, Math.ceil(value), value));
    down.estimate =
        estimate
            + (choice.tried()
                ? choice.down() - objective
                : pseudocosts.expectedGain(choice.column(), false, value));
    up.estimate =
        estimate
            + (choice.tried()
                ? choice.up() - objective
                : pseudocosts.expectedGain(choice.column(), true, value));
    down.parentObjective = choice.tried() ? Double.NaN : objective;
    up.parentObjective = down.parentObjective;
    boolean upFirst = value - Math.floor(value) >= UP_FIRST_FROM;
    return upFirst ? split(node, up, down) : split(node, down, up);
  }

  /**
   * Splits a node whose relaxation failed, or whose optimum was whole only within the tolerance.
   * Once all its integers are fixed, the judge's own solve settles it.
   */
  private @Nullable Node branchBlindly(Node node) {
    int chosen = -1;
    double furthest = -1;
    for (int column : search.problem.integerColumns) {
      double distance = Math.abs(relaxation.values[column] - Math.rint(relaxation.values[column]));
      if (!domain.isFixed(column) && (chosen < 0 || distance > furthest)) {
        furthest = distance;
        chosen = column;
      }
    }
    if (chosen < 0) {
      double[] point = relaxation.values.clone();
      Arrays.stream(search.problem.integerColumns)
          .forEach(column -> point[column] = domain.lower[column]);
      incumbent.settle(point, node.bound);
      return null;
    }
    double value = Double.isFinite(relaxation.values[chosen]) ? relaxation.values[chosen] : 0;
    double below =
        Math.max(domain.lower[chosen], Math.min(domain.upper[chosen] - 1, Math.floor(value)));
    Node down = child(node, new Node.Branch(chosen, false, below, value));
    Node up = child(node, new Node.Branch(chosen, true, below + 1, value));
    return split(node, up, down);
  }

  private Node child(Node parent, Node.Branch branch) {
    Node child = new Node(parent, branch, made++, parent.bound);
    child.estimate = parent.bound;
    return child;
  }

  /** Queues the second child, and the first too if the plunge has gone far enough. */
  private @Nullable Node split(Node parent, Node first, Node second) {
    parent.changes = parent.depth == 0 ? null : domain.changesSince(parent.mark);
    second.basis = queue.hasRoomForBasis() ? relaxation.basis() : null;
    queue.add(second);
    double lowest = queue.lowestBound();
    if (queue.isFull()
        || first.bound - lowest <= PLUNGE_SHARE * (incumbent.cutoff() - lowest)
        || Double.isInfinite(lowest)) {
      return first;
    }
    first.basis = second.basis;
    queue.add(first);
    return null;
  }
}
