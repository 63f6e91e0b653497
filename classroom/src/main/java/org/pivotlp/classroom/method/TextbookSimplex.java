package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.arithmetic.Column;
import org.pivotlp.classroom.arithmetic.Rationals;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Status;

/** The primal simplex method, and the two ways to start it: two phases, or a big M. */
final class TextbookSimplex<T> {
  private final BasicSolution<T> at;
  private final Arithmetic<T> numbers;
  private final Settings settings;
  private final SimplexSteps<T> report;
  private final ResultBuilder<T> result;
  private boolean bland;
  private int pivots;

  /** The column that could grow for ever, once a phase has ended as unbounded. */
  private int rayColumn;

  TextbookSimplex(BasicSolution<T> at, Settings settings, Consumer<Step> steps) {
    this.at = at;
    this.numbers = at.numbers;
    this.settings = settings;
    report = new SimplexSteps<>(at, settings, steps);
    result = new ResultBuilder<>(at);
    bland = settings.bland();
  }

  int pivots() {
    return pivots;
  }

  Step.Result twoPhase() {
    Status status = at.hasArtificials() ? phaseOne() : Status.OPTIMAL;
    return status == Status.OPTIMAL ? phaseTwo() : conclude(status);
  }

  Step.Result bigM() {
    if (!at.hasArtificials()) {
      return phaseTwo();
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
    report.phase(objective, userGoal() + ", with a penalty of " + penalty + " on each artificial");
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
      return driveOutArtificials(objective) ? phaseTwo() : conclude(Status.ITERATION_LIMIT);
    }
    if (bigM == null) {
      return conclude(Status.INFEASIBLE);
    }
    report.note("The artificials have not vanished. Phase 1 tells whether they can.");
    status = phaseOne();
    if (status != Status.OPTIMAL) {
      return conclude(status);
    }
    return trueRay
        ? phaseTwo()
        : ResultBuilder.withoutAnswer(
            Status.NUMERICAL_FAILURE,
            penalty
                + " is too small: the model is feasible, but paying the penalty is no worse"
                + " than satisfying the rows. Raise M, or leave it symbolic.");
  }

  /** Goes on from a feasible basis. */
  Step.Result phaseTwo() {
    Objective<T> objective = new Objective<>(2, at.costs, null);
    report.phase(objective, userGoal());
    return conclude(minimise(objective));
  }

  /** Returns OPTIMAL once the basis is feasible. */
  private Status phaseOne() {
    Objective<T> objective = new Objective<>(1, at.penalties, null);
    report.phase(objective, "minimise w, the sum of the artificials");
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
    Map<BitSet, Integer> visited = new HashMap<>();
    while (true) {
      Integer earlier = visited.put(at.basicColumns(), pivots);
      if (earlier != null) {
        if (bland) {
          // Bland's rule cannot cycle in exact arithmetic.
          return Status.NUMERICAL_FAILURE;
        }
        breakCycle(pivots - earlier);
        visited.clear();
      }
      Objective<T> reduced = objective.reduced(at);
      int entering = reduced.entering(numbers, bland, column -> !at.isArtificial(column));
      if (entering == ExactStandardForm.NONE) {
        report.tables(objective, reduced, entering, ExactStandardForm.NONE);
        return Status.OPTIMAL;
      }
      List<T> direction = at.inverse.direction(entering);
      int position = at.leavingPosition(direction, any -> true);
      if (position == ExactStandardForm.NONE) {
        report.tables(objective, reduced, entering, position);
        rayColumn = entering;
        return Status.UNBOUNDED;
      }
      if (!pivot(objective, reduced, entering, position, direction)) {
        return Status.ITERATION_LIMIT;
      }
      if (numbers.sign(at.values.get(position)) > 0) {
        // The objective fell, so no earlier basis can come back.
        visited.clear();
      }
    }
  }

  private void breakCycle(int length) {
    String text =
        "Cycling: after pivot "
            + pivots
            + " Dantzig's rule is back at the basis of "
            + length
            + " pivots before, as in Beale's example. Bland's rule, which cannot cycle, takes over.";
    report.note(text);
    result.remark("Dantzig's rule was cycling, as in Beale's example; Bland's rule finished.");
    bland = true;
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
      if (!pivot(objective, objective.reduced(at), entering, position, direction)) {
        return false;
      }
    }
    return true;
  }

  /** Makes and reports a pivot, unless the iteration limit forbids it. */
  private boolean pivot(
      Objective<T> objective, Objective<T> reduced, int entering, int position, List<T> direction) {
    if (pivots >= settings.iterationLimit()) {
      return false;
    }
    report.tables(objective, reduced, entering, position);
    int leaving = at.basis[position];
    at.pivot(entering, position, direction);
    report.pivoted(++pivots, objective, reduced.show(numbers, entering), position, leaving);
    return true;
  }

  private boolean rayRaisesArtificials() {
    List<T> direction = at.inverse.direction(rayColumn);
    return IntStream.range(0, at.basis.length)
        .anyMatch(row -> at.isArtificial(at.basis[row]) && numbers.sign(direction.get(row)) != 0);
  }

  private String userGoal() {
    return at.form.sense < 0 ? "maximise z" : "minimise z";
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
