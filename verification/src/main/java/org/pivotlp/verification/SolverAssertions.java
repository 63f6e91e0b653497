package org.pivotlp.verification;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadOptions;
import org.pivotlp.formats.StatedAnswer;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.internal.expected.StatedComparison;
import org.pivotlp.verification.internal.proof.Arbiter;
import org.pivotlp.verification.internal.proof.Arbitration;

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
    List<String> failures = new ArrayList<>();
    for (Problem problem : Models.readAll(file, ReadOptions.defaults())) {
      failure(solver, problem.model(), problem.statedAnswer().orElse(null))
          .ifPresent(text -> failures.add(title(file.toString(), problem.id()) + ": " + text));
    }
    if (!failures.isEmpty()) {
      throw new AssertionError(String.join("\n", failures));
    }
  }

  /** Asserts that the solver and GLOP agree on the linear relaxation of a model. */
  public static void assertMatchesGlop(Solver solver, Model model) {
    Optional<String> failure = failure(solver, model, null);
    if (failure.isPresent()) {
      throw new AssertionError(title("model", model.name()) + ": " + failure.get());
    }
  }

  /** Returns any verdict but a match, with its reasons, in the words of {@code pivotlp verify}. */
  private static Optional<String> failure(
      Solver solver, Model model, @Nullable StatedAnswer stated) {
    Solver glop = new GlopSolver();
    Solution theirs = glop.solve(model, Options.defaults());
    Solution ours = solver.solve(model, Options.defaults());
    Comparison comparison = Judge.standard().compare(ours, theirs);
    Verdict verdict = comparison.verdict();
    if (verdict == Verdict.NO_ANSWER) {
      return Optional.of(comparison.toString());
    }
    List<String> details = new ArrayList<>();
    if (verdict != Verdict.MATCH) {
      boolean glopFailed = verdict == Verdict.REFERENCE_FAILED;
      Arbitration proof =
          new Arbiter(SolverAssertions::matches, Arbiter.USUAL_LIMIT, solver.name(), glop.name())
              .rule(ours, theirs);
      details.add((glopFailed ? glop.name() + " failed with " : "") + comparison.detail());
      details.add(proof.explanation());
      verdict = glopFailed && proof.refutesSolver() ? Verdict.REFUTED : verdict;
    }
    if (stated != null) {
      StatedComparison withFile = StatedComparison.of(stated, ours);
      details.add(withFile.detail());
      if (!withFile.agrees() && verdict != Verdict.MISMATCH && verdict != Verdict.REFUTED) {
        verdict = Verdict.UNEXPECTED;
      }
    }
    return verdict == Verdict.MATCH
        ? Optional.empty()
        : Optional.of(verdict + ": " + String.join("; ", details));
  }

  private static boolean matches(Solution solution, Solution other) {
    return Judge.standard().compare(solution, other).verdict() == Verdict.MATCH;
  }

  private static String title(String file, String problem) {
    return problem.isEmpty() ? file : file + " (" + problem + ")";
  }
}
