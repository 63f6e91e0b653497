package org.pivotlp;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pivotlp.barrier.Barrier;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.Simplex;
import org.pivotlp.simplex.strategy.ConcurrentSolve;
import org.pivotlp.simplex.strategy.Strategy;

/**
 * Runs the simplex method, the barrier or both on a scaled program. The simplex method always has
 * the last word: it finishes from the barrier's basis, and takes over if the barrier stalls.
 */
final class EngineChoice {
  /** A smaller program is solved before a second thread is under way. */
  private static final int CONCURRENT_FROM_NONZEROS = 2000;

  /**
   * Beside the simplex method the barrier is not started if it would need so many operations for
   * each nonzero, some hours for a million of them: it would only take the memory.
   */
  private static final double HOPELESS_WORK_PER_NONZERO = 1e6;

  private final Program program;
  private final Options options;
  private final double tolerance;

  private EngineChoice(Program program, Options options, double tolerance) {
    this.program = program;
    this.options = options;
    this.tolerance = tolerance;
  }

  /** Solves from a basis or from scratch. A basis or a pricing rule means the simplex alone. */
  static Outcome solve(
      Program program,
      BasisStatus @Nullable [] start,
      Options options,
      double tolerance,
      Limits limits) {
    boolean barrier = options.algorithm() == Algorithm.BARRIER;
    Options simplex = barrier ? options.withAlgorithm(Algorithm.AUTO) : options;
    EngineChoice choice = new EngineChoice(program, simplex, tolerance);
    if (start != null
        || simplex.pricing() != Pricing.AUTO
        || simplex.algorithm() != Algorithm.AUTO
        || program.rowCount == 0) {
      return choice.bySimplex(start, limits);
    }
    if (barrier) {
      limits.log("Method: barrier, as asked");
      BasisStatus[] found =
          findBasis(Barrier.analyse(program, limits), limits::hasSpareThread, limits);
      return choice.afterBarrier(found, null, limits);
    }
    boolean concurrent =
        limits.hasSpareThread() && program.matrix.nonzeroCount() >= CONCURRENT_FROM_NONZEROS;
    return concurrent ? choice.sideBySide(limits) : choice.byCost(limits);
  }

  private Outcome byCost(Limits limits) {
    SimplexBudget budget = new SimplexBudget(program, limits);
    Outcome outcome = withinBudget(budget, limits);
    if (outcome.termination != Termination.SWITCH_TO_BARRIER) {
      return outcome;
    }
    limits.log(
        "Method: barrier, which is predicted to need less work than the simplex method has left");
    return afterBarrier(findBasis(budget.barrier, () -> false, limits), outcome.basis, limits);
  }

  private Outcome afterBarrier(
      BasisStatus @Nullable [] found, BasisStatus @Nullable [] otherwise, Limits limits) {
    if (found != null) {
      return finish(found, limits);
    }
    limits.log("The barrier found no optimum, so the simplex method takes over");
    return bySimplex(otherwise, limits);
  }

  /** Where one thread would switch, the barrier is well under way, and gets the other core too. */
  private Outcome sideBySide(Limits limits) {
    limits.log("Method: barrier on the second thread, beside the simplex method");
    AtomicBoolean retired = new AtomicBoolean();
    Outcome outcome =
        ConcurrentSolve.run(
            branch -> {
              Outcome own = withinBudget(new SimplexBudget(program, branch), branch);
              retired.set(!own.termination.isAnswer());
              return own;
            },
            branch -> asRival(retired::get, branch),
            limits);
    return outcome.termination == Termination.SWITCH_TO_BARRIER
        ? bySimplex(outcome.basis, limits)
        : outcome;
  }

  private Outcome withinBudget(SimplexBudget budget, Limits limits) {
    limits.setBudget(budget::extend);
    Outcome outcome = bySimplex(null, limits);
    limits.setBudget(null);
    return outcome;
  }

  private Outcome asRival(BooleanSupplier hasSecondCore, Limits limits) {
    Barrier barrier = Barrier.analyse(program, limits);
    boolean hopeless =
        barrier == null
            || barrier.predictedWork() > HOPELESS_WORK_PER_NONZERO * program.matrix.nonzeroCount();
    BasisStatus[] found = hopeless ? null : findBasis(barrier, hasSecondCore, limits);
    return found == null
        ? Outcome.beforeFirstPivot(Termination.LOST_ACCURACY, program, null)
        : finish(found, limits);
  }

  private static BasisStatus @Nullable [] findBasis(
      @Nullable Barrier barrier, BooleanSupplier hasSecondCore, Limits limits) {
    return barrier == null ? null : barrier.findBasis(hasSecondCore, limits);
  }

  private Outcome bySimplex(BasisStatus @Nullable [] start, Limits limits) {
    return new Strategy(options, tolerance).solve(program, start, limits);
  }

  private Outcome finish(BasisStatus[] crossoverBasis, Limits limits) {
    limits.log("The crossover has found a basis, from which the simplex method finishes");
    return new Simplex(program, crossoverBasis, Pricing.AUTO, limits).finish(tolerance);
  }
}
