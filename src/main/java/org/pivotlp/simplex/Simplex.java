package org.pivotlp.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Pricing;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.degeneracy.StallGuard;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/**
 * Solves a scaled program. A driver's answer holds for the costs and bounds as it perturbed them;
 * so these are restored and the tolerance tightened, and the primal and the dual method take turns
 * at what is left until one basis is feasible for both.
 */
public final class Simplex {
  /** The first run has a tolerance so much wider, to give the ratio tests a choice of pivots. */
  private static final double FIRST_RUN_WIDENING = 100;

  /** Turns beyond these are chasing rounding errors, so each doubles the tolerance. */
  private static final int TURNS_AT_FULL_PRECISION = 6;

  /** By then the tolerance has grown 10,000-fold, and no answer would pass the check. */
  private static final int MOST_TURNS = 20;

  /** An optimal value or dual below this is most likely a zero with a rounding error. */
  private static final double DUST = 1e-13;

  private final Pricing pricing;
  private Limits limits;
  private SimplexState state;
  private final StallGuard guard;
  private final boolean mayCrash;
  private @Nullable DualToPrimalSwitch switchRule;

  /** From the first {@link #solveAgain} on: the dual edge weights, by position. */
  private double @Nullable [] keptWeights;

  private boolean widened;

  /** The multipliers that prove infeasibility, by row. */
  private double[] proof = new double[0];

  private double[] ray = new double[0];

  /** Prepares to solve from a basis, which may be singular or of the wrong size, or from slacks. */
  public Simplex(Program program, BasisStatus @Nullable [] start, Pricing pricing, Limits limits) {
    this.pricing = pricing;
    this.limits = limits;
    Variables variables = new Variables(program);
    if (start != null) {
      for (int variable = 0; variable < start.length; variable++) {
        variables.setStatus(variable, start[variable]);
      }
    }
    state = new SimplexState(program, variables, new WorkMeter(() -> this.limits.check()));

    mayCrash = start == null && pricing != Pricing.BLAND;
    guard = new StallGuard(pricing, program.rowCount);
  }

  /** Lets a rule end the first run of the dual method with SWITCH_TO_PRIMAL. */
  public void switchToPrimalBy(DualToPrimalSwitch newSwitchRule) {
    switchRule = newSwitchRule;
  }

  /** Solves to within the tolerance. AUTO takes the primal if the start is feasible. */
  public Outcome solve(Algorithm algorithm, double finalTolerance) {
    try {
      return outcome(run(algorithm, finalTolerance));
    } catch (LimitReached limit) {
      // The factors may be half made, but the variables always hold a whole basis.
      return outcome(limit.termination);
    }
  }

  /**
   * Solves from a basis that is nearly optimal. Costs are shifted where it is dual infeasible,
   * since a phase 1 would wander far from it.
   */
  public Outcome finish(double finalTolerance) {
    try {
      return outcome(cleanUp(Termination.OPTIMAL, finalTolerance));
    } catch (LimitReached limit) {
      return outcome(limit.termination);
    }
  }

  /**
   * Goes on with a program that has further columns after the old ones. {@link #solveAgain} must
   * follow.
   */
  public void widen(Program wider) {
    widened = true;
    state = new SimplexState(wider, state);
  }

  /**
   * Solves from the current basis after the caller has changed the program's costs or bounds in
   * place. The factors and the dual edge weights carry over. Only an optimal solve may be followed
   * by another.
   */
  public Outcome solveAgain(Limits newLimits, double finalTolerance) {
    limits = newLimits;
    guard.forgetSetbacks();
    state.takeWork();
    if (keptWeights == null) {
      keptWeights = new double[state.program.rowCount];
      Arrays.fill(keptWeights, 1);
    }
    try {
      Termination termination = runAgain(finalTolerance);
      widened = false;
      return outcome(termination);
    } catch (LimitReached limit) {
      return outcome(limit.termination);
    }
  }

  /** With only a few pivots to take, each pass over the matrix that can be saved counts. */
  private Termination runAgain(double finalTolerance) {
    double tolerance = FIRST_RUN_WIDENING * finalTolerance;
    state.restoreBounds();
    if (state.needsRefresh()) {
      state.refactorize();
    }
    state.values.recompute();
    boolean feasible = state.values.largestViolation() <= tolerance;
    Termination first;
    if (feasible && widened) {
      first = runPrimal(tolerance);
    } else {
      state.costs.restoreCosts();
      state.costs.recompute();
      if (isOptimal(finalTolerance)) {
        return Termination.OPTIMAL;
      }
      first =
          feasible
              ? runPrimal(tolerance)
              : runDual(tolerance, state.costs.largestViolation() > tolerance);
    }
    if (first == Termination.OPTIMAL
        && state.basis.isUsable()
        && state.costs.shifted == 0
        && state.variables.haveOriginalBounds()
        && isOptimal(finalTolerance)) {
      state.costs.refineDuals();
      return first;
    }
    return cleanUp(first, finalTolerance);
  }

  private Termination run(Algorithm algorithm, double finalTolerance) {
    state.meter.count(state.program.matrix.nonzeroCount());
    if (mayCrash) {
      CrashBasis.apply(state.program, state.variables, algorithm != Algorithm.PRIMAL, state.meter);
      state.basis.load();
    }
    restore();
    if (isOptimal(finalTolerance)) {
      return Termination.OPTIMAL;
    }
    double tolerance = FIRST_RUN_WIDENING * finalTolerance;
    boolean primal =
        algorithm == Algorithm.AUTO
            ? state.values.largestViolation() <= tolerance
            : algorithm == Algorithm.PRIMAL;
    return cleanUp(primal ? runPrimal(tolerance) : runDual(tolerance, true), finalTolerance);
  }

  /** Returns how often the pricing rule gave way to Bland's. */
  int fallbacks() {
    return guard.fallbacks();
  }

  private Termination cleanUp(Termination first, double finalTolerance) {
    Termination termination = first;
    double tolerance = finalTolerance;
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      if (termination != Termination.OPTIMAL && termination != Termination.UNBOUNDED) {
        return termination;
      }
      restore();
      boolean feasible = state.values.largestViolation() <= tolerance;
      // A ray holds at every feasible point, whichever turn has found it.
      if (feasible && ray.length > 0) {
        return Termination.UNBOUNDED;
      }
      if (isOptimal(tolerance)) {
        return Termination.OPTIMAL;
      }

      termination = feasible ? runPrimal(tolerance) : runDual(tolerance, false);
      tolerance *= turn < TURNS_AT_FULL_PRECISION ? 1 : 2;
    }
    return Termination.LOST_ACCURACY;
  }

  private boolean isOptimal(double tolerance) {
    return state.values.largestViolation() <= tolerance
        && state.costs.largestViolation() <= tolerance;
  }

  /**
   * Goes back to the program's own costs and bounds, on fresh factors unless they are kept between
   * solves.
   */
  private void restore() {
    state.restoreBounds();
    state.costs.restoreCosts();
    if (keptWeights == null || state.needsRefresh()) {
      state.refactorize();
    }
    state.meter.count(state.program.matrix.nonzeroCount());
    state.values.recompute();
    state.costs.recompute();
  }

  private Termination runPrimal(double tolerance) {
    PrimalSimplex primal = new PrimalSimplex(state, pricing, tolerance, guard, limits);
    Termination termination = primal.run();
    if (termination == Termination.INFEASIBLE) {
      proof = state.costs.duals.clone();
    } else if (termination == Termination.UNBOUNDED) {
      keepRay(primal.rayVariable);
    }
    return termination;
  }

  private Termination runDual(double tolerance, boolean firstRun) {
    DualSimplex dual = new DualSimplex(state, pricing, tolerance, guard, limits);
    double[] weights = dual.pricing.weights.weight;
    if (keptWeights != null) {
      System.arraycopy(keptWeights, 0, weights, 0, weights.length);
      keptWeights = weights;
    }
    Termination termination = firstRun ? dual.start(switchRule, mayCrash) : dual.resume();
    if (termination == Termination.INFEASIBLE) {
      proof = new double[state.program.rowCount];
      for (int row = 0; row < proof.length; row++) {
        proof[row] = dual.proofSign * state.inverseRow.values[row];
      }
    }
    return termination;
  }

  private void keepRay(int entering) {
    double way = -Math.signum(state.costs.value[entering]);
    SparseVector column = state.column;
    double[] direction = new double[state.program.variableCount()];
    direction[entering] = way;
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      direction[state.basis.variableAt[position]] = -way * column.values[position];
    }
    ray =
        CertificateCleanup.cleanRay(
            state.program, Arrays.copyOf(direction, state.program.columnCount));
  }

  private Outcome outcome(Termination termination) {
    Variables variables = state.variables;
    Outcome outcome = new Outcome(termination, state.program);
    if (termination.isLimit() && state.basis.isUsable()) {
      // The values may be those of a phase 1, or of perturbed bounds.
      variables.restoreBounds();
      state.values.recompute();
    }
    if (termination == Termination.OPTIMAL) {
      state.values.refine();
      state.costs.refineDuals();
      removeDust(state.values.value);
      removeDust(state.costs.duals);
    }
    double[] duals =
        termination == Termination.INFEASIBLE
            ? CertificateCleanup.cleanMultipliers(state.program, proof)
            : state.costs.duals;
    System.arraycopy(duals, 0, outcome.duals, 0, state.program.rowCount);

    System.arraycopy(ray, 0, outcome.ray, 0, outcome.ray.length);
    variables.restoreBounds();
    for (int variable = 0; variable < variables.count; variable++) {
      boolean fixed = variables.state[variable] == Variables.FIXED;
      outcome.basis[variable] = variables.status(variable, fixed ? state.costs.price(variable) : 0);
      if (variable < state.program.columnCount) {
        outcome.values[variable] = variables.value(variable);
      }
    }
    for (int position = 0; position < state.program.rowCount; position++) {
      int variable = state.basis.variableAt[position];
      if (variable < state.program.columnCount) {
        outcome.values[variable] = state.values.value[position];
      } else if (termination == Termination.OPTIMAL) {
        outcome.duals[variable - state.program.columnCount] = 0;
      }
    }
    return outcome;
  }

  /**
   * A row that holds nothing but dust fails the check, and would cost a refinement. If it was no
   * dust, the check says so.
   */
  private static void removeDust(double[] numbers) {
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = Math.abs(numbers[k]) < DUST ? 0 : numbers[k];
    }
  }
}
