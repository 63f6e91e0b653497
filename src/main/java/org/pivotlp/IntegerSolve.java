package org.pivotlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlp.integer.BranchAndCut;
import org.pivotlp.integer.IntegerForm;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Scoreboard;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;

/** The way of a model through branch and cut, and what its user is told at the end. */
final class IntegerSolve {
  /** The search for the missing values of a starting point gets about a second. */
  private static final long COMPLETION_WORK = 500_000_000;

  private final Model model;
  private final Options options;
  private final Limits limits;
  private final IntegerProgram problem;
  private final Scoreboard board;
  private final PointJudge judge;

  private final double sign;
  private final List<String> remarks = new ArrayList<>();

  IntegerSolve(Model model, Options options, Limits limits) {
    this.model = model;
    this.options = options;
    this.limits = limits;
    sign = Program.signOf(model);
    problem = IntegerForm.of(model);
    board = new Scoreboard(problem.program.cost, options.gap(), options.nodeLimit());
    judge = new PointJudge(model, board, limits);
  }

  SolutionBuilder answer() {
    if (options.startingBasis().isPresent()) {
      throw new IllegalArgumentException("an integer solve starts from a point, not from a basis");
    }
    if (options.startingPoint().filter(point -> point.length != model.columnCount()).isPresent()) {
      throw new IllegalArgumentException(
          "the starting point must have a value for each column of " + model);
    }
    limits.setReporter(
        listener ->
            listener.searchProgress(
                board.nodes,
                limits.iterations(),
                inModelSense(board.best),
                inModelSense(board.bound()),
                limits.seconds()));
    try {
      if (hasCrossedBounds(problem.program.lower, problem.program.upper)) {
        return completed();
      }
      limits.logSearch(
          "Method: branch and cut on the dual simplex, since integer columns are to be honoured");
      options.startingPoint().ifPresent(this::tryStart);
      return switch (search()) {
        case COMPLETE -> completed();
        case OUT_OF_NODES -> withBestPoint(Status.ITERATION_LIMIT, "the node limit was reached");
        case UNBOUNDED_RELAXATION -> withUnboundedRelaxation();
      };
    } catch (LimitReached limit) {
      return withBestPoint(limit.termination.toStatus(), "");
    } catch (OutOfMemoryError e) {
      return withBestPoint(Status.NUMERICAL_FAILURE, "the search ran out of memory");
    }
  }

  private BranchAndCut.Ending search() {
    BranchAndCut.Ending ending =
        newSearch(options.presolve()).run(problem, judge, judge.searchPoint);
    if (ending != BranchAndCut.Ending.COMPLETE
        || !options.presolve()
        || !board.hasRefusedBetterPoint()) {
      return ending;
    }
    limits.logSearch("Presolve relied on a point that fails its check: searching again without it");
    return newSearch(false).run(problem, judge, judge.searchPoint);
  }

  private BranchAndCut newSearch(boolean presolves) {
    Options relaxation = Options.defaults().withPresolve(false);
    return new BranchAndCut(
        program -> new FloatingPointSolve(program, relaxation, limits).solve(),
        presolves,
        board,
        limits);
  }

  private void tryStart(double[] start) {
    double[] lower = problem.program.lower.clone();
    double[] upper = problem.program.upper.clone();
    int nextSwitch = model.columnCount();
    for (int column = 0; column < start.length; column++) {
      boolean given = !Double.isNaN(start[column]);
      if (IntegerForm.hasHole(model, column)) {
        boolean off = Math.abs(start[column]) <= IntegerProgram.INTEGRALITY;
        lower[nextSwitch] = given && !off ? 1 : 0;
        upper[nextSwitch] = off ? 0 : upper[nextSwitch];
        nextSwitch++;
      }
      if (given && problem.integer[column]) {
        lower[column] = Math.max(lower[column], Math.rint(start[column]));
        upper[column] = Math.min(upper[column], Math.rint(start[column]));
      }
    }
    if (!hasCrossedBounds(lower, upper)) {
      newSearch(options.presolve())
          .searchPart(problem.withBounds(lower, upper), judge, COMPLETION_WORK);
    }
    if (judge.values == null) {
      remarks.add("the starting point could not be made feasible, and was ignored");
    }
  }

  private static boolean hasCrossedBounds(double[] lower, double[] upper) {
    return IntStream.range(0, lower.length).anyMatch(variable -> lower[variable] > upper[variable]);
  }

  private SolutionBuilder completed() {
    limits.logSearch("The search is complete");
    if (judge.failure.isEmpty()) {
      judge.polish();
    }
    if (!judge.failure.isEmpty()) {
      return withBestPoint(Status.NUMERICAL_FAILURE, judge.failure);
    }
    board.openBound = Double.POSITIVE_INFINITY;
    if (CoefficientRanges.areWide(model)) {
      return comparedWith(relaxation());
    }
    return judge.values != null ? withBestPoint(Status.OPTIMAL, "") : infeasible(relaxation());
  }

  /**
   * On a badly scaled model the search can overlook a ray or a point that the relaxation proves.
   */
  private SolutionBuilder comparedWith(SolutionBuilder relaxation) {
    Solution relaxed = relaxation.build();
    if (!relaxed.status().isAnswer()) {
      return unfinished(relaxed.status());
    }
    if (relaxed.status() == Status.UNBOUNDED) {
      return unboundedIfFeasible(relaxed);
    }
    if (relaxed.hasValues() && !Arrays.stream(relaxed.values()).allMatch(Double::isFinite)) {
      return unfinished(Status.NUMERICAL_FAILURE);
    }
    if (relaxed.status() == Status.OPTIMAL && roundsToAMissedPoint(relaxed)) {
      board.openBound = sign * relaxed.objective();
      if (board.openBound < board.withinGapFrom()) {
        return unfinished(Status.NUMERICAL_FAILURE);
      }
    }
    return judge.values != null ? withBestPoint(Status.OPTIMAL, "") : infeasible(relaxation);
  }

  private SolutionBuilder infeasible(SolutionBuilder relaxation) {
    Status relaxed = relaxation.build().status();
    return switch (relaxed) {
      case INFEASIBLE -> relaxation.search(board.nodes, Double.NaN);
      case NUMERICAL_FAILURE -> unfinished(relaxed);
      default ->
          withBestPoint(
              Status.INFEASIBLE,
              relaxed.isAnswer() ? "the relaxation is feasible, but has no integer point" : "");
    };
  }

  /** Returns whether rounding gives a point better than the completed search has left room for. */
  private boolean roundsToAMissedPoint(Solution relaxed) {
    double ruledOutBelow = judge.values == null ? Double.POSITIVE_INFINITY : board.withinGapFrom();
    double[] point = Arrays.copyOf(relaxed.values(), problem.program.columnCount);
    int nextSwitch = model.columnCount();
    for (int column = 0; column < model.columnCount(); column++) {
      if (IntegerForm.hasHole(model, column)) {
        point[nextSwitch++] = point[column] == 0 ? 0 : 1;
      }
    }
    // A point that is feasible only within the tolerance contradicts nothing, and is not kept.
    PointJudge trial = new PointJudge(model, new Scoreboard(problem.program.cost, 0, 0), limits);
    return trial.offer(point, false) < ruledOutBelow
        && !trial.isOnlyNearlyFeasible()
        && judge.offer(point, false) < ruledOutBelow;
  }

  private SolutionBuilder withUnboundedRelaxation() {
    SolutionBuilder builder = relaxation();
    Solution relaxed = builder.build();
    if (relaxed.status() == Status.INFEASIBLE) {
      return builder.search(0, Double.NaN);
    }
    if (relaxed.status() != Status.UNBOUNDED) {
      return unfinished(
          relaxed.status() == Status.OPTIMAL ? Status.NUMERICAL_FAILURE : relaxed.status());
    }
    return unboundedIfFeasible(relaxed);
  }

  /**
   * With rational numbers, an integer program whose relaxation is unbounded is so too if it has any
   * point at all (Meyer 1974). So the search is for a point, without the objective.
   */
  private SolutionBuilder unboundedIfFeasible(Solution relaxed) {
    if (judge.values != null) {
      return unbounded(judge.values, relaxed, board.nodes);
    }
    ModelBuilder costless = model.toBuilder();
    for (int column = 0; column < model.columnCount(); column++) {
      costless.setCost(column, 0);
    }
    Solution found = new IntegerSolve(costless.build(), options, limits).answer().build();
    if (!found.hasValues()) {
      String what =
          found.status() == Status.INFEASIBLE
              ? "but has no integer point"
              : "and no integer point was found yet";
      return Solution.builder(model, found.status())
          .search(found.nodes(), Double.NaN)
          .message("the relaxation is unbounded, " + what);
    }
    return unbounded(found.values(), relaxed, found.nodes());
  }

  private SolutionBuilder unbounded(double[] point, Solution relaxed, long nodes) {
    return Solution.builder(model, Status.UNBOUNDED)
        .search(nodes, Double.NaN)
        .values(point)
        .ray(IntStream.range(0, model.columnCount()).mapToDouble(relaxed::ray).toArray());
  }

  private SolutionBuilder relaxation() {
    return SimplexSolver.solveRelaxation(model, Options.defaults(), limits);
  }

  /** Ends at a limit, or with a failure that is due to the relaxation. */
  private SolutionBuilder unfinished(Status status) {
    return withBestPoint(
        status,
        status == Status.NUMERICAL_FAILURE ? "the relaxation is too badly scaled to search" : "");
  }

  private SolutionBuilder withBestPoint(Status status, String reason) {
    SolutionBuilder solution =
        Solution.builder(model, status).search(board.nodes, inModelSense(board.bound()));
    if (judge.values != null) {
      solution.values(judge.values).objective(sign * board.best);
    }
    remarks.addAll(0, List.of(reason, judge.remark));
    return solution.message(
        remarks.stream().filter(remark -> !remark.isEmpty()).collect(Collectors.joining("; ")));
  }

  private double inModelSense(double objective) {
    return Double.isFinite(objective) ? sign * objective : Double.NaN;
  }
}
