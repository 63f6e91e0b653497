package org.pivotlp.verification.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.Comparison;
import org.pivotlp.verification.Judge;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.expected.Expected;
import org.pivotlp.verification.internal.report.Outcome;
import org.pivotlp.verification.internal.report.ReportRow;

/** Solves a problem once with the reference and once per variant with the solver under test. */
public final class Verifier {
  private final Solver solver;
  private final Solver reference;
  private final Judge judge;
  private final List<Options> variants;
  private final Options referenceOptions;

  /** Creates a verifier. The reference keeps its defaults, within the first variant's time. */
  public Verifier(Solver solver, Solver reference, Judge judge, List<Options> variants) {
    this.solver = solver;
    this.reference = reference;
    this.judge = judge;
    this.variants = List.copyOf(variants);
    Options defaults = Options.defaults();
    referenceOptions = variants.get(0).timeLimit().map(defaults::withTimeLimit).orElse(defaults);
  }

  /** Returns a row per variant. It keeps no state, so problems may be verified side by side. */
  public List<ReportRow> verify(
      String file, String problem, Model model, @Nullable Expected expected) {
    Solution referenceSolution = reference.solve(model, referenceOptions);
    List<ReportRow> rows = new ArrayList<>();
    for (Options options : variants) {
      Solution solution = solver.solve(model, options);
      Comparison comparison =
          expected == null || expected.status() == null
              ? judge.compare(solution, referenceSolution)
              : judge.compare(solution, referenceSolution, expected.status(), expected.objective());
      ReportRow.Run run =
          new ReportRow.Run(
              model.rowCount(),
              model.columnCount(),
              model.nonzeroCount(),
              options.algorithm(),
              options.pricing(),
              options.presolve(),
              Outcome.of(solver.name(), solution),
              Outcome.of(reference.name(), referenceSolution),
              comparison.relativeDifference());
      boolean wronglyRead = expected != null && expected.status() == null;
      Verdict verdict = wronglyRead ? Verdict.UNEXPECTED : comparison.verdict();
      String detail =
          wronglyRead ? "the file was read, but should be refused" : comparison.detail();
      rows.add(new ReportRow(file, problem, verdict, detail, run, expected));
    }
    return rows;
  }
}
