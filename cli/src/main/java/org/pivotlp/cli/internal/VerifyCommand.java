package org.pivotlp.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.GlopSolver;
import org.pivotlp.verification.Judge;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.expected.Expected;
import org.pivotlp.verification.internal.report.Report;
import org.pivotlp.verification.internal.report.ReportRow;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code pivotlp verify}. */
final class VerifyCommand implements Command {
  private final Solver solver;
  private final Solver reference = new GlopSolver();
  private final InputFlags inputFlags = new InputFlags();
  private final SolverFlags solverFlags = SolverFlags.withSeveralRules();
  private final OptionSpec tolerance =
      Flags.valued(
          "--tolerance", "GAP", "The relative gap between objectives that match (default 1e-7).");
  private final OptionSpec report =
      Flags.repeatable("--report", "FILE.csv", "Write every verdict to this file too.");
  private final OptionSpec json = Flags.toggle("--json", "Print one JSON object per verdict.");

  VerifyCommand(Solver solver) {
    this.solver = solver;
  }

  @Override
  public void declare(CommandSpec spec) {
    solverFlags.declare(spec);
    inputFlags.declare(spec);
    spec.addOption(tolerance).addOption(report).addOption(json);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    List<Options> variants = solverFlags.variants(terminal);
    Judge judge =
        Flags.isSet(tolerance) ? Judge.withTolerance(Flags.amount(tolerance)) : Judge.standard();
    ProblemReader reader = inputFlags.reader(terminal);
    List<Input> inputs = inputFlags.inputs();
    PublishedAnswers published = new PublishedAnswers(inputs);
    if (!referenceWorks(terminal)) {
      return ExitCode.NO_ANSWER;
    }
    Verifier verifier =
        new Verifier(
            new GuardedSolver(solver, terminal),
            new GuardedSolver(reference, terminal),
            judge,
            variants);
    List<Report> reports = List.of(new ReportFiles(Flags.texts(report)), screen(terminal));
    Batch batch = new Batch(reader, published, verifier, reports);
    for (Input input : published.withListedFiles(inputs)) {
      batch.verify(input);
    }
    for (Report each : reports) {
      each.finish();
    }
    return reader.finish(batch.code);
  }

  private boolean referenceWorks(Terminal terminal) {
    try {
      reference.solve(Model.builder().build());
      return true;
    } catch (SolverUnavailableException e) {
      terminal.error("pivotlp verify: " + e.getMessage(), e);
      terminal.warn("Nothing was verified. 'pivotlp solve' does not need this library.");
      return false;
    }
  }

  private Report screen(Terminal terminal) {
    if (!Flags.isSet(json)) {
      return new VerdictTable(terminal, solver.name(), reference.name());
    }
    return new Report() {
      @Override
      public void add(ReportRow row) throws IOException {
        terminal.print(JsonLines.verified(row));
      }

      @Override
      public void finish() {}
    };
  }

  /** Takes each file to its verdicts, and those to the reports and the exit code. */
  private static final class Batch {
    private final ProblemReader reader;
    private final PublishedAnswers published;
    private final Verifier verifier;
    private final List<Report> reports;
    private ExitCode code = ExitCode.ANSWERED;

    Batch(
        ProblemReader reader, PublishedAnswers published, Verifier verifier, List<Report> reports) {
      this.reader = reader;
      this.published = published;
      this.verifier = verifier;
      this.reports = reports;
    }

    void verify(Input input) throws IOException {
      List<Problem> problems = new ArrayList<>();
      try {
        problems.addAll(reader.read(input));
      } catch (ReadException e) {
        publish(unread(input, e));
      }
      Map<String, Integer> timesSeen = new HashMap<>();
      for (Problem problem : problems) {
        Model model = reader.modelOf(problem);
        int repeat = timesSeen.merge(problem.id(), 1, Integer::sum) - 1;
        // What was published for one sense says nothing about the other.
        Expected expected =
            model.sense() == problem.model().sense()
                ? published.find(input, problem.id(), repeat)
                : null;
        for (ReportRow row : verifier.verify(input.name(), problem.id(), model, expected)) {
          publish(row);
        }
      }
    }

    private ReportRow unread(Input input, ReadException failure) {
      Diagnostic fault = failure.diagnostic();
      String detail = (fault.line() > 0 ? "line " + fault.line() + ": " : "") + fault.message();
      // With a cause, the file could not be opened or the reader crashed: that is no refusal.
      if (published.isRefused(input) && failure.getCause() == null) {
        Expected refusal = new Expected("", null, Double.NaN);
        return new ReportRow(input.name(), "", Verdict.RIGHTLY_REFUSED, detail, null, refusal);
      }
      reader.explain(failure);
      return new ReportRow(input.name(), "", Verdict.READ_ERROR, detail, null, null);
    }

    private void publish(ReportRow row) throws IOException {
      for (Report report : reports) {
        report.add(row);
      }
      code =
          code.worse(
              switch (row.verdict()) {
                case MATCH, RIGHTLY_REFUSED -> ExitCode.ANSWERED;
                case MISMATCH, UNEXPECTED -> ExitCode.COMPARISON_FAILED;
                case READ_ERROR -> ExitCode.BAD_INPUT;
                case NO_ANSWER, REFERENCE_FAILED -> ExitCode.NO_ANSWER;
              });
    }
  }
}
