package org.pivotlp.analysis;

import java.util.BitSet;
import java.util.Optional;
import org.pivotlp.ExactProof;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;

/**
 * Shrinks an infeasible set of bounds to an IIS by solving without each in turn (Chinneck and
 * Dravnieks 1991). If the rest is feasible the bound is needed, in every smaller set too. If not,
 * it goes, and so does all that the new proof does not use.
 *
 * <p>Freeing columns can leave a set that only enormous values meet, which floating point takes for
 * infeasible. So the result is proved in rational arithmetic. If that fails, the filter starts
 * again and proves every deletion.
 */
final class DeletionFilter {
  /** A bound whose solve failed gets another try, in the smaller set that the first pass left. */
  private static final int PASSES = 2;

  private final Solution infeasible;
  private final Deadline deadline;
  private final Options cold;
  private final BitSet needed = new BitSet();
  private Options warm;
  private BoundSubset subset;
  private boolean provesDeletions;

  DeletionFilter(Solution infeasible, Options given) {
    this.infeasible = infeasible;
    deadline = Deadline.of(given.timeLimit());
    cold =
        Options.defaults()
            .withPresolve(false)
            .withPricing(given.pricing())
            .withAlgorithm(given.algorithm())
            .withIterationLimit(given.iterationLimit());
    warm = cold;
    subset =
        BoundSubset.allOf(BoundSubset.allOf(infeasible.model()).usedBy(infeasible).toSmallModel());
  }

  BoundSubset subset() {
    return subset;
  }

  /** Returns whether the set that is left is infeasible, and every bound in it is needed. */
  boolean run() {
    BoundSubset start = subset;
    boolean irreducible = filter();
    Status proved = prove(subset);
    if (proved != Status.OPTIMAL) {
      return irreducible && proved == Status.INFEASIBLE;
    }
    BoundSubset rounded = subset;
    subset = start;
    if (prove(subset) != Status.INFEASIBLE) {
      warm = cold;
      subset = BoundSubset.allOf(infeasible.model());
      if (prove(subset) == Status.OPTIMAL) {
        // The model itself is infeasible only in floating point, and no subset can be more.
        subset = rounded;
        return irreducible;
      }
    }
    provesDeletions = true;
    return filter() && prove(subset) == Status.INFEASIBLE;
  }

  private boolean filter() {
    needed.clear();
    if (deadline.allowsMoreWork()) {
      // The basis of a proof is a pivot or two from feasibility once a needed bound is gone.
      attempt(subset);
    }
    for (int pass = 0; pass < PASSES; pass++) {
      for (int bound = subset.next(0);
          bound >= 0 && deadline.allowsMoreWork();
          bound = subset.next(bound + 1)) {
        if (!needed.get(bound) && attempt(subset.without(bound)) == Status.OPTIMAL) {
          needed.set(bound);
        }
      }
    }
    return subset.isWithin(needed);
  }

  /** Solves a trial set, and goes on from it if it is infeasible. */
  private Status attempt(BoundSubset trial) {
    Solution solution = solve(trial);
    if (provesDeletions && solution.status() == Status.NUMERICAL_FAILURE) {
      return takeIfProved(trial, solution);
    }
    if (solution.status() != Status.INFEASIBLE) {
      return solution.status();
    }
    BoundSubset used = trial.usedBy(solution);
    if (!provesDeletions) {
      take(used, solution);
      return Status.INFEASIBLE;
    }
    if (used.size() < trial.size() && takeIfProved(used, solve(used)) == Status.INFEASIBLE) {
      return Status.INFEASIBLE;
    }
    return takeIfProved(trial, solution);
  }

  private Status takeIfProved(BoundSubset trial, Solution solution) {
    Optional<Solution> proved = prove(solution);
    if (statusOf(proved) == Status.INFEASIBLE) {
      take(trial.reachedBy(proved.orElseThrow()), solution);
    }
    return statusOf(proved);
  }

  private void take(BoundSubset trial, Solution solution) {
    subset = trial;
    warm = solution.basis().map(cold::withStartingBasis).orElse(warm);
  }

  private Solution solve(BoundSubset trial) {
    Options limited = warm.withTimeLimit(deadline.remaining());
    return new SimplexSolver().solve(trial.toModel(), limited);
  }

  private Status prove(BoundSubset trial) {
    return deadline.allowsMoreWork() ? statusOf(prove(solve(trial))) : Status.TIME_LIMIT;
  }

  private static Status statusOf(Optional<Solution> proved) {
    return proved.map(Solution::status).orElse(Status.NUMERICAL_FAILURE);
  }

  /** Returns the answer in rational arithmetic, if one is found in time. */
  private Optional<Solution> prove(Solution solution) {
    if (!solution.status().isAnswer() && solution.status() != Status.NUMERICAL_FAILURE) {
      return Optional.empty();
    }
    ExactProof proof = ExactProof.of(solution, deadline.remaining());
    return proof.proved() ? Optional.of(proof.solution()) : Optional.empty();
  }
}
