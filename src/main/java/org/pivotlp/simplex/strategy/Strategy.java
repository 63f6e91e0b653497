package org.pivotlp.simplex.strategy;

import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.DualToPrimalSwitch;
import org.pivotlp.simplex.Simplex;

/** Chooses how to attack a scaled program, from the options and from its {@link MethodChoice}. */
public final class Strategy {
  /** A smaller program is solved before a second thread is under way. */
  private static final int CONCURRENT_FROM_NONZEROS = 2000;

  private final Options options;
  private final double tolerance;

  /** Creates a strategy that solves to within a tolerance. */
  public Strategy(Options options, double tolerance) {
    this.options = options;
    this.tolerance = tolerance;
  }

  /** Solves from a basis, which may be singular or of the wrong size, or from scratch. */
  public Outcome solve(Program program, BasisStatus @Nullable [] start, Limits limits) {
    Algorithm algorithm = options.algorithm();
    if (algorithm == Algorithm.AUTO && options.pricing() == Pricing.BLAND) {
      algorithm = Algorithm.PRIMAL;
    }
    if (algorithm != Algorithm.AUTO || start != null) {
      if (program.rowCount > 0) {
        limits.log(
            "Method: "
                + nameOf(algorithm)
                + (start != null
                    ? ", from a basis"
                    : options.algorithm() == Algorithm.AUTO
                        ? ", which goes with Bland's rule"
                        : ", as asked"));
      }
      return run(program, start, algorithm, limits);
    }
    MethodChoice choice = new MethodChoice(program);
    if (options.pricing() == Pricing.AUTO && choice.favoursDualization()) {
      limits.log("The model has far more rows than columns, so its dual is solved");
      return solveThroughDual(program, limits);
    }
    return solveByChoice(program, choice, limits);
  }

  private Outcome solveByChoice(Program program, MethodChoice choice, Limits limits) {
    Algorithm favourite = choice.favoursPrimal() ? Algorithm.PRIMAL : Algorithm.DUAL;
    if (options.pricing() == Pricing.AUTO && choice.favoursSifting()) {
      limits.log(
          "Method: sifting with the "
              + nameOf(favourite)
              + ", since there are far more columns than rows");
      return new Sifting(program, limits, tolerance).solve(favourite);
    }
    // Far from feasibility the primal seldom wins.
    if (limits.hasSpareThread()
        && choice.isNearlyFeasible()
        && program.matrix.nonzeroCount() >= CONCURRENT_FROM_NONZEROS) {
      limits.log(
          "Method: dual and primal simplex side by side, since the start is nearly feasible");
      return ConcurrentSolve.run(
          branch -> run(program, null, Algorithm.DUAL, branch),
          branch -> run(program, null, Algorithm.PRIMAL, branch),
          limits);
    }
    if (program.rowCount > 0) {
      limits.log("Method: " + nameOf(favourite) + ", since " + choice.reason());
    }
    if (favourite == Algorithm.PRIMAL || !choice.isNearlyFeasible()) {
      return run(program, null, favourite, limits);
    }
    Simplex dual = new Simplex(program, null, options.pricing(), limits);
    dual.switchToPrimalBy(
        new DualToPrimalSwitch(choice.isWide(), choice.hasFewCosts(), choice.violatedRows));
    Outcome outcome = dual.solve(Algorithm.DUAL, tolerance);
    boolean slow = outcome.termination == Termination.SWITCH_TO_PRIMAL;
    if (!slow && outcome.termination != Termination.LOST_ACCURACY) {
      return outcome;
    }
    limits.log(
        "Method: primal simplex, since the dual "
            + (slow ? "makes slow progress" : "lost its accuracy"));
    return run(program, slow ? outcome.basis : null, Algorithm.PRIMAL, limits);
  }

  private static String nameOf(Algorithm algorithm) {
    return algorithm == Algorithm.PRIMAL
        ? "primal simplex"
        : algorithm == Algorithm.DUAL ? "dual simplex" : "simplex";
  }

  /** Whatever becomes of the dual, its basis is a start from which the program gets its answer. */
  private Outcome solveThroughDual(Program program, Limits limits) {
    Dualization dualization = new Dualization(program);
    limits.negateObjective();
    Outcome outcome = solveByChoice(dualization.dual, new MethodChoice(dualization.dual), limits);
    limits.negateObjective();
    return run(program, dualization.primalBasis(outcome.basis), Algorithm.AUTO, limits);
  }

  private Outcome run(
      Program program, BasisStatus @Nullable [] start, Algorithm algorithm, Limits limits) {
    return new Simplex(program, start, options.pricing(), limits).solve(algorithm, tolerance);
  }
}
