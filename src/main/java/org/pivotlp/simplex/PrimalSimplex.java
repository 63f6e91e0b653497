package org.pivotlp.simplex;

import static org.pivotlp.simplex.Tableau.NONE;

import org.pivotlp.linalg.SparseVector;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Status;
import org.pivotlp.program.Limits;

/**
 * The two-phase primal simplex method: each iteration moves a nonbasic variable that improves the
 * objective until it, or a basic variable, reaches a bound. Phase 1 minimises the sum of the bound
 * violations from any basis, without artificial variables.
 *
 * <p>OPTIMAL and UNBOUNDED here hold for the working bounds, and the caller restores the true ones.
 */
final class PrimalSimplex {
  /** Violations up to so many tolerances are rounding, and are shifted away. */
  private static final double SHIFTABLE_TOLERANCES = 1000;

  private final Tableau tableau;
  private final Variables variables;
  private final BasicValues values;
  private final ReducedCosts costs;
  private final Limits limits;
  private final StallGuard guard;
  private final double tolerance;
  private final PrimalPricing pricing;
  private final PrimalRatioTest ratioTest;
  private final Violations violations;
  private final BoundPerturbation perturbation;
  private boolean inPhaseOne = true;

  /** After UNBOUNDED: the variable whose edge is the ray; the tableau holds its column. */
  int rayVariable = NONE;

  PrimalSimplex(Tableau tableau, Pricing rule, double tolerance, StallGuard guard, Limits limits) {
    this.tableau = tableau;
    this.tolerance = tolerance;
    this.guard = guard;
    this.limits = limits;
    variables = tableau.variables;
    values = tableau.values;
    costs = tableau.costs;
    pricing = new PrimalPricing(tableau, rule, tolerance);
    ratioTest = new PrimalRatioTest(tableau, tolerance, guard);
    violations = new Violations(tableau, tolerance);
    perturbation = new BoundPerturbation(tableau);
  }

  /** Solves from the tableau's basis. After INFEASIBLE, the duals are the proof. */
  Status run() {
    guard.start(variables.fingerprint);
    refresh();
    while (true) {
      if (tableau.needsRefresh() || (inPhaseOne && !violations.remain())) {
        refresh();
      }
      int entering = guard.usesBland() ? pricing.chooseSmallestIndex() : pricing.chooseLargest();
      if (entering == NONE) {
        if (!pricing.postponed.isEmpty() && pricing.postponed.retry()) {
          pricing.rateAll();
        } else if (!inPhaseOne) {
          return Status.OPTIMAL;
        } else if (!tableau.basis.isFresh()) {
          refresh();
        } else if (values.largestViolation() > SHIFTABLE_TOLERANCES * tolerance) {
          costs.recompute();
          return Status.INFEASIBLE;
        } else {
          // So little may come from shifted bounds; the dual will settle it on the true ones.
          inPhaseOne = false;
          refresh();
        }
        continue;
      }
      if (!limits.allowAnotherIteration()) {
        return limits.reason();
      }
      if (guard.isHopeless()) {
        return Status.NUMERICAL_FAILURE;
      }
      if (limits.isReportDue()) {
        limits.report(
            inPhaseOne ? "primal phase 1" : "primal phase 2",
            inPhaseOne ? Double.NaN : tableau.objective());
      }
      if (!tryToEnter(entering)) {
        rayVariable = entering;
        return Status.UNBOUNDED;
      }
    }
  }

  /** Moves a variable if its column can be trusted. Returns false if its edge has no end. */
  private boolean tryToEnter(int entering) {
    tableau.computeColumn(entering);
    return !confirmReducedCost(entering) || tryToStep(entering, 0);
  }

  /** As {@link #tryToEnter}; entries of the column up to {@code noise} are certainly zero. */
  private boolean tryToStep(int entering, double noise) {
    boolean boxed = Double.isFinite(variables.range(entering));
    int position = chooseLeaving(entering, Math.max(noise, Tolerances.ZERO));
    if (position == NONE && !boxed && tableau.basis.isFresh()) {
      position = chooseLeaving(entering, Math.max(noise, Tolerances.noise(tableau.column)));
      if (position == NONE && !inPhaseOne) {
        return false;
      }
    }
    if (position == NONE && boxed) {
      flip(entering);
      return true;
    }
    double size = position == NONE ? 0 : Math.abs(tableau.column.values[position]);
    boolean small = size < Tolerances.SMALL_PIVOT;
    if (position == NONE
        || (small && !pricing.postponed.acceptsSmallPivots() && !guard.isStrict())) {
      refreshOrPostpone(entering);
      return true;
    }
    pricing.weights.prepare(entering);
    tableau.computeRow(position);
    if (tableau.isPivotAccurate(position, entering)) {
      pivot(position, entering);
    } else if (small && tableau.basis.isFresh()) {
      // Row and column cannot agree on a digit of it, so it is a zero.
      return tryToStep(entering, size);
    } else {
      tableau.basis.noteInaccuracy();
      refreshOrPostpone(entering);
    }
    return true;
  }

  /** Recomputes the updated reduced cost from the column, and returns whether it still improves. */
  private boolean confirmReducedCost(int entering) {
    SparseVector column = tableau.column;
    double reducedCost = costs.cost[entering];
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      reducedCost -= costs.cost[tableau.basis.variableAt[position]] * column.values[position];
    }
    costs.value[entering] = reducedCost;
    pricing.rate(entering);
    return costs.violation(entering) > tolerance;
  }

  private int chooseLeaving(int entering, double zero) {
    return ratioTest.choose(costs.value[entering], variables.range(entering), zero, inPhaseOne);
  }

  private void refreshOrPostpone(int entering) {
    if (tableau.basis.isFresh()) {
      pricing.postponed.add(entering);
    } else {
      refresh();
    }
  }

  private void flip(int entering) {
    values.move(tableau.column, variables.flip(entering));
    pricing.rate(entering);
    finishIteration(true);
  }

  private void pivot(int position, int entering) {
    int leaving = tableau.basis.variableAt[position];
    boolean atUpper = ratioTest.leavesAtUpper;
    double pivot = tableau.column.values[position];
    double distance = values.value[position] - (atUpper ? values.upper : values.lower)[position];
    // A value just beyond its bound would take the objective backwards.
    if (distance / pivot * costs.value[entering] > 0) {
      perturbation.takeIn(position, true);
      distance = 0;
    }
    double primalStep = distance / pivot;
    double dualStep = costs.value[entering] / pivot;
    values.move(tableau.column, primalStep);
    pricing.weights.update(position, entering);
    tableau.exchange(position, entering, variables.value(entering) + primalStep, atUpper);
    perturbation.widen(position);
    pricing.moveAndRate(tableau.row, dualStep);
    costs.value[entering] = 0;
    costs.value[leaving] = -dualStep;
    if (inPhaseOne) {
      violations.release(leaving);
    }
    pricing.rate(entering);
    pricing.rate(leaving);
    finishIteration(Math.abs(distance) > Tolerances.IDLE);
  }

  private void finishIteration(boolean progress) {
    if (!inPhaseOne || guard.usesBland()) {
      takeInOvershoots();
    }
    if (inPhaseOne) {
      violations.follow(tableau.column, pricing);
    }
    if (pricing.postponed.release()) {
      pricing.rateAll();
    }
    limits.countIteration();
    limits.countWork(tableau.takeWork());
    guard.record(variables.fingerprint, progress);
    if (guard.asksForPerturbation()) {
      perturbation.start();
      refresh();
    }
  }

  /** What was feasible stays so: the ratio test's slack must not create new violations. */
  private void takeInOvershoots() {
    for (int k = 0; k < ratioTest.candidateCount(); k++) {
      int position = ratioTest.candidatePosition(k);
      if (values.violation(position) > tolerance
          && (!inPhaseOne || costs.cost[tableau.basis.variableAt[position]] == 0)) {
        perturbation.takeIn(position, false);
      }
    }
  }

  private void refresh() {
    if (tableau.refactorize()) {
      guard.recordSetback();
      pricing.weights.reset();
    }
    values.recompute();
    double violation = values.largestViolation();
    boolean wasInPhaseOne = inPhaseOne;
    inPhaseOne = violation > tolerance * (wasInPhaseOne ? 1 : SHIFTABLE_TOLERANCES);
    if (inPhaseOne && !wasInPhaseOne) {
      guard.recordSetback();
    }
    if (inPhaseOne) {
      violations.setCosts();
    } else {
      costs.restoreCosts();
      for (int position = 0; violation > tolerance && position < tableau.basis.size; position++) {
        perturbation.takeIn(position, false);
      }
    }
    costs.recompute();
    pricing.rateAll();
  }
}
