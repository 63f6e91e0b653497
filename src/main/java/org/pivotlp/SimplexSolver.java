package org.pivotlp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.presolve.Presolve;
import org.pivotlp.presolve.Scaling;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.simplex.Strategy;

/**
 * The sparse revised simplex solver. It says OPTIMAL, INFEASIBLE or UNBOUNDED only after checking
 * the proof on the model as given, and takes the same pivots on every run.
 */
public final class SimplexSolver implements Solver {
  /** An answer that fails its check is solved on from its basis, to each of these in turn. */
  private static final double[] TOLERANCES = {1e-9, 1e-11, 1e-13};

  /** Creates a solver. It holds no state, so one serves any number of threads. */
  public SimplexSolver() {}

  @Override
  public String name() {
    return "pivotlp";
  }

  @Override
  public Solution solve(Model model, Options options) {
    Limits limits = new Limits(options, Program.signOf(model));

    return answer(model, options, limits)
        .iterations(limits.iterations())
        .seconds(limits.seconds())
        .build();
  }

  private static SolutionBuilder answer(Model model, Options options, Limits limits) {
    Program program = Program.of(model);
    if (program.hasCrossedBounds()) {
      return Solution.builder(model, Status.INFEASIBLE)
          .farkasProof(new double[model.rowCount()])
          .message("a lower bound exceeds its upper bound");
    }
    Outcome first =
        options.presolve()
            ? solvePresolved(program, options, limits)
            : solveScaled(program, null, TOLERANCES[0], options, limits);
    SolutionBuilder solution = confirm(model, program, first, options, limits);
    if (options.presolve() && solution.build().status() == Status.NUMERICAL_FAILURE) {
      // Presolve can lead into a corner that a start from the slack basis never sees.
      Outcome second = solveScaled(program, null, TOLERANCES[0], options, limits);
      return confirm(model, program, second, options, limits);
    }
    return solution;
  }

  /**
   * Checks an outcome on the model, and solves on from its basis for as long as the check fails.
   */
  private static SolutionBuilder confirm(
      Model model, Program program, Outcome first, Options options, Limits limits) {
    Outcome outcome = first;
    String failure = "the simplex method lost its accuracy";
    for (int attempt = 0; ; attempt++) {
      if (outcome.status != Status.NUMERICAL_FAILURE) {
        SolutionBuilder solution = Solutions.of(model, outcome);
        Optional<String> fault =
            outcome.status.isAnswer() ? Certificates.findFault(solution.build()) : Optional.empty();
        if (fault.isEmpty()) {
          return solution;
        }
        failure = outcome.status + " could not be confirmed: " + fault.get();
      }
      if (attempt == TOLERANCES.length) {
        return Solution.builder(model, Status.NUMERICAL_FAILURE).message(failure);
      }
      outcome = solveScaled(program, outcome.basis, TOLERANCES[attempt], options, limits);
    }
  }

  private static Outcome solvePresolved(Program program, Options options, Limits limits) {
    Presolve presolve = Presolve.of(program, limits);
    return presolve.undo(solveScaled(presolve.reduced, null, TOLERANCES[0], options, limits));
  }

  private static Outcome solveScaled(
      Program program,
      BasisStatus @Nullable [] start,
      double tolerance,
      Options options,
      Limits limits) {
    Scaling scaling = new Scaling(program);
    limits.setObjectiveScale(scaling.objectiveFactor());
    return scaling.undo(new Strategy(options, tolerance).solve(scaling.scaled, start, limits));
  }
}
