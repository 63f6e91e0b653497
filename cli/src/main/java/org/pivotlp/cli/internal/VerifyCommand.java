package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.GlopSolver;
import org.pivotlp.verification.Judge;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.internal.Shard;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.baseline.Baseline;
import org.pivotlp.verification.internal.report.Report;
import org.pivotlp.verification.internal.report.ReportRow;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code pivotlp verify}. */
final class VerifyCommand implements Command {
  private final Solver defaultSolver;
  private final InputFlags inputFlags = new InputFlags();
  private final SolverFlags solverFlags = SolverFlags.withSeveralRules();
  private final OptionSpec solverName =
      Flags.valued("--solver", "NAME", "The solver under test (default pivotlp).");
  private final OptionSpec referenceName =
      Flags.valued(
          "--reference", "NAME", "glop (the default), clp, highs or another on the class path.");
  private final OptionSpec referenceReads =
      Flags.toggle("--reference-reads", "Have OR-Tools parse MPS files for the reference.");
  private final OptionSpec exact =
      Flags.toggle("--exact", "Prove every answer in rational arithmetic.");
  private final OptionSpec tolerance =
      Flags.valued(
          "--tolerance", "GAP", "The relative gap between objectives that match (default 1e-7).");
  private final OptionSpec report =
      Flags.repeatable(
          "--report", "FILE", "Write a .csv, JUnit .xml or .html report; may be repeated.");
  private final OptionSpec baseline =
      Flags.repeatable(
          "--baseline", "FILE.csv", "Compare with this earlier report; may be repeated.");
  private final OptionSpec jobs =
      Flags.valued("--jobs", "N", "Verify this many files at a time (default 1).");
  private final OptionSpec shard =
      Flags.valued("--shard", "K/N", "Take only part K of the files, from 1 to N.");
  private final OptionSpec json = Flags.toggle("--json", "Print one JSON object per verdict.");

  VerifyCommand(Solver defaultSolver) {
    this.defaultSolver = defaultSolver;
  }

  @Override
  public void declare(CommandSpec spec) {
    solverFlags.declare(spec);
    inputFlags.declare(spec);
    List.of(
            solverName,
            referenceName,
            referenceReads,
            exact,
            tolerance,
            report,
            baseline,
            jobs,
            shard,
            json)
        .forEach(spec::addOption);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    double gap = Flags.isSet(tolerance) ? Flags.amount(tolerance) : Judge.DEFAULT_TOLERANCE;
    long jobCount = Flags.isSet(jobs) ? Flags.wholeNumber(jobs, 1) : 1;
    Shard part = shard();
    Solver solver = SolverChoice.of(solverName, defaultSolver);
    Solver reference = SolverChoice.of(referenceName, new GlopSolver());
    ProblemReader reader = inputFlags.reader(terminal);
    List<Input> named = inputFlags.inputs();
    if (Flags.isSet(referenceReads)
        && named.stream().anyMatch(input -> input.name().equals(InputFinder.STANDARD_INPUT))) {
      throw new UsageException(
          "--reference-reads needs files: standard input can be read only once");
    }
    PublishedAnswers published = new PublishedAnswers(named);
    List<Input> corpus = published.withListedFiles(named);
    List<Input> inputs = corpus.stream().filter(input -> holds(part, input)).toList();
    Baseline earlier = baseline(corpus, part, gap);
    ProgressBar bar = new ProgressBar(terminal, inputs.size());
    List<Options> variants = solverFlags.variants(terminal).stream().map(bar::attachTo).toList();
    if (Flags.isSet(solverName) || Flags.isSet(referenceName)) {
      terminal.reserveOutput();
    }
    if (!works(reference, terminal)
        || (Flags.isSet(solverName) && !works(solver, terminal))
        || (Flags.isSet(referenceReads) && !works(new GlopSolver(), terminal))) {
      return ExitCode.NO_ANSWER;
    }
    Verifier verifier =
        new Verifier(
            new GuardedSolver(solver, terminal),
            new GuardedSolver(reference, terminal),
            Judge.withTolerance(gap),
            variants,
            Flags.isSet(exact));
    FileVerifier files = new FileVerifier(reader, published, verifier, Flags.isSet(referenceReads));
    ReportFiles reports =
        new ReportFiles(
            Flags.texts(report), Flags.texts(baseline), new Destinations(corpus, terminal));
    VerifyBatch batch =
        new VerifyBatch(files, earlier, reports, screen(terminal, solver, reference), bar);
    ExitCode code = batch.run(inputs, jobCount);
    reports.notes().forEach(terminal::warn);
    // Another shard may hold the wanted problem.
    return part.count() > 1 ? code : reader.finish(code);
  }

  private Shard shard() {
    String text = Flags.text(shard);
    try {
      return text == null ? Shard.ALL : Shard.parse(text);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--shard " + e.getMessage());
    }
  }

  /** A path that is at fault goes to every shard, so that a mistyped folder passes in none. */
  private static boolean holds(Shard part, Input input) {
    Path path = input.path();
    if (path == null) {
      return input.fault() != null || part.holds(input.name());
    }
    Path folder = input.folder();
    return !Files.exists(path)
        || part.holds(
            String.valueOf(folder == null ? path.getFileName() : folder.relativize(path)));
  }

  private @Nullable Baseline baseline(List<Input> corpus, Shard part, double gap)
      throws IOException {
    if (!Flags.isSet(baseline)) {
      return null;
    }
    Map<String, byte[]> contents = new LinkedHashMap<>();
    for (String name : Flags.texts(baseline)) {
      try {
        contents.put(name, Files.readAllBytes(Path.of(name)));
      } catch (InvalidPathException e) {
        throw new UsageException("--baseline " + name + ": not a valid path: " + e.getReason());
      } catch (IOException e) {
        throw new IOException(name + ": cannot read the baseline: " + Failures.reason(e), e);
      }
    }
    Baseline earlier = new Baseline(contents, corpus.stream().map(Input::name).toList(), gap);
    corpus.stream()
        .filter(input -> !holds(part, input))
        .map(Input::name)
        .forEach(earlier::excuseFile);
    String wanted = inputFlags.wantedProblem();
    if (wanted != null) {
      earlier.excuseAllBut(wanted);
    }
    return earlier;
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
    if (!Flags.isSet(json)) {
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
