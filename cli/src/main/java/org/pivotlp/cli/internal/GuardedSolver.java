package org.pivotlp.cli.internal;

import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

/** Turns a solver's crash or lack of memory into a failed solve, so that a batch goes on. */
final class GuardedSolver implements Solver {
  private final Solver solver;
  private final Terminal terminal;

  GuardedSolver(Solver solver, Terminal terminal) {
    this.solver = solver;
    this.terminal = terminal;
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
      terminal.trace(e);
      return Solution.builder(model, Status.NUMERICAL_FAILURE)
          .seconds((System.nanoTime() - began) / 1e9)
          .message(Failures.unforeseen(e))
          .build();
    }
  }
}
