package org.pivotlp.classroom.method;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.arithmetic.Rationals;
import org.pivotlp.classroom.method.PivotChoice.Test;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Status;

/**
 * The dual simplex method in fractions, from the basis of the slacks. A negative basic variable
 * leaves, and the dual ratio test picks the column that keeps every reduced cost at least 0.
 *
 * <p>That needs a dual feasible start, which means no negative cost. Otherwise the method serves as
 * phase 1, with those costs set to 0, and the primal method finishes with the true ones.
 */
final class TextbookDualSimplex {
  private static final int NONE = ExactStandardForm.NONE;

  private final Arithmetic<BigFraction> numbers = new Rationals();
  private final BasicSolution<BigFraction> at;
  private final PivotSequence<BigFraction> pivots;

  TextbookDualSimplex(ExactStandardForm form, Settings settings, Consumer<Step> steps) {
    at = new BasicSolution<>(form, numbers, form.slackBasis());
    pivots = new PivotSequence<>(at, settings, steps);
  }

  Step.Result run() {
    List<String> negative =
        IntStream.range(0, at.costs.size())
            .filter(column -> at.costs.get(column).signum() < 0)
            .mapToObj(column -> at.columns.get(column).name)
            .toList();
    if (!negative.isEmpty()) {
      return withoutDualFeasibleStart(negative);
    }
    Objective<BigFraction> objective = new Objective<>(2, at.costs, null);
    pivots.report.phase(objective, "Dual simplex method", at.form.goal(), true);
    pivots.report.note("No reduced cost is negative, so the slack basis is dual feasible.");
    Status status = reachFeasibility(objective);
    return status == Status.OPTIMAL ? pivots.result.optimal() : withoutOptimum(status);
  }

  private Step.Result withoutDualFeasibleStart(List<String> negative) {
    String fault =
        "The slack basis is not dual feasible: the reduced cost is negative for "
            + SimplexSteps.listed(negative)
            + ".";
    TextbookSimplex<BigFraction> primal = new TextbookSimplex<>(pivots);
    if (at.isFeasible()) {
      pivots.result.remark(
          "The slack basis was feasible but not dual feasible, so the primal simplex method ran.");
      return primal.finish(
          "Primal simplex method", fault + " It is feasible, so the primal method applies.");
    }
    pivots.result.remark(
        "The slack basis was not dual feasible, so the dual simplex method served as phase 1.");
    List<BigFraction> costs =
        at.costs.stream().map(cost -> cost.signum() < 0 ? BigFraction.ZERO : cost).toList();
    Objective<BigFraction> objective = new Objective<>(1, costs, null);
    pivots.report.phase(objective, "Phase 1", "find a feasible basis by dual pivots", true);
    pivots.report.note(fault);
    pivots.report.note("So this phase minimises w, which has 0 in place of each negative cost.");
    Status status = reachFeasibility(objective);
    return status == Status.OPTIMAL
        ? primal.finish("Phase 2", "The true costs are back, and the primal method goes on.")
        : withoutOptimum(status);
  }

  /** Returns OPTIMAL once no basic variable is negative. */
  private Status reachFeasibility(Objective<BigFraction> objective) {
    while (pivots.visit()) {
      Objective<BigFraction> reduced = objective.reduced(at);
      int position = leavingPosition();
      if (position == NONE) {
        pivots.report.tables(new PivotChoice<>(objective, reduced, NONE, NONE, Test.NONE));
        return Status.OPTIMAL;
      }
      int entering = enteringColumn(reduced.costs(), at.tableauRow(position));
      PivotChoice<BigFraction> choice =
          new PivotChoice<>(objective, reduced, entering, position, Test.DUAL);
      if (entering == NONE) {
        pivots.report.tables(choice);
        return Status.INFEASIBLE;
      }
      if (!pivots.pivot(choice, at.inverse.direction(entering))) {
        return Status.ITERATION_LIMIT;
      }
      if (reduced.costs().get(entering).signum() > 0) {
        pivots.forgetBases();
      }
    }
    throw new IllegalStateException("Bland's rule cannot cycle in fractions");
  }

  /** Returns the most negative basic variable, or by Bland's rule the first negative one. */
  private int leavingPosition() {
    int best = NONE;
    for (int position = 0; position < at.basis.length; position++) {
      BigFraction value = at.values.get(position);
      if (value.signum() < 0) {
        int order =
            best == NONE
                ? -1
                : pivots.usesBland() ? 0 : numbers.compare(value, at.values.get(best));
        if (order < 0 || (order == 0 && at.basis[position] < at.basis[best])) {
          best = position;
        }
      }
    }
    return best;
  }

  /** The dual ratio test: returns the column whose reduced cost reaches zero first, or NONE. */
  private int enteringColumn(List<BigFraction> reducedCosts, List<BigFraction> row) {
    int best = NONE;
    BigFraction least = BigFraction.ZERO;
    for (int column = 0; column < row.size(); column++) {
      if (row.get(column).signum() < 0) {
        BigFraction ratio = reducedCosts.get(column).divide(row.get(column).negate());
        if (best == NONE || numbers.compare(ratio, least) < 0) {
          best = column;
          least = ratio;
        }
      }
    }
    return best;
  }

  private Step.Result withoutOptimum(Status status) {
    return status == Status.INFEASIBLE
        ? pivots.result.infeasibleRow(leavingPosition())
        : ResultBuilder.atLimit(pivots.settings);
  }
}
