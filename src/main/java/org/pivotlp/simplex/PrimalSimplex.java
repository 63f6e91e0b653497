package org.pivotlp.simplex;

import static org.pivotlp.simplex.state.SimplexState.NONE;

import org.pivotlp.linalg.SparseVector;
import org.pivotlp.model.Pricing;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.degeneracy.BoundPerturbation;
import org.pivotlp.simplex.degeneracy.StallGuard;
import org.pivotlp.simplex.pricing.PrimalPricing;
import org.pivotlp.simplex.ratio.PrimalRatioTest;
import org.pivotlp.simplex.state.BasicValues;
import org.pivotlp.simplex.state.ReducedCosts;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/**
 * The two-phase primal simplex method: each iteration moves a nonbasic variable that improves the
 * objective until it, or a basic variable, reaches a bound. Phase 1 minimises the sum of the bound
 * violations from any basis, without artificial variables.
 *
 * <p>OPTIMAL and UNBOUNDED here hold for the working bounds, and the caller restores the true ones.
 */
final class PrimalSimplex {
  /** PhaseOneObjective up to so many tolerances are rounding, and are shifted away. */
  private static final double SHIFTABLE_TOLERANCES = 1000;

  private final SimplexState state;
  private final Variables variables;
  private final BasicValues values;
  private final ReducedCosts costs;
  private final Limits limits;
  private final StallGuard guard;
  private final double tolerance;
  private final PrimalPricing pricing;
  private final PrimalRatioTest ratioTest;
  private final PhaseOneObjective phaseOne;
  private final BoundPerturbation perturbation;
  private boolean inPhaseOne = true;

  /** After UNBOUNDED: the variable whose edge is the ray; the state holds its column. */
  int rayVariable = NONE;

  PrimalSimplex(
      SimplexState state, Pricing rule, double tolerance, StallGuard guard, Limits limits) {
    this.state = state;
    this.tolerance = tolerance;
    this.guard = guard;
    this.limits = limits;
    variables = state.variables;
    values = state.values;
    costs = state.costs;
    pricing = new PrimalPricing(state, rule, tolerance);
    ratioTest = new PrimalRatioTest(state, tolerance, guard);
    phaseOne = new PhaseOneObjective(state, tolerance);
    perturbation = new BoundPerturbation(state);
  }

  /** Solves from the state's basis. After INFEASIBLE, the duals are the proof. */
  Termination run() {
    limits.setViolationCounter(() -> -1);
    guard.start(variables.fingerprint);
    refresh();
    while (true) {
      if (state.needsRefresh() || (inPhaseOne && !phaseOne.remain())) {
        refresh();
      }
      int entering = guard.usesBland() ? pricing.chooseSmallestIndex() : pricing.chooseLargest();
      if (entering == NONE) {
        if (!pricing.rejected.isEmpty() && pricing.rejected.retry()) {
          pricing.rateAll();
        } else if (!inPhaseOne) {
          return Termination.OPTIMAL;
        } else if (!state.basis.isFresh()) {
          refresh();
        } else if (values.largestViolation() > SHIFTABLE_TOLERANCES * tolerance) {
          costs.recompute();
          return Termination.INFEASIBLE;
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
        return Termination.LOST_ACCURACY;
      }
      if (limits.isReportDue()) {
        limits.report(
            inPhaseOne ? "primal phase 1" : "primal phase 2",
            inPhaseOne ? Double.NaN : state.objective());
      }
      if (!tryToEnter(entering)) {
        rayVariable = entering;
        return Termination.UNBOUNDED;
      }
    }
  }

  /** Moves a variable if its column can be trusted. Returns false if its edge has no end. */
  private boolean tryToEnter(int entering) {
    state.computeColumn(entering);
    return !confirmReducedCost(entering) || tryToStep(entering, 0);
  }

  /** As {@link #tryToEnter}; entries of the column up to {@code noise} are certainly zero. */
  private boolean tryToStep(int entering, double noise) {
    boolean boxed = Double.isFinite(variables.range(entering));
    int position = chooseLeaving(entering, Math.max(noise, Tolerances.ZERO));
    if (position == NONE && !boxed && state.basis.isFresh()) {
      position = chooseLeaving(entering, Math.max(noise, Tolerances.noise(state.column)));
      if (position == NONE && !inPhaseOne) {
        return false;
      }
    }
    if (position == NONE && boxed) {
      flip(entering);
      return true;
    }
    double size = position == NONE ? 0 : Math.abs(state.column.values[position]);
    boolean small = size < Tolerances.SMALL_PIVOT;
    if (position == NONE
        || (small && !pricing.rejected.acceptsSmallPivots() && !guard.isStrict())) {
      refreshOrReject(entering);
      return true;
    }

    state.computeRow(position);
    if (state.isPivotAccurate(position, entering)) {
      pivot(position, entering);
    } else if (small && state.basis.isFresh()) {
      // Row and column cannot agree on a digit of it, so it is a zero.
      return tryToStep(entering, size);
    } else {
      state.basis.noteInaccuracy();
      refreshOrReject(entering);
    }
    return true;
  }

  /** Recomputes the updated reduced cost from the column, and returns whether it still improves. */
  private boolean confirmReducedCost(int entering) {
    SparseVector column = state.column;
    double reducedCost = costs.cost[entering];
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      reducedCost -= costs.cost[state.basis.variableAt[position]] * column.values[position];
    }
    costs.value[entering] = reducedCost;
    pricing.rate(entering);
    return costs.violation(entering) > tolerance;
  }

  private int chooseLeaving(int entering, double zero) {
    return ratioTest.choose(costs.value[entering], variables.range(entering), zero, inPhaseOne);
  }

  private void refreshOrReject(int entering) {
    if (state.basis.isFresh()) {
      pricing.rejected.add(entering);
    } else {
      refresh();
    }
  }

  private void flip(int entering) {
    values.move(state.column, variables.flip(entering));
    pricing.rate(entering);
    finishIteration(true);
  }

  private void pivot(int position, int entering) {
    int leaving = state.basis.variableAt[position];
    boolean atUpper = ratioTest.leavesAtUpper;
    double pivot = state.column.values[position];
    double distance = values.value[position] - (atUpper ? values.upper : values.lower)[position];
    // A value just beyond its bound would take the objective backwards.
    if (distance / pivot * costs.value[entering] > 0) {
      perturbation.takeIn(position, true);
      distance = 0;
    }
    double primalStep = distance / pivot;
    double dualStep = costs.value[entering] / pivot;
    values.move(state.column, primalStep);
    pricing.weights.update(position, entering);
    state.exchange(position, entering, variables.value(entering) + primalStep, atUpper);
    perturbation.widen(position);
    pricing.moveAndRate(state.pivotRow, dualStep);
    costs.value[entering] = 0;
    costs.value[leaving] = -dualStep;
    if (inPhaseOne) {
      phaseOne.release(leaving);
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
      phaseOne.follow(state.column, pricing);
    }
    if (pricing.rejected.release()) {
      pricing.rateAll();
    }
    limits.countIteration();
    limits.countWork(state.takeWork());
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
          && (!inPhaseOne || costs.cost[state.basis.variableAt[position]] == 0)) {
        perturbation.takeIn(position, false);
      }
    }
  }

  private void refresh() {
    if (state.refactorize()) {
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
      phaseOne.setCosts();
    } else {
      costs.restoreCosts();
      for (int position = 0; violation > tolerance && position < state.basis.size; position++) {
        perturbation.takeIn(position, false);
      }
    }
    costs.recompute();
    pricing.rateAll();
  }
}
