package org.pivotlp.verification.internal.bench;

import java.time.Duration;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.internal.guard.WatchedSolver;

/**
 * A solver with its options, as one column of a benchmark.
 *
 * @param underTest true for the solver under test, against which every doubt is decided
 */
public record Contestant(String name, Solver solver, Options options, boolean underTest) {
  record Run(Solution solution, double seconds) {}

  /** The solver under test is timed from outside. A peer's own time leaves out its adapter's. */
  Run run(Model model, Duration limit) {
    Options limited = options.withTimeLimit(limit);
    long began = System.nanoTime();
    Solution solution = solver.solve(model, limited);
    double elapsed = (System.nanoTime() - began) / 1e9;
    return new Run(solution, underTest ? elapsed : solution.seconds());
  }

  /** Plug-ins run on the JVM as PivotLP does, and only they are watched from another thread. */
  boolean needsWarmUp() {
    return underTest || solver instanceof WatchedSolver;
  }
}
