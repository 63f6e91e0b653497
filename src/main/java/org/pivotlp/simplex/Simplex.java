package org.pivotlp.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Status;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;

/**
 * Solves a scaled program. A driver's answer holds for the costs and bounds as it perturbed them;
 * so these are restored and the tolerance tightened, and the primal and the dual method take turns
 * at what is left until one basis is feasible for both.
 */
public final class Simplex {
  /** The first run has a tolerance so much wider, to give the ratio tests a choice of pivots. */
  private static final double FIRST_RUN_WIDENING = 100;

  /** Turns beyond these are chasing rounding errors, so each doubles the tolerance. */
  private static final int PATIENT_TURNS = 6;

  private static final int MOST_TURNS = 20;

  private final Program program;
  private final Pricing pricing;
  private final Limits limits;
  private final Tableau tableau;
  private final StallGuard guard;
  private final boolean mayCrash;
  private @Nullable Patience patience;

  /** The multipliers that prove infeasibility, by row. */
  private double[] proof = new double[0];

  private double[] ray = new double[0];

  /** Prepares to solve from a basis, which may be singular or of the wrong size, or from slacks. */
  public Simplex(Program program, BasisStatus @Nullable [] start, Pricing pricing, Limits limits) {
    this.program = program;
    this.pricing = pricing;
    this.limits = limits;
    Variables variables = new Variables(program);
    if (start != null) {
      for (int variable = 0; variable < start.length; variable++) {
        variables.setStatus(variable, start[variable]);
      }
    }
    tableau = new Tableau(program, variables);
    if (limits.hasSpareThread()) {
      tableau.basis.lu.allowSecondThread();
    }
    mayCrash = start == null && pricing != Pricing.BLAND;
    guard = new StallGuard(pricing, program.rowCount);
  }

  /** Makes the first run of the dual method end in NUMERICAL_FAILURE when patience runs out. */
  void giveUpBy(Patience newPatience) {
    patience = newPatience;
  }

  /** Solves to within the tolerance. AUTO takes the primal if the start is feasible. */
  public Outcome solve(Algorithm algorithm, double finalTolerance) {
    if (mayCrash) {
      Crash.apply(program, tableau.variables, algorithm != Algorithm.PRIMAL);
      tableau.basis.load();
    }
    restore();
    if (isOptimal(finalTolerance)) {
      return outcome(Status.OPTIMAL);
    }
    double tolerance = FIRST_RUN_WIDENING * finalTolerance;
    boolean primal =
        algorithm == Algorithm.AUTO
            ? tableau.values.largestViolation() <= tolerance
            : algorithm == Algorithm.PRIMAL;
    return outcome(
        cleanUp(primal ? runPrimal(tolerance) : runDual(tolerance, true), finalTolerance));
  }

  /** Returns how often the pricing rule gave way to Bland's. */
  int fallbacks() {
    return guard.fallbacks();
  }

  private Status cleanUp(Status firstStatus, double finalTolerance) {
    Status status = firstStatus;
    double tolerance = finalTolerance;
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      if (status != Status.OPTIMAL && status != Status.UNBOUNDED) {
        return status;
      }
      restore();
      boolean feasible = tableau.values.largestViolation() <= tolerance;
      // A ray holds at every feasible point, whichever turn has found it.
      if (feasible && ray.length > 0) {
        return Status.UNBOUNDED;
      }
      if (isOptimal(tolerance)) {
        return Status.OPTIMAL;
      }

      status = feasible ? runPrimal(tolerance) : runDual(tolerance, false);
      tolerance *= turn < PATIENT_TURNS ? 1 : 2;
    }
    return Status.NUMERICAL_FAILURE;
  }

  private boolean isOptimal(double tolerance) {
    return tableau.values.largestViolation() <= tolerance
        && tableau.costs.largestViolation() <= tolerance;
  }

  /** Goes back to the program's own costs and bounds, on fresh factors. */
  private void restore() {
    tableau.restoreBounds();
    tableau.costs.restoreCosts();
    tableau.refactorize();
    tableau.values.recompute();
    tableau.costs.recompute();
  }

  private Status runPrimal(double tolerance) {
    PrimalSimplex primal = new PrimalSimplex(tableau, pricing, tolerance, guard, limits);
    Status status = primal.run();
    if (status == Status.INFEASIBLE) {
      proof = tableau.costs.duals.clone();
    } else if (status == Status.UNBOUNDED) {
      keepRay(primal.rayVariable);
    }
    return status;
  }

  private Status runDual(double tolerance, boolean firstRun) {
    DualSimplex dual = new DualSimplex(tableau, pricing, tolerance, guard, limits);
    Status status = firstRun ? dual.start(patience, mayCrash) : dual.resume();
    if (status == Status.INFEASIBLE) {
      proof = new double[program.rowCount];
      for (int row = 0; row < proof.length; row++) {
        proof[row] = dual.proofSign * tableau.inverseRow.values[row];
      }
    }
    return status;
  }

  private void keepRay(int entering) {
    double way = -Math.signum(tableau.costs.value[entering]);
    SparseVector column = tableau.column;
    double[] direction = new double[program.variableCount()];
    direction[entering] = way;
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      direction[tableau.basis.variableAt[position]] = -way * column.values[position];
    }
    ray = Proofs.cleanRay(program, Arrays.copyOf(direction, program.columnCount));
  }

  private Outcome outcome(Status status) {
    Variables variables = tableau.variables;
    Outcome outcome = new Outcome(status, program);
    if (status == Status.OPTIMAL) {
      tableau.values.refine();
      tableau.costs.refineDuals();
    }
    double[] duals =
        status == Status.INFEASIBLE ? Proofs.cleanMultipliers(program, proof) : tableau.costs.duals;
    System.arraycopy(duals, 0, outcome.duals, 0, program.rowCount);

    System.arraycopy(ray, 0, outcome.ray, 0, outcome.ray.length);
    variables.restoreBounds();
    for (int variable = 0; variable < variables.count; variable++) {
      boolean fixed = variables.state[variable] == Variables.FIXED;
      outcome.basis[variable] =
          variables.status(variable, fixed ? tableau.costs.price(variable) : 0);
      if (variable < program.columnCount) {
        outcome.values[variable] = variables.value(variable);
      }
    }
    for (int position = 0; position < program.rowCount; position++) {
      int variable = tableau.basis.variableAt[position];
      if (variable < program.columnCount) {
        outcome.values[variable] = tableau.values.value[position];
      } else if (status == Status.OPTIMAL) {
        outcome.duals[variable - program.columnCount] = 0;
      }
    }
    return outcome;
  }
}
