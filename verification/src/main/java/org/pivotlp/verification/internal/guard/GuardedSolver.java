package org.pivotlp.verification.internal.guard;

import org.pivotlp.formats.display.UserMessages;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

/** Turns a solver's crash or lack of memory into a failed solve, so that a batch goes on. */
public final class GuardedSolver implements Solver {
  private final Solver solver;
  private final UserMessages messages;

  public GuardedSolver(Solver solver, UserMessages messages) {
    this.solver = solver;
    this.messages = messages;
  }

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public Solution solve(Model model, Options options) {
    long began = System.nanoTime();
    try {
      return solver.solve(model, options);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      messages.trace(e);
      return Solution.builder(model, Status.NUMERICAL_FAILURE)
          .seconds((System.nanoTime() - began) / 1e9)
          .message(messages.describe(e))
          .build();
    }
  }
}
