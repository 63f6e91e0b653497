package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.arithmetic.Column;
import org.pivotlp.classroom.arithmetic.Rationals;
import org.pivotlp.classroom.method.PivotChoice.Test;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Status;

/** The primal simplex method, and the two ways to start it: two phases, or a big M. */
final class TextbookSimplex<T> {
  private static final String BIG_M = "Big-M method";

  private final BasicSolution<T> at;
  private final Arithmetic<T> numbers;
  private final Settings settings;
  private final SimplexSteps<T> report;
  private final ResultBuilder<T> result;
  private final PivotSequence<T> pivots;

  /** The column that could grow for ever, once a phase has ended as unbounded. */
  private int rayColumn;

  TextbookSimplex(BasicSolution<T> at, Settings settings, Consumer<Step> steps) {
    this(new PivotSequence<>(at, settings, steps));
  }

  /** Goes on from the pivots so far. */
  TextbookSimplex(PivotSequence<T> pivots) {
    this.pivots = pivots;
    at = pivots.at;
    numbers = at.numbers;
    settings = pivots.settings;
    report = pivots.report;
    result = pivots.result;
  }

  int pivots() {
    return pivots.count();
  }

  Step.Result twoPhase() {
    if (!at.hasArtificials()) {
      return finish("Phase 2", "The slacks form a feasible basis, so no phase 1 is needed.");
    }
    Status status = phaseOne(settings.startsFromSlacks() ? artificialsNeeded() : "");
    return status == Status.OPTIMAL ? phaseTwo() : conclude(status);
  }

  Step.Result bigM() {
    if (!at.hasArtificials()) {
      return finish(BIG_M, "The slacks form a feasible basis, so no artificial is needed.");
    }
    Double bigM = settings.bigM();
    Objective<T> objective = new Objective<>(2, at.costs, at.penalties);
    if (bigM != null) {
      List<T> costs = new ArrayList<>(at.costs);
      Collections.fill(
          costs.subList(at.form.columns.size(), costs.size()), numbers.of(Rationals.meant(bigM)));
      objective = new Objective<>(2, costs, null);
    }
    String penalty = bigM == null ? "M" : "M = " + Quantity.of(bigM);
    String goal = at.form.goal() + ", with a penalty of " + penalty + " on each artificial";
    report.phase(objective, BIG_M, goal, false);
    report.note(artificialsNeeded());
    Status status = minimise(objective);
    if (!status.isAnswer()) {
      return conclude(status);
    }
    boolean trueRay = status == Status.UNBOUNDED && !rayRaisesArtificials();
    if (at.isFeasible() && trueRay) {
      return conclude(status);
    }
    if (at.isFeasible() && status == Status.OPTIMAL) {
      // While an artificial is basic, the prices depend on M.
      if (Arrays.stream(at.basis).noneMatch(at::isArtificial)) {
        return conclude(status);
      }
      return driveOutArtificials(objective)
          ? finish("Without the penalty", "")
          : conclude(Status.ITERATION_LIMIT);
    }
    if (bigM == null) {
      return conclude(Status.INFEASIBLE);
    }
    report.note("The artificials have not vanished. Phase 1 tells whether they can.");
    status = phaseOne("");
    if (status != Status.OPTIMAL) {
      return conclude(status);
    }
    return trueRay
        ? phaseTwo()
        : ResultBuilder.withoutAnswer(
            Status.NUMERICAL_FAILURE,
            penalty
                + " is too small: the "
                + at.form.subject
                + " is feasible, but paying the penalty is no worse"
                + " than satisfying the rows. Raise M, or leave it symbolic.");
  }

  /** Goes on from a feasible basis. */
  Step.Result phaseTwo() {
    return finish("Phase 2", "");
  }

  /** Goes on from a feasible basis, under a title and a note that may be empty. */
  Step.Result finish(String title, String note) {
    Objective<T> objective = new Objective<>(2, at.costs, null);
    report.phase(objective, title, at.form.goal(), false);
    report.note(note);
    return conclude(minimise(objective));
  }

  /** Returns OPTIMAL once the basis is feasible. */
  private Status phaseOne(String note) {
    Objective<T> objective = new Objective<>(1, at.penalties, null);
    report.phase(objective, "Phase 1", "minimise w, the sum of the artificials", false);
    report.note(note);
    Status status = minimise(objective);
    if (status != Status.OPTIMAL) {
      // w cannot fall below zero, so only rounding makes it look unbounded.
      return status == Status.UNBOUNDED ? Status.NUMERICAL_FAILURE : status;
    }
    if (!at.isFeasible()) {
      return Status.INFEASIBLE;
    }
    return driveOutArtificials(objective) ? Status.OPTIMAL : Status.ITERATION_LIMIT;
  }

  private Status minimise(Objective<T> objective) {
    pivots.forgetBases();
    while (pivots.visit()) {
      Objective<T> reduced = objective.reduced(at);
      int entering =
          reduced.entering(numbers, pivots.usesBland(), column -> !at.isArtificial(column));
      if (entering == ExactStandardForm.NONE) {
        report.tables(
            new PivotChoice<>(objective, reduced, entering, ExactStandardForm.NONE, Test.NONE));
        return Status.OPTIMAL;
      }
      List<T> direction = at.inverse.direction(entering);
      int position = at.leavingPosition(direction, any -> true);
      PivotChoice<T> choice =
          new PivotChoice<>(objective, reduced, entering, position, Test.PRIMAL);
      if (position == ExactStandardForm.NONE) {
        report.tables(choice);
        report.note(
            at.columns.get(entering).name
                + " could enter, but its column has no positive entry, so no variable leaves.");
        rayColumn = entering;
        return Status.UNBOUNDED;
      }
      if (!pivots.pivot(choice, direction)) {
        return Status.ITERATION_LIMIT;
      }
      if (numbers.sign(at.values.get(position)) > 0) {
        pivots.forgetBases();
      }
    }
    return Status.NUMERICAL_FAILURE;
  }

  /** Swaps artificials that are basic at zero for real columns; false at the iteration limit. */
  private boolean driveOutArtificials(Objective<T> objective) {
    for (int position = 0; position < at.basis.length; position++) {
      if (!at.isArtificial(at.basis[position])) {
        continue;
      }
      Column artificial = at.columns.get(at.basis[position]);
      List<T> row = at.tableauRow(position);
      BitSet basic = at.basicColumns();
      int entering =
          IntStream.range(0, at.form.columns.size())
              .filter(column -> !basic.get(column) && numbers.sign(row.get(column)) != 0)
              .findFirst()
              .orElse(ExactStandardForm.NONE);
      if (entering == ExactStandardForm.NONE) {
        String name = at.form.rows.get(artificial.rows[0]).name();
        report.note("Row " + name + " is redundant, so " + artificial.name + " stays basic at 0.");
        continue;
      }
      report.note(artificial.name + " is basic at 0, and leaves by a pivot of length 0.");
      List<T> direction = at.inverse.direction(entering);
      PivotChoice<T> choice =
          new PivotChoice<>(objective, objective.reduced(at), entering, position, Test.NONE);
      if (!pivots.pivot(choice, direction)) {
        return false;
      }
    }
    return true;
  }

  private boolean rayRaisesArtificials() {
    List<T> direction = at.inverse.direction(rayColumn);
    return IntStream.range(0, at.basis.length)
        .anyMatch(row -> at.isArtificial(at.basis[row]) && numbers.sign(direction.get(row)) != 0);
  }

  private String artificialsNeeded() {
    List<String> rows =
        at.columns.stream()
            .skip(at.form.columns.size())
            .map(artificial -> at.form.rows.get(artificial.rows[0]).name())
            .toList();
    return "An artificial is needed only where no slack can start: in "
        + (rows.size() == 1 ? "row " : "rows ")
        + SimplexSteps.listed(rows)
        + ".";
  }

  private Step.Result conclude(Status status) {
    return switch (status) {
      case OPTIMAL -> result.optimal();
      case INFEASIBLE -> result.infeasible();
      case UNBOUNDED -> result.unbounded(rayColumn);
      case ITERATION_LIMIT -> ResultBuilder.atLimit(settings);
      default -> ResultBuilder.spoiled("the pivots went astray");
    };
  }
}
