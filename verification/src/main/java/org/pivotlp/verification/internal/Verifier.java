package org.pivotlp.verification.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.StatedAnswer;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.Comparison;
import org.pivotlp.verification.Judge;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.expected.Expected;
import org.pivotlp.verification.internal.expected.StatedComparison;
import org.pivotlp.verification.internal.proof.Arbiter;
import org.pivotlp.verification.internal.proof.CheckedAnswer;
import org.pivotlp.verification.internal.proof.PointEvidence;
import org.pivotlp.verification.internal.report.Outcome;
import org.pivotlp.verification.internal.report.ReportRow;
import org.pivotlp.verification.internal.report.Ruling;

/** Solves a problem once with the reference and once per variant with the solver under test. */
public final class Verifier {
  /** A proof that was asked for may take as long as it needs. */
  private static final Duration NO_LIMIT = Duration.ofNanos(Long.MAX_VALUE);

  private final Solver solver;
  private final Solver reference;
  private final Judge judge;
  private final List<Options> variants;
  private final boolean exact;
  private final Options referenceOptions;

  /** Creates a verifier that turns to the exact proof only where the reference does not agree. */
  public Verifier(Solver solver, Solver reference, Judge judge, List<Options> variants) {
    this(solver, reference, judge, variants, false);
  }

  /**
   * Creates a verifier. The reference keeps its defaults, within the first variant's time.
   *
   * @param exact whether every answer needs a proof
   */
  public Verifier(
      Solver solver, Solver reference, Judge judge, List<Options> variants, boolean exact) {
    this.solver = solver;
    this.reference = reference;
    this.judge = judge;
    this.variants = List.copyOf(variants);
    this.exact = exact;
    referenceOptions = PeerOptions.of(variants.get(0));
  }

  /** Verifies a model that both solvers get. */
  public List<ReportRow> verify(
      String file, String problem, Model model, @Nullable Expected expected) {
    return verify(new Instance(file, problem, 1, model, expected, null, null));
  }

  /** Returns a row per variant. It keeps no state, so problems may be verified side by side. */
  public List<ReportRow> verify(Instance instance) {
    CheckedAnswer theirs = solveWithReference(instance);
    Duration proofLimit =
        referenceOptions.timeLimit().orElse(exact ? NO_LIMIT : Arbiter.USUAL_LIMIT);
    Arbiter arbiter = new Arbiter(this::matches, proofLimit, solver.name(), reference.name());
    List<ReportRow> rows = new ArrayList<>();
    for (Options options : variants) {
      CheckedAnswer ours =
          solveAndCheck(solver, instance.model(), options).withPointOf(theirs, judge.tolerance());
      rows.add(row(instance, options, ours, theirs, arbiter));
    }
    return rows;
  }

  private CheckedAnswer solveAndCheck(Solver side, Model model, Options options) {
    return CheckedAnswer.of(model, side.solve(model, options), options, judge.tolerance());
  }

  private CheckedAnswer solveWithReference(Instance instance) {
    Instance.Reading reading = instance.reading();
    try {
      Model model = reading == null ? instance.model() : reading.read();
      return solveAndCheck(reference, model, referenceOptions);
    } catch (IOException e) {
      return new CheckedAnswer(
          Solution.builder(instance.model(), Status.NUMERICAL_FAILURE)
              .message(String.valueOf(e.getMessage()))
              .build(),
          "");
    }
  }

  private Comparison compare(Instance instance, Solution ours, Solution theirs) {
    Expected expected = instance.expected();
    return expected == null || expected.status() == null
        ? judge.compare(ours, theirs)
        : judge.compare(ours, theirs, expected.status(), expected.objective());
  }

  private ReportRow row(
      Instance instance,
      Options options,
      CheckedAnswer ours,
      CheckedAnswer theirs,
      Arbiter arbiter) {
    Comparison comparison = compare(instance, ours.solution(), theirs.solution());
    Verdict verdict = comparison.verdict();
    List<String> details = new ArrayList<>();
    if (verdict != Verdict.MATCH) {
      String subject =
          verdict == Verdict.REFERENCE_FAILED ? reference.name() + " failed with " : "";
      details.add(subject + comparison.detail());
    }
    if (ours.isRefuted()) {
      details.add(ours.describeFault(solver.name()));
      verdict = verdict == Verdict.MISMATCH ? verdict : Verdict.REFUTED;
    }
    if (theirs.isRefuted() && verdict != Verdict.NO_ANSWER) {
      details.add(theirs.describeFault(reference.name()));
    }
    boolean undisputed = verdict == Verdict.MATCH && !theirs.isRefuted();
    Ruling ruling = null;
    if (CheckedAnswer.isSearch(instance.model(), options)) {
      verdict = weighPoints(verdict, ours, theirs, details);
    } else if (verdict == Verdict.MISMATCH && readingsDiffer(instance, comparison)) {
      // A proof speaks of a model, and cannot say which model the file means.
      details.add(
          "the readers differ: " + reference.name() + " agrees on the model as PivotLP read it");
    } else if (verdict != Verdict.NO_ANSWER && (exact || !undisputed)) {
      ruling = Ruling.of(arbiter.rule(ours, theirs));
      verdict = afterProof(verdict, ruling, theirs);
      if (verdict != Verdict.MATCH || !undisputed) {
        details.add(ruling.explanation());
      }
    }
    if (exact && ruling == null) {
      ruling = new Ruling(null, "", "", "");
    }
    StatedAnswer stated = instance.stated();
    if (stated != null && verdict != Verdict.NO_ANSWER) {
      StatedComparison withFile = StatedComparison.of(stated, comparison.solution());
      details.add(withFile.detail());
      if (!withFile.agrees() && verdict != Verdict.MISMATCH && verdict != Verdict.REFUTED) {
        verdict = Verdict.UNEXPECTED;
      }
    }
    Expected expected = instance.expected();
    if (expected != null && expected.status() == null) {
      verdict = Verdict.UNEXPECTED;
      details = List.of("the file was read, but should be refused");
    }
    Model model = instance.model();
    ReportRow.Run run =
        new ReportRow.Run(
            model.rowCount(),
            model.columnCount(),
            model.nonzeroCount(),
            options.algorithm(),
            options.pricing(),
            options.presolve(),
            Outcome.of(solver.name(), comparison.solution()),
            Outcome.of(reference.name(), comparison.reference()),
            comparison.relativeDifference());
    return new ReportRow(
        instance.file(),
        instance.problem(),
        instance.occurrence(),
        verdict,
        String.join("; ", details),
        run,
        expected,
        ruling,
        null);
  }

  /** A reference that fails its check confirms nothing, and contradicts nothing. */
  private Verdict weighPoints(
      Verdict verdict, CheckedAnswer ours, CheckedAnswer theirs, List<String> details) {
    Optional<Solution> better = PointEvidence.against(ours.solution(), theirs, judge.tolerance());
    if (better.isPresent()) {
      details.add(PointEvidence.describe(better.get(), reference.name(), solver.name()));
      return verdict == Verdict.MISMATCH ? verdict : Verdict.REFUTED;
    }
    PointEvidence.against(theirs.solution(), ours, judge.tolerance())
        .ifPresent(
            point -> details.add(PointEvidence.describe(point, solver.name(), reference.name())));
    boolean compared = verdict == Verdict.MATCH || verdict == Verdict.MISMATCH;
    if (!compared || !theirs.isRefuted()) {
      return verdict;
    }
    return ours.isRefuted() ? Verdict.REFUTED : Verdict.REFERENCE_FAILED;
  }

  private boolean readingsDiffer(Instance instance, Comparison comparison) {
    if (instance.reading() == null) {
      return false;
    }
    Solution onOurModel = reference.solve(instance.model(), referenceOptions);
    return matches(comparison.solution(), onOurModel);
  }

  private boolean matches(Solution solution, Solution other) {
    return judge.compare(solution, other).verdict() == Verdict.MATCH;
  }

  /** A reference that fails its own check confirms nothing, so a match then rests on the proof. */
  private static Verdict afterProof(Verdict verdict, Ruling ruling, CheckedAnswer theirs) {
    if (!ruling.proved()) {
      Verdict unconfirmed = theirs.isRefuted() ? Verdict.REFERENCE_FAILED : Verdict.UNPROVED;
      return verdict == Verdict.MATCH ? unconfirmed : verdict;
    }
    boolean unchallenged = verdict == Verdict.MATCH || verdict == Verdict.REFERENCE_FAILED;
    return unchallenged && !ruling.vouchesForSolver() ? Verdict.REFUTED : verdict;
  }
}
