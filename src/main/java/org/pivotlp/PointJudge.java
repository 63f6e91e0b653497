package org.pivotlp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.certificate.Answer;
import org.pivotlp.certificate.Audit;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.integer.IntegerForm;
import org.pivotlp.integer.search.Incumbent;
import org.pivotlp.integer.search.Scoreboard;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

/**
 * Checks the points of a search on the model as given, and keeps the best. Their integers are taken
 * as exactly whole; if the rest is then not feasible, it is solved for with those fixed. So a
 * column that is zero only within a tolerance cannot open a big M.
 */
final class PointJudge implements Incumbent.Judge {
  /**
   * A point that is not proved feasible may miss a row by this much at most. The leeway of a linear
   * program grows with the terms of the row, which a big M would inflate.
   */
  private static final double LARGEST_MISS = 1e-7;

  private static final String MISSED_ROW_NOTE =
      NearlyAnswered.NEARLY_FEASIBLE + ": taken exactly, the point misses a row in its last digits";

  private final Model model;
  private final Program program;
  private final Scoreboard board;
  private final Limits limits;
  private final boolean hasContinuous;

  /** The values of the best point, or null. */
  double @Nullable [] values;

  /** The best point with the columns that the search adds to the model's. */
  double @Nullable [] searchPoint;

  /** What the solve of the best point's continuous columns had to remark. */
  String remark = "";

  /** Why some point could be neither confirmed nor ruled out; empty if there was none. */
  String failure = "";

  PointJudge(Model model, Scoreboard board, Limits limits) {
    this.model = model;
    this.board = board;
    this.limits = limits;
    program = Program.of(model);
    hasContinuous =
        IntStream.range(0, model.columnCount()).anyMatch(column -> !model.kind(column).isInteger());
  }

  @Override
  public double offer(double[] point, boolean best) {
    if (IntStream.range(0, model.columnCount())
        .anyMatch(column -> model.kind(column).isInteger() && !Double.isFinite(point[column]))) {
      failure = "a point of the search is beyond the range of doubles";
      return Double.POSITIVE_INFINITY;
    }
    Program fixed = withIntegersOf(point);
    if (IntStream.range(0, model.columnCount())
        .anyMatch(column -> fixed.lower[column] > fixed.upper[column])) {
      return Double.POSITIVE_INFINITY;
    }
    limits.countWork(10L * model.nonzeroCount());
    if (!(best && hasContinuous)) {
      double[] own = withinBounds(point, fixed);
      Audit audit = audit(own);
      if (audit.isProved()) {
        return keep(own, point, audit.objective(), "");
      }
      if (!hasContinuous) {
        return keepIfNearlyFeasible(own, point);
      }
    }
    Outcome outcome = new FloatingPointSolve(fixed, Options.defaults(), limits).solve();
    double[] solved = withinBounds(outcome.values, fixed);
    Audit audit = audit(solved);
    return outcome.termination == Termination.OPTIMAL && audit.isProved() && !best
        ? keep(solved, point, audit.objective(), "")
        : solveWithProof(fixed, outcome, point);
  }

  /**
   * Solves for the best point's continuous columns, which a heuristic may have left merely
   * feasible.
   */
  void polish() {
    if (searchPoint != null && hasContinuous) {
      try {
        offer(searchPoint, true);
      } catch (LimitReached limit) {
        // The search is complete, and its point has passed the check whatever comes of this.
      }
      failure = "";
    }
  }

  /** Returns whether the best point is feasible only within the tolerance. */
  boolean isOnlyNearlyFeasible() {
    return remark.startsWith(NearlyAnswered.NEARLY_FEASIBLE);
  }

  private double solveWithProof(Program fixed, Outcome first, double[] point) {
    ModelBuilder builder = model.toBuilder();
    for (int column = 0; column < model.columnCount(); column++) {
      builder
          .setKind(column, ColumnKind.CONTINUOUS)
          .setColumnBounds(column, fixed.lower[column], fixed.upper[column]);
    }
    FloatingPointSolve engine = new FloatingPointSolve(fixed, Options.defaults(), limits);
    Solution solution =
        new RetryLadder(
                builder.build(), fixed, engine::solveFrom, Options.defaults(), limits, first)
            .climb()
            .build();
    if (solution.status() == Status.OPTIMAL) {
      boolean tooFarOff =
          solution.message().startsWith(NearlyAnswered.NEARLY_FEASIBLE)
              && solution.primalViolation() > LARGEST_MISS;
      return tooFarOff
          ? Double.POSITIVE_INFINITY
          : keep(solution.values(), point, solution.objective(), solution.message());
    }
    if (solution.status() == Status.INFEASIBLE) {
      return keepIfNearlyFeasible(withinBounds(point, fixed), point);
    }
    if (solution.status() == Status.NUMERICAL_FAILURE || solution.status() == Status.UNBOUNDED) {
      failure =
          "a point of the search could not be checked: "
              + solution.status()
              + " "
              + solution.message();
    } else {
      throw new LimitReached(Termination.valueOf(solution.status().name()));
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Data that were rounded, such as a third in twelve digits, should not cost the point that they
   * were meant to allow.
   */
  private double keepIfNearlyFeasible(double[] candidate, double[] point) {
    boolean near =
        Certificates.holdsForNeighbour(
                model, Answer.ofPoint(candidate), NearlyAnswered.TOLERANCE, limits.deadline())
            && Solution.builder(model, Status.OPTIMAL).values(candidate).build().primalViolation()
                <= LARGEST_MISS;
    return near
        ? keep(candidate, point, audit(candidate).objective(), MISSED_ROW_NOTE)
        : Double.POSITIVE_INFINITY;
  }

  private double keep(double[] checked, double[] point, double modelObjective, String note) {
    double objective = Program.signOf(model) * modelObjective;
    if (objective < board.best) {
      limits.logSearch(
          "Check: a point of objective "
              + (modelObjective + 0.0)
              + " is feasible in the original model");
      board.best = objective;
      values = checked;
      searchPoint = point;
      remark = note;
    }
    return objective;
  }

  /**
   * Returns the program with each integer at its value, and each semi-continuous column off or on.
   */
  private Program withIntegersOf(double[] point) {
    double[] lower = program.lower.clone();
    double[] upper = program.upper.clone();
    int nextSwitch = model.columnCount();
    for (int column = 0; column < model.columnCount(); column++) {
      if (IntegerForm.hasHole(model, column)) {
        boolean on = Math.rint(point[nextSwitch++]) != 0;
        lower[column] = on ? model.declaredLower(column) : 0;
        upper[column] = on ? model.declaredUpper(column) : 0;
      }
      if (model.kind(column).isInteger()) {
        lower[column] = Math.max(lower[column], Math.rint(point[column]));
        upper[column] = Math.min(upper[column], Math.rint(point[column]));
      }
    }
    return new Program(program.matrix, program.cost, lower, upper, program.constant);
  }

  private double[] withinBounds(double[] point, Program fixed) {
    double[] within = new double[model.columnCount()];
    Arrays.setAll(
        within,
        column -> Math.max(fixed.lower[column], Math.min(fixed.upper[column], point[column])));
    return within;
  }

  private Audit audit(double[] point) {
    return Certificates.audit(model, Answer.ofPoint(point), Certificates.DEFAULT_TOLERANCE);
  }
}
