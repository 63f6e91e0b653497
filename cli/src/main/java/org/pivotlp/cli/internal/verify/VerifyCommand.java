package org.pivotlp.cli.internal.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Converters;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.InputFlags;
import org.pivotlp.cli.internal.flags.SolverFlags;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.display.FileErrors;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.input.InputFinder;
import org.pivotlp.formats.input.ProblemReader;
import org.pivotlp.formats.output.Destinations;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.GlopSolver;
import org.pivotlp.verification.Judge;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.internal.Shard;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.baseline.Baseline;
import org.pivotlp.verification.internal.batch.Corpus;
import org.pivotlp.verification.internal.batch.FileVerifier;
import org.pivotlp.verification.internal.batch.ReportFiles;
import org.pivotlp.verification.internal.batch.VerifyBatch;
import org.pivotlp.verification.internal.guard.GuardedSolver;
import org.pivotlp.verification.internal.report.Report;
import org.pivotlp.verification.internal.report.ReportRow;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** {@code pivotlp verify}. */
public final class VerifyCommand implements Command {
  private final Solver defaultSolver;
  private final InputFlags inputFlags = new InputFlags();
  private final SolverFlags solverFlags = SolverFlags.withSeveralRules();
  private final Flag<String> solverName =
      Flag.text("--solver", "NAME", "The solver under test (default pivotlp).");
  private final Flag<String> referenceName =
      Flag.text(
          "--reference", "NAME", "glop (the default), clp, highs or another on the class path.");
  private final Flag<Boolean> referenceReads =
      Flag.toggle("--reference-reads", "Have OR-Tools parse MPS files for the reference.");
  private final Flag<Boolean> exact =
      Flag.toggle("--exact", "Prove every answer in rational arithmetic.");
  private final Flag<Double> tolerance =
      Flag.of(
          "--tolerance",
          "GAP",
          Converters.amount(),
          "The relative gap between objectives that match (default 1e-7).");
  private final Flag<String[]> report =
      Flag.repeatable(
          "--report", "FILE", "Write a .csv, JUnit .xml or .html report; may be repeated.");
  private final Flag<String[]> baseline =
      Flag.repeatable(
          "--baseline", "FILE.csv", "Compare with this earlier report; may be repeated.");
  private final Flag<Long> jobs =
      Flag.of(
          "--jobs",
          "N",
          Converters.wholeNumber(1),
          "Verify this many files at a time (default 1).");
  private final Flag<Shard> shard =
      Flag.of(
          "--shard",
          "K/N",
          VerifyCommand::parseShard,
          "Take only part K of the files, from 1 to N.");
  private final Flag<Boolean> json = Flag.toggle("--json", "Print one JSON object per verdict.");

  public VerifyCommand(Solver defaultSolver) {
    this.defaultSolver = defaultSolver;
  }

  @Override
  public void declare(CommandSpec spec) {
    solverFlags.declare(spec);
    inputFlags.declare(spec);
    Flag.declare(
        spec,
        solverName,
        referenceName,
        referenceReads,
        exact,
        tolerance,
        report,
        baseline,
        jobs,
        shard,
        json);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    double gap = tolerance.orElse(Judge.DEFAULT_TOLERANCE);
    long jobCount = jobs.orElse(1L);
    Shard part = shard.orElse(Shard.ALL);
    Solver solver = SolverChoice.of(solverName, defaultSolver);
    Solver reference = SolverChoice.of(referenceName, new GlopSolver());
    ProblemReader reader = inputFlags.reader(terminal);
    List<Input> named = inputFlags.inputs();
    if (referenceReads.isSet()
        && named.stream().anyMatch(input -> input.name().equals(InputFinder.STANDARD_INPUT))) {
      throw new UsageException(
          "--reference-reads needs files: standard input can be read only once");
    }
    Corpus corpus = new Corpus(named, part);
    List<Input> inputs = corpus.inShard();
    Baseline earlier = baseline(corpus, gap);
    ProgressBar bar = new ProgressBar(terminal, inputs.size());
    List<Options> variants = solverFlags.variants(terminal).stream().map(bar::attachTo).toList();
    if (solverName.isSet() || referenceName.isSet()) {
      terminal.reserveOutput();
    }
    if (!works(reference, terminal)
        || (solverName.isSet() && !works(solver, terminal))
        || (referenceReads.isSet() && !works(new GlopSolver(), terminal))) {
      return ExitCode.NO_ANSWER;
    }
    Verifier verifier =
        new Verifier(
            new GuardedSolver(solver, terminal),
            new GuardedSolver(reference, terminal),
            Judge.withTolerance(gap),
            variants,
            exact.isSet());
    FileVerifier files = new FileVerifier(reader, corpus, verifier, referenceReads.isSet());
    ReportFiles reports = reports(new Destinations(corpus.all(), terminal.input()));
    VerifyBatch batch =
        new VerifyBatch(files, earlier, reports, screen(terminal, solver, reference), bar);
    ExitCode code =
        switch (batch.run(inputs, jobCount)) {
          case PASSED -> ExitCode.ANSWERED;
          case NO_ANSWER -> ExitCode.NO_ANSWER;
          case READ_ERROR -> ExitCode.BAD_INPUT;
          case FAILED -> ExitCode.COMPARISON_FAILED;
        };
    reports.notes().forEach(terminal::warn);
    // Another shard may hold the wanted problem.
    return part.count() > 1 ? code : inputFlags.finish(reader, terminal, code);
  }

  private static Shard parseShard(String text) {
    try {
      return Shard.parse(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private ReportFiles reports(Destinations destinations) throws IOException {
    try {
      return new ReportFiles(report.texts(), baseline.texts(), destinations);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--report " + e.getMessage());
    }
  }

  private @Nullable Baseline baseline(Corpus corpus, double gap) throws IOException {
    if (!baseline.isSet()) {
      return null;
    }
    Map<String, byte[]> contents = new LinkedHashMap<>();
    for (String name : baseline.texts()) {
      try {
        contents.put(name, Files.readAllBytes(Path.of(name)));
      } catch (InvalidPathException e) {
        throw new UsageException("--baseline " + name + ": not a valid path: " + e.getReason());
      } catch (IOException e) {
        throw new IOException(name + ": cannot read the baseline: " + FileErrors.reason(e), e);
      }
    }
    return corpus.baseline(contents, gap, inputFlags.wantedProblem());
  }

  private static boolean works(Solver solver, Terminal terminal) {
    try {
      solver.solve(Model.builder().build());
      return true;
    } catch (SolverUnavailableException e) {
      terminal.error("pivotlp verify: " + e.getMessage(), e);
      terminal.warn("Nothing was verified. 'pivotlp solve' does not need this library.");
      return false;
    } catch (RuntimeException e) {
      // It runs, though not on an empty model; the real ones will tell.
      terminal.trace(e);
      return true;
    }
  }

  private Report screen(Terminal terminal, Solver solver, Solver reference) {
    if (!json.isSet()) {
      return new VerdictTable(terminal, solver.name(), reference.name());
    }
    return new Report() {
      @Override
      public void add(ReportRow row) throws IOException {
        terminal.print(VerdictJson.of(row));
      }

      @Override
      public void finish() {}
    };
  }
}
