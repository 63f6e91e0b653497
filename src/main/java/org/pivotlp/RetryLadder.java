package org.pivotlp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;
import org.pivotlp.program.Outcome;

/**
 * Turns an engine's outcome into an answer that has passed its check on the model. One that fails
 * is solved on from its basis with ever tighter tolerances, and then once more from the start.
 */
final class RetryLadder {
  /** On a scaled program this is tight enough for nearly every answer to pass at once. */
  static final double FIRST_TOLERANCE = 1e-9;

  /** The last is close to the rounding of a solve; a tighter one would chase noise. */
  private static final double[] TOLERANCES = {FIRST_TOLERANCE, 1e-11, 1e-13};

  /** Solves the model's own program, without presolve. */
  interface Engine {
    Outcome solve(BasisStatus @Nullable [] start, double tolerance);
  }

  private final Model model;
  private final Engine engine;
  private String failure = "";

  RetryLadder(Model model, Engine engine) {
    this.model = model;
    this.engine = engine;
  }

  /**
   * Returns a checked answer, a limit that was reached, or NUMERICAL_FAILURE.
   *
   * @param mayRestart whether the first outcome came from presolve or from a given basis; either
   *     can lead into a corner that a start from the slack basis never sees
   */
  SolutionBuilder confirm(Outcome first, boolean mayRestart) {
    SolutionBuilder solution = tighten(first);
    if (solution == null && mayRestart) {
      solution = tighten(engine.solve(null, FIRST_TOLERANCE));
    }
    return solution != null
        ? solution
        : Solution.builder(model, Status.NUMERICAL_FAILURE).message(failure);
  }

  private @Nullable SolutionBuilder tighten(Outcome first) {
    failure = "the simplex method lost its accuracy";
    Outcome outcome = first;
    SolutionBuilder solution = accept(outcome);
    for (int rung = 0; solution == null && rung < TOLERANCES.length; rung++) {
      outcome = engine.solve(outcome.basis, TOLERANCES[rung]);
      solution = accept(outcome);
    }
    return solution;
  }

  private @Nullable SolutionBuilder accept(Outcome outcome) {
    if (outcome.termination.isLimit()) {
      return Solutions.of(model, outcome);
    }
    if (!outcome.termination.isAnswer()) {
      return null;
    }
    SolutionBuilder solution = Solutions.of(model, outcome);
    Optional<String> fault = Certificates.findFault(solution.build());
    if (fault.isPresent()) {
      failure = outcome.termination + " could not be confirmed: " + fault.get();
      return null;
    }
    return solution;
  }
}
