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
import org.pivotlp.model.Solver;
import org.pivotlp.verification.internal.expected.StatedComparison;
import org.pivotlp.verification.internal.guard.CrashRecord;
import org.pivotlp.verification.internal.guard.WaitingTimes;
import org.pivotlp.verification.internal.guard.WatchedSolver;
import org.pivotlp.verification.internal.proof.Arbiter;
import org.pivotlp.verification.internal.proof.Arbitration;
import org.pivotlp.verification.internal.proof.CheckedAnswer;

/**
 * Cross-checks for the tests of other projects. They throw a plain {@link AssertionError}, so any
 * test framework will do. Only {@link Verdict#MATCH} passes: an answer that GLOP could not confirm
 * fails too, and so does one whose point, duals, Farkas proof or ray does not hold in the model.
 *
 * <p>The solver runs on another thread, so that a test's time-out ends the assertion even if the
 * solver ignores interruption. What the solver throws is the cause of the error.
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
    assertMatchesGlop(solver, file, Options.defaults(), Judge.DEFAULT_TOLERANCE);
  }

  /**
   * Asserts the same of a solve with options, of which GLOP takes only the time limit.
   *
   * @param tolerance by how much objectives may differ, as for {@link Judge#withTolerance}
   * @throws IllegalArgumentException if the options ask for an integer solve, which GLOP cannot
   *     confirm
   * @throws IOException if the file cannot be read as a model
   */
  public static void assertMatchesGlop(Solver solver, Path file, Options options, double tolerance)
      throws IOException {
    CrashRecord crashes = new CrashRecord();
    Solver watched = new WatchedSolver(solver, crashes, WaitingTimes.USUAL);
    List<String> failures = new ArrayList<>();
    for (Problem problem : Models.readAll(file, ReadOptions.defaults())) {
      failure(
              watched,
              problem.model(),
              options,
              Judge.withTolerance(tolerance),
              problem.statedAnswer().orElse(null))
          .ifPresent(text -> failures.add(title(file.toString(), problem.id()) + ": " + text));
    }
    if (!failures.isEmpty()) {
      throw new AssertionError(String.join("\n", failures), crashes.first());
    }
  }

  /** Asserts that the solver and GLOP agree on the linear relaxation of a model. */
  public static void assertMatchesGlop(Solver solver, Model model) {
    assertMatchesGlop(solver, model, Options.defaults(), Judge.DEFAULT_TOLERANCE);
  }

  /** Asserts the same with options and a tolerance, which are as for a file. */
  public static void assertMatchesGlop(
      Solver solver, Model model, Options options, double tolerance) {
    CrashRecord crashes = new CrashRecord();
    Optional<String> failure =
        failure(
            new WatchedSolver(solver, crashes, WaitingTimes.USUAL),
            model,
            options,
            Judge.withTolerance(tolerance),
            null);
    if (failure.isPresent()) {
      throw new AssertionError(
          title("model", model.name()) + ": " + failure.get(), crashes.first());
    }
  }

  /** Returns any verdict but a match, with its reasons, in the words of {@code pivotlp verify}. */
  private static Optional<String> failure(
      Solver solver, Model model, Options options, Judge judge, @Nullable StatedAnswer stated) {
    if (options.integer()) {
      throw new IllegalArgumentException(
          "GLOP solves linear programs only, so it cannot confirm an integer solve");
    }
    double gap = judge.tolerance();
    Options theirOptions =
        options.timeLimit().map(Options.defaults()::withTimeLimit).orElse(Options.defaults());
    Solver glop = new GlopSolver();
    CheckedAnswer theirs = CheckedAnswer.of(model, glop.solve(model, theirOptions), gap);
    CheckedAnswer ours =
        CheckedAnswer.of(model, solver.solve(model, options), gap).withPointOf(theirs, gap);
    Comparison comparison = judge.compare(ours.solution(), theirs.solution());
    Verdict verdict = comparison.verdict();
    if (verdict == Verdict.NO_ANSWER) {
      return Optional.of(comparison.toString());
    }
    List<String> details = new ArrayList<>();
    if (verdict != Verdict.MATCH) {
      boolean glopFailed = verdict == Verdict.REFERENCE_FAILED;
      details.add((glopFailed ? glop.name() + " failed with " : "") + comparison.detail());
    }
    if (ours.isRefuted()) {
      details.add(ours.describeFault(solver.name()));
      verdict = verdict == Verdict.MISMATCH ? verdict : Verdict.REFUTED;
    }
    if (theirs.isRefuted()) {
      details.add(theirs.describeFault(glop.name()));
    }
    if (verdict != Verdict.MATCH || theirs.isRefuted()) {
      Arbitration proof =
          new Arbiter(
                  (one, other) -> judge.compare(one, other).verdict() == Verdict.MATCH,
                  options.timeLimit().orElse(Arbiter.USUAL_LIMIT),
                  solver.name(),
                  glop.name())
              .rule(ours, theirs);
      details.add(proof.explanation());
      if (verdict != Verdict.MISMATCH && proof.refutesSolver()) {
        verdict = Verdict.REFUTED;
      } else if (verdict == Verdict.MATCH && !proof.solverRight()) {
        verdict = Verdict.REFERENCE_FAILED;
      }
    }
    if (stated != null) {
      StatedComparison withFile = StatedComparison.of(stated, ours.solution());
      details.add(withFile.detail());
      if (!withFile.agrees() && verdict != Verdict.MISMATCH && verdict != Verdict.REFUTED) {
        verdict = Verdict.UNEXPECTED;
      }
    }
    return verdict == Verdict.MATCH
        ? Optional.empty()
        : Optional.of(verdict + ": " + String.join("; ", details));
  }

  private static String title(String file, String problem) {
    return problem.isEmpty() ? file : file + " (" + problem + ")";
  }
}
