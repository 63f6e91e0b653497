package org.pivotlp.verification;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadOptions;
import org.pivotlp.formats.StatedAnswer;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.internal.Instance;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.report.ReportRow;

/**
 * Cross-checks for the tests of other projects. They throw a plain {@link AssertionError}, so any
 * test framework will do. Only {@link Verdict#MATCH} by {@link Judge#standard} passes: an answer
 * that GLOP could not confirm fails too.
 */
public final class SolverAssertions {
  private SolverAssertions() {}

  /**
   * Asserts that the solver and GLOP agree on every problem of a file, and with any answer that the
   * file itself states.
   *
   * @throws IOException if the file cannot be read as a model
   */
  public static void assertMatchesGlop(Solver solver, Path file) throws IOException {
    List<Instance> instances = new ArrayList<>();
    for (Problem problem : Models.readAll(file, ReadOptions.defaults())) {
      StatedAnswer stated = problem.statedAnswer().orElse(null);
      instances.add(
          new Instance(file.toString(), problem.id(), 1, problem.model(), null, stated, null));
    }
    assertAllMatch(solver, instances);
  }

  /** Asserts that the solver and GLOP agree on the linear relaxation of a model. */
  public static void assertMatchesGlop(Solver solver, Model model) {
    assertAllMatch(
        solver, List.of(new Instance("model", model.name(), 1, model, null, null, null)));
  }

  private static void assertAllMatch(Solver solver, List<Instance> instances) {
    Verifier verifier =
        new Verifier(solver, new GlopSolver(), Judge.standard(), List.of(Options.defaults()));
    List<String> failures = new ArrayList<>();
    for (Instance instance : instances) {
      for (ReportRow row : verifier.verify(instance)) {
        if (row.verdict() != Verdict.MATCH) {
          failures.add(row.title() + ": " + row.verdict() + ": " + row.detail());
        }
      }
    }
    if (!failures.isEmpty()) {
      throw new AssertionError(String.join("\n", failures));
    }
  }
}
