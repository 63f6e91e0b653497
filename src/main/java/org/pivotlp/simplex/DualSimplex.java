package org.pivotlp.simplex;

import static org.pivotlp.simplex.Tableau.NONE;

import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Status;
import org.pivotlp.program.Limits;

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

  private final Tableau tableau;
  private final Variables variables;
  private final BasicValues values;
  private final ReducedCosts costs;
  private final Limits limits;
  private final StallGuard guard;
  private final double tolerance;
  private final DualPricing pricing;
  private final DualRatioTest ratioTest;
  private final Breakpoints breakpoints;
  private final SparseVector flipped;
  private boolean inPhaseOne;
  private @Nullable Patience patience;

  /** After INFEASIBLE: the multipliers of the proof are this times the tableau's inverse row. */
  double proofSign;

  DualSimplex(Tableau tableau, Pricing rule, double tolerance, StallGuard guard, Limits limits) {
    this.tableau = tableau;
    this.tolerance = tolerance;
    this.guard = guard;
    this.limits = limits;
    variables = tableau.variables;
    values = tableau.values;
    costs = tableau.costs;
    pricing = new DualPricing(tableau, rule, tolerance);
    ratioTest = new DualRatioTest(tableau, tolerance, guard);
    breakpoints = ratioTest.breakpoints;
    flipped = new SparseVector(tableau.basis.size);
  }

  /** Solves from fresh factors and reduced costs, with a phase 1 if needed and a perturbation. */
  Status start(@Nullable Patience newPatience, boolean crashed) {
    if (crashed) {
      pricing.weights.measure();
    }
    if (needsPhaseOne()) {
      Status status = runPhaseOne();
      if (status != Status.OPTIMAL) {
        return status;
      }
    }
    makeDualFeasible();
    perturb();
    patience = newPatience;
    return iterate();
  }

  /** Solves from fresh factors and reduced costs that are nearly feasible. */
  Status resume() {
    return iterate();
  }

  private boolean needsPhaseOne() {
    for (int variable = 0; variable < variables.count; variable++) {
      if (costs.violation(variable) > tolerance && Double.isInfinite(variables.range(variable))) {
        return true;
      }
    }
    return false;
  }

  private Status runPhaseOne() {
    for (int variable = 0; variable < variables.count; variable++) {
      boolean noLower = Double.isInfinite(variables.lower[variable]);
      boolean noUpper = Double.isInfinite(variables.upper[variable]);
      double width = noLower && noUpper ? FREE_BOX : 1;
      variables.setBounds(variable, noLower ? -width : 0, noUpper ? width : 0);
    }
    tableau.followBounds();
    inPhaseOne = true;
    makeDualFeasible();
    perturb();
    Status status = iterate();
    inPhaseOne = false;
    tableau.restoreBounds();
    costs.restoreCosts();
    tableau.refactorize();
    costs.recompute();
    // Zero is feasible in phase 1, so any other answer is rounding; shifts will stand in.
    return status == Status.INFEASIBLE ? Status.OPTIMAL : status;
  }

  private Status iterate() {
    makeDualFeasible();
    guard.start(variables.fingerprint);
    values.recompute();
    pricing.rateAll();
    while (true) {
      if (tableau.needsRefresh()) {
        refresh();
      }
      int position = guard.usesBland() ? pricing.chooseSmallestIndex() : pricing.chooseLargest();
      if (inPhaseOne && guard.fallbacks() > MOST_STALLS_IN_PHASE_ONE) {
        return Status.OPTIMAL;
      }
      if (position == NONE) {
        if (pricing.postponed.isEmpty()) {
          return Status.OPTIMAL;
        }
        if (!pricing.postponed.retry()) {
          return Status.NUMERICAL_FAILURE;
        }
        pricing.rateAll();
        continue;
      }
      if (!limits.allowAnotherIteration()) {
        return limits.reason();
      }
      if (guard.isHopeless() || (patience != null && patience.isExhausted())) {
        return Status.NUMERICAL_FAILURE;
      }
      if (limits.isReportDue()) {
        limits.report(
            inPhaseOne ? "dual phase 1" : "dual phase 2",
            inPhaseOne ? Double.NaN : tableau.objective());
      }
      if (!tryToLeave(position)) {
        return Status.INFEASIBLE;
      }
    }
  }

  /** Pivots on a row if it can be trusted. Returns false if the row proves infeasibility. */
  private boolean tryToLeave(int position) {
    tableau.basis.lu.solveLeaving(position, tableau.inverseRow);
    if (!pricing.weights.confirm(position) && !guard.usesBland()) {
      pricing.rate(position);
      return true;
    }
    pricing.weights.prepare(position);
    tableau.row.compute(tableau.inverseRow);
    return tryToStep(position, 0);
  }

  /** As {@link #tryToLeave}; entries of the row up to {@code noise} are certainly zero. */
  private boolean tryToStep(int position, double noise) {
    double excess = excess(position);
    int entering = ratioTest.choose(excess, Math.max(noise, Tolerances.ZERO));
    if (entering == NONE && tableau.basis.isFresh()) {
      entering = ratioTest.choose(excess, Math.max(noise, Tolerances.noise(tableau.inverseRow)));
      if (entering == NONE) {
        proofSign = Math.signum(excess);
        return false;
      }
    }
    boolean small = breakpoints.pivotSize < Tolerances.SMALL_PIVOT;
    if (entering == NONE
        || (small && !pricing.postponed.acceptsSmallPivots() && !guard.isStrict())) {
      refreshOrPostpone(position);
      return true;
    }
    tableau.computeColumn(entering);
    if (tableau.isPivotAccurate(position, entering)) {
      pivot(position, entering, excess > 0);
    } else if (small && tableau.basis.isFresh()) {
      // Row and column cannot agree on a digit of it, so it is a zero.
      return tryToStep(position, breakpoints.pivotSize);
    } else {
      tableau.basis.noteInaccuracy();
      refreshOrPostpone(position);
    }
    return true;
  }

  private double excess(int position) {
    double value = values.value[position];
    return value - (value > values.upper[position] ? values.upper : values.lower)[position];
  }

  private void refreshOrPostpone(int position) {
    if (tableau.basis.isFresh()) {
      pricing.postponed.add(position);
    } else {
      refresh();
    }
  }

  private void pivot(int position, int entering, boolean leavesAtUpper) {
    int leaving = tableau.basis.variableAt[position];
    double pivot = tableau.column.values[position];
    absorbViolation(entering);
    for (int k = 0; k < breakpoints.passedCount; k++) {
      absorbViolation(breakpoints.passed[k]);
    }
    double dualStep = costs.value[entering] / pivot;
    boolean progress = Math.abs(costs.value[entering]) > Tolerances.IDLE;
    if (dualStep != 0) {
      costs.move(tableau.row, dualStep);
    }
    costs.value[leaving] = -dualStep;
    flipBounds();
    pricing.weights.update(position, entering);
    double bound = leavesAtUpper ? values.upper[position] : values.lower[position];
    double primalStep = (values.value[position] - bound) / pivot;
    pricing.moveAndRate(tableau.column, primalStep);
    tableau.exchange(position, entering, variables.value(entering) + primalStep, leavesAtUpper);
    pricing.rate(position);
    if (pricing.postponed.release()) {
      pricing.rateAll();
    }
    limits.countIteration();
    limits.countWork(tableau.takeWork());
    if (patience != null) {
      patience.record(dualStep, values, tolerance);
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
      tableau.basis.addColumn(variable, variables.flip(variable), flipped);
    }
    tableau.basis.lu.solve(flipped);
    pricing.moveAndRate(flipped, 1);
  }

  private void refresh() {
    if (tableau.refactorize()) {
      guard.recordSetback();
      pricing.weights.reset();
    }

    costs.recompute();
    makeDualFeasible();
    values.recompute();
    pricing.rateAll();
  }

  /** Flips boxed variables and shifts the costs of others; the values must be recomputed. */
  private void makeDualFeasible() {
    for (int variable = 0; variable < variables.count; variable++) {
      if (costs.violation(variable) > tolerance) {
        if (Double.isFinite(variables.range(variable))) {
          variables.flip(variable);
        } else {
          double margin = guard.allowsPerturbation() ? tolerance * Noise.factor(variable) : 0;
          costs.shift(variable, variables.direction[variable] * margin - costs.value[variable]);
        }
      }
    }
  }

  private void perturb() {
    if (guard.allowsPerturbation()) {
      CostPerturbation.apply(tableau);
    }
  }
}
