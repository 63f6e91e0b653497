package org.pivotlp.verification.internal.guard;

import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.display.UserMessages;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;

/**
 * Turns whatever a solver throws, or a solution that is none, into a failed solve, so that a batch
 * goes on. The figures and the message of its solutions are fit to print. It runs on the caller's
 * thread; {@link WatchedSolver} deals with a solver that does not return.
 */
public final class GuardedSolver implements Solver {
  private final Solver solver;
  private final UserMessages messages;
  private final String name;

  public GuardedSolver(Solver solver, UserMessages messages) {
    this.solver = solver;
    this.messages = messages;
    name = nameOf(solver);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Solution solve(Model model, Options options) {
    Deadline clock = Deadline.of(options.timeLimit());
    String failure;
    try {
      Solution solution = solver.solve(model, options);
      if (isWhole(solution)) {
        return printable(solution, clock.seconds());
      }
      failure = name + " returned " + (solution == null ? "null" : "no status or no model");
    } catch (Throwable thrown) {
      failure = describe(thrown);
    }
    return Solution.builder(model, Status.NUMERICAL_FAILURE)
        .seconds(clock.seconds())
        .message(failure)
        .build();
  }

  /** A plug-in is not bound by our nullness annotations. */
  private static boolean isWhole(@Nullable Solution solution) {
    return solution != null && solution.status() != null && solution.model() != null;
  }

  private static Solution printable(Solution solution, double measuredSeconds) {
    boolean timed = Double.isFinite(solution.seconds()) && solution.seconds() >= 0;
    if (timed && solution.iterations() >= 0 && solution.message() != null) {
      return solution;
    }
    return Solutions.copy(solution, solution.model())
        .seconds(timed ? solution.seconds() : measuredSeconds)
        .iterations(Math.max(0, solution.iterations()))
        .message(solution.message() == null ? "" : solution.message())
        .build();
  }

  private String describe(Throwable thrown) {
    try {
      messages.trace(thrown);
      return messages.describe(thrown);
    } catch (Throwable brokenMessage) {
      // An exception's getMessage is the plug-in's code too.
      return name + " threw " + thrown.getClass().getName();
    }
  }

  private static String nameOf(Solver solver) {
    String fallback = solver.getClass().getName();
    try {
      String name = solver.name();
      return name == null ? fallback : name;
    } catch (Throwable thrown) {
      return fallback;
    }
  }
}
