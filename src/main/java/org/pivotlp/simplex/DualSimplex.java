package org.pivotlp.simplex;

import static org.pivotlp.simplex.state.SimplexState.NONE;

import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.model.Pricing;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.degeneracy.CostPerturbation;
import org.pivotlp.simplex.degeneracy.StallGuard;
import org.pivotlp.simplex.pricing.DualPricing;
import org.pivotlp.simplex.ratio.Breakpoints;
import org.pivotlp.simplex.ratio.DualRatioTest;
import org.pivotlp.simplex.state.BasicValues;
import org.pivotlp.simplex.state.ReducedCosts;
import org.pivotlp.simplex.state.RepeatableRandom;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/**
 * The dual simplex method: the reduced costs stay feasible, and each pivot takes a basic variable
 * that violates a bound to that bound.
 *
 * <p>Phase 1 is phase 2 on the same matrix with every variable boxed around zero, whose optimum is
 * minus the least sum of dual infeasibilities (Fourer 1994; Koberstein and Suhl 2007). What
 * infeasibility remains then, or arises later from rounding, is removed by shifting costs. So
 * OPTIMAL here means optimal for the working costs, and the caller restores the true ones.
 */
final class DualSimplex {
  /** A wide box in phase 1 draws free variables into the basis early. */
  private static final double FREE_BOX = 1000;

  /** Shifts can stand in for phase 1, so one that stalls more often than this is cut short. */
  private static final int MOST_STALLS_IN_PHASE_ONE = 2;

  private final SimplexState state;
  private final Variables variables;
  private final BasicValues values;
  private final ReducedCosts costs;
  private final Limits limits;
  private final StallGuard guard;
  private final double tolerance;
  final DualPricing pricing;
  private final DualRatioTest ratioTest;
  private final Breakpoints breakpoints;
  private final SparseVector flipped;
  private boolean inPhaseOne;
  private @Nullable DualToPrimalSwitch switchRule;
  private @Nullable EarlyStop stop;

  /** After INFEASIBLE: the multipliers of the proof are this times the state's inverse row. */
  double proofSign;

  DualSimplex(SimplexState state, Pricing rule, double tolerance, StallGuard guard, Limits limits) {
    this.state = state;
    this.tolerance = tolerance;
    this.guard = guard;
    this.limits = limits;
    variables = state.variables;
    values = state.values;
    costs = state.costs;
    pricing = new DualPricing(state, rule, tolerance);
    ratioTest = new DualRatioTest(state, tolerance, guard);
    breakpoints = ratioTest.breakpoints;
    flipped = new SparseVector(state.basis.size);
  }

  /** Solves from fresh factors and reduced costs, with a phase 1 if needed and a perturbation. */
  Termination start(@Nullable DualToPrimalSwitch newSwitchRule, boolean crashed) {
    if (crashed) {
      pricing.weights.measure();
    }
    if (needsPhaseOne()) {
      Termination termination = runPhaseOne();
      if (termination != Termination.OPTIMAL) {
        return termination;
      }
    }
    makeDualFeasible();
    perturb();
    switchRule = newSwitchRule;
    return iterate();
  }

  /** Solves from fresh factors and reduced costs that are nearly feasible. */
  Termination resume() {
    return iterate();
  }

  /** Pivots on from a state that is up to date and dual feasible, until it is told to stop. */
  Termination resume(EarlyStop earlyStop) {
    stop = earlyStop;
    pricing.rejected.release();
    return takePivots();
  }

  private boolean needsPhaseOne() {
    for (int variable = 0; variable < variables.count; variable++) {
      if (costs.violation(variable) > tolerance && Double.isInfinite(variables.range(variable))) {
        return true;
      }
    }
    return false;
  }

  private Termination runPhaseOne() {
    for (int variable = 0; variable < variables.count; variable++) {
      boolean noLower = Double.isInfinite(variables.lower[variable]);
      boolean noUpper = Double.isInfinite(variables.upper[variable]);
      double width = noLower && noUpper ? FREE_BOX : 1;
      variables.setBounds(variable, noLower ? -width : 0, noUpper ? width : 0);
    }
    state.followBounds();
    inPhaseOne = true;
    makeDualFeasible();
    perturb();
    Termination termination = iterate();
    inPhaseOne = false;
    state.restoreBounds();
    costs.restoreCosts();
    state.refactorize();
    costs.recompute();
    // Zero is feasible in phase 1, so any other answer is rounding; shifts will stand in.
    return termination == Termination.INFEASIBLE ? Termination.OPTIMAL : termination;
  }

  private Termination iterate() {
    makeDualFeasible();
    limits.setViolationCounter(() -> inPhaseOne ? -1 : values.violationCount(tolerance));
    values.recompute();
    return takePivots();
  }

  private Termination takePivots() {
    guard.start(variables.fingerprint);
    pricing.rateAll();
    while (true) {
      if ((stop != null && stop.keepsFactors) ? !state.basis.isUsable() : state.needsRefresh()) {
        refresh();
      }
      int position = guard.usesBland() ? pricing.chooseSmallestIndex() : pricing.chooseLargest();
      if (inPhaseOne && guard.fallbacks() > MOST_STALLS_IN_PHASE_ONE) {
        return Termination.OPTIMAL;
      }
      if (position == NONE) {
        if (pricing.rejected.isEmpty()) {
          return Termination.OPTIMAL;
        }
        if (!pricing.rejected.retry()) {
          return Termination.LOST_ACCURACY;
        }
        pricing.rateAll();
        continue;
      }
      if (!limits.allowAnotherIteration()) {
        return limits.reason();
      }
      Termination early = stop == null ? null : stop.reason();
      if (early != null) {
        return early;
      }
      if (guard.isHopeless()) {
        return Termination.LOST_ACCURACY;
      }
      if (switchRule != null && switchRule.isDue()) {
        return Termination.SWITCH_TO_PRIMAL;
      }
      if (limits.isReportDue()) {
        limits.report(
            inPhaseOne ? "dual phase 1" : "dual phase 2",
            inPhaseOne ? Double.NaN : state.objective());
      }
      if (!tryToLeave(position)) {
        return Termination.INFEASIBLE;
      }
    }
  }

  /** Pivots on a row if it can be trusted. Returns false if the row proves infeasibility. */
  private boolean tryToLeave(int position) {
    state.basis.lu.btranLeaving(position, state.inverseRow);
    if (!pricing.weights.confirm(position) && !guard.usesBland()) {
      pricing.rate(position);
      return true;
    }

    state.pivotRow.compute(state.inverseRow);
    return tryToStep(position, 0);
  }

  /** As {@link #tryToLeave}; entries of the row up to {@code noise} are certainly zero. */
  private boolean tryToStep(int position, double noise) {
    double excess = excess(position);
    int entering = ratioTest.choose(excess, Math.max(noise, Tolerances.ZERO));
    if (entering == NONE && stop != null && stop.rowProvesInfeasible(Math.signum(excess))) {
      return false;
    }
    if (entering == NONE && state.basis.isFresh()) {
      entering = ratioTest.choose(excess, Math.max(noise, Tolerances.noise(state.inverseRow)));
      if (entering == NONE) {
        proofSign = Math.signum(excess);
        return false;
      }
    }
    boolean small = breakpoints.pivotSize < Tolerances.SMALL_PIVOT;
    if (entering == NONE
        || (small && !pricing.rejected.acceptsSmallPivots() && !guard.isStrict())) {
      refreshOrReject(position);
      return true;
    }
    state.computeColumn(entering);
    if (state.isPivotAccurate(position, entering)) {
      pivot(position, entering, excess > 0);
    } else if (small && state.basis.isFresh()) {
      // Row and column cannot agree on a digit of it, so it is a zero.
      return tryToStep(position, breakpoints.pivotSize);
    } else {
      state.basis.noteInaccuracy();
      refreshOrReject(position);
    }
    return true;
  }

  private double excess(int position) {
    double value = values.value[position];
    return value - (value > values.upper[position] ? values.upper : values.lower)[position];
  }

  private void refreshOrReject(int position) {
    if (state.basis.isFresh()) {
      pricing.rejected.add(position);
    } else {
      refresh();
    }
  }

  private void pivot(int position, int entering, boolean leavesAtUpper) {
    int leaving = state.basis.variableAt[position];
    double pivot = state.column.values[position];
    absorbViolation(entering);
    double enteringCost = costs.value[entering];
    double gainOfFlips = 0;
    for (int k = 0; k < breakpoints.passedCount; k++) {
      int passed = breakpoints.passed[k];
      absorbViolation(passed);
      gainOfFlips += Math.abs(costs.value[passed]) * variables.range(passed);
    }
    double dualStep = costs.value[entering] / pivot;
    boolean progress = Math.abs(costs.value[entering]) > Tolerances.IDLE;
    if (dualStep != 0) {
      costs.move(state.pivotRow, dualStep);
    }
    costs.value[leaving] = -dualStep;
    flipBounds();
    pricing.weights.update(position, entering);
    double bound = leavesAtUpper ? values.upper[position] : values.lower[position];
    double primalStep = (values.value[position] - bound) / pivot;
    pricing.moveAndRate(state.column, primalStep);
    state.exchange(position, entering, variables.value(entering) + primalStep, leavesAtUpper);
    pricing.rate(position);
    if (pricing.rejected.release()) {
      pricing.rateAll();
    }
    limits.countIteration();
    limits.countWork(state.takeWork());
    if (stop != null) {
      stop.record(gainOfFlips + enteringCost * primalStep);
    }
    if (switchRule != null) {
      switchRule.record(dualStep, values, tolerance);
    }
    guard.record(variables.fingerprint, progress);
    if (guard.asksForPerturbation()) {
      perturb();
    }
  }

  /** Moving a variable whose reduced cost is just beyond zero would take the objective back. */
  private void absorbViolation(int variable) {
    if (costs.violation(variable) > 0) {
      costs.shift(variable, -costs.value[variable]);
    }
  }

  private void flipBounds() {
    if (breakpoints.passedCount == 0) {
      return;
    }
    flipped.clear();
    for (int k = 0; k < breakpoints.passedCount; k++) {
      int variable = breakpoints.passed[k];
      state.basis.addColumn(variable, variables.flip(variable), flipped);
    }
    state.basis.lu.ftran(flipped);
    pricing.moveAndRate(flipped, 1);
  }

  private void refresh() {
    if (state.refactorize()) {
      guard.recordSetback();
      pricing.weights.reset();
    }

    costs.recompute();
    makeDualFeasible();
    values.recompute();
    pricing.rateAll();
  }

  /** Flips boxed variables and shifts the costs of others; the values must be recomputed. */
  void makeDualFeasible() {
    for (int variable = 0; variable < variables.count; variable++) {
      if (costs.violation(variable) > tolerance) {
        if (Double.isFinite(variables.range(variable))) {
          variables.flip(variable);
        } else {
          double margin =
              guard.allowsPerturbation() ? tolerance * RepeatableRandom.factor(variable) : 0;
          costs.shift(variable, variables.direction[variable] * margin - costs.value[variable]);
        }
      }
    }
  }

  private void perturb() {
    if (guard.allowsPerturbation()) {
      CostPerturbation.apply(state);
    }
  }
}
