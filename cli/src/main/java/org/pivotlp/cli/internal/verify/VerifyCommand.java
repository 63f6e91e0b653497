package org.pivotlp.cli.internal.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.OrderlyShutdown;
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
import org.pivotlp.verification.internal.PeerOptions;
import org.pivotlp.verification.internal.Shard;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.baseline.Baseline;
import org.pivotlp.verification.internal.batch.Corpus;
import org.pivotlp.verification.internal.batch.FileVerifier;
import org.pivotlp.verification.internal.batch.ReportFiles;
import org.pivotlp.verification.internal.batch.VerifyBatch;
import org.pivotlp.verification.internal.guard.CrashRecord;
import org.pivotlp.verification.internal.guard.GuardedSolver;
import org.pivotlp.verification.internal.guard.WaitingTimes;
import org.pivotlp.verification.internal.guard.WatchedSolver;
import org.pivotlp.verification.internal.ortools.IntegerPeer;
import org.pivotlp.verification.internal.report.Report;
import org.pivotlp.verification.internal.report.ReportRow;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** {@code pivotlp verify}. */
public final class VerifyCommand implements Command {
  /** Ample for loading a native library, which is all that the trial solve is about. */
  private static final Duration TRIAL_LIMIT = Duration.ofSeconds(10);

  private final Solver defaultSolver;
  private final WaitingTimes waitingTimes;
  private final InputFlags inputFlags = new InputFlags();
  private final SolverFlags solverFlags = SolverFlags.withSeveralRules();
  private final Flag<String> solverName =
      Flag.text("--solver", "NAME", "The solver under test (default pivotlp).");
  private final Flag<String> referenceName =
      Flag.text(
          "--reference",
          "NAME",
          "glop (the default), clp, highs or a plug-in. With --integer: scip, cbc or highs.");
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
    this(defaultSolver, WaitingTimes.USUAL);
  }

  VerifyCommand(Solver defaultSolver, WaitingTimes waitingTimes) {
    this.defaultSolver = defaultSolver;
    this.waitingTimes = waitingTimes;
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
    solverFlags.refuseWithInteger(exact, "a search leaves no proof that could be checked");
    solverFlags.refuseWithInteger(referenceReads, "the second reading is of the relaxation only");
    boolean integer = solverFlags.integer();
    double gap = tolerance.orElse(PeerOptions.defaultTolerance(solverFlags.silent()));
    long jobCount = jobs.orElse(1L);
    Shard part = shard.orElse(Shard.ALL);
    if (solverName.isSet() || referenceName.isSet() || integer) {
      terminal.reserveOutput();
    }
    Solver solver = SolverChoice.of(solverName, defaultSolver, integer);
    Solver reference =
        SolverChoice.of(referenceName, integer ? IntegerPeer.SCIP : new GlopSolver(), integer);
    ProblemReader reader = inputFlags.reader(terminal, solverFlags.integerColumns());
    List<Input> named = inputFlags.inputs();
    if (referenceReads.isSet()
        && named.stream().anyMatch(input -> input.name().equals(InputFinder.STANDARD_INPUT))) {
      throw new UsageException(
          "--reference-reads needs files: standard input can be read only once");
    }
    Corpus corpus = new Corpus(named, part, integer);
    List<Input> inputs = corpus.inShard();
    Baseline earlier = baseline(corpus, gap);
    ProgressBar bar = new ProgressBar(terminal, inputs.size());
    List<Options> variants = solverFlags.variants(terminal).stream().map(bar::attachTo).toList();
    Options first = variants.get(0);
    OrderlyShutdown shutdown = OrderlyShutdown.begin();
    try {
      if (!works(reference, first, terminal)
          || (solverName.isSet() && !works(solver, first, terminal))
          || (referenceReads.isSet() && !works(new GlopSolver(), first, terminal))) {
        return ExitCode.NO_ANSWER;
      }
      Solver tested = new WatchedSolver(solver, terminal, waitingTimes);
      Solver trusted = new WatchedSolver(reference, terminal, waitingTimes);
      Verifier verifier =
          new Verifier(tested, trusted, Judge.withTolerance(gap), variants, exact.isSet());
      FileVerifier files = new FileVerifier(reader, corpus, verifier, referenceReads.isSet());
      ReportFiles reports = reports(new Destinations(corpus.all(), terminal.input()));
      VerifyBatch batch =
          new VerifyBatch(files, earlier, reports, screen(terminal, tested, trusted), bar);
      ExitCode code =
          switch (batch.run(inputs, jobCount)) {
            case PASSED -> ExitCode.ANSWERED;
            case NO_ANSWER -> ExitCode.NO_ANSWER;
            case READ_ERROR -> ExitCode.BAD_INPUT;
            case FAILED -> ExitCode.COMPARISON_FAILED;
          };
      reports.notes().forEach(terminal::warn);
      // Another shard may hold the wanted problem, and so may a file that was not reached.
      boolean sawAll = part.count() == 1 && !Thread.currentThread().isInterrupted();
      return sawAll ? inputFlags.finish(reader, terminal, code) : code;
    } finally {
      shutdown.end();
    }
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

  /**
   * Tries a solver on an empty model. Only its own word that it cannot run here counts against it;
   * after any other failure the real models will tell.
   */
  private boolean works(Solver solver, Options options, Terminal terminal) {
    CrashRecord crashes = new CrashRecord();
    Duration limit =
        options.timeLimit().filter(time -> time.compareTo(TRIAL_LIMIT) < 0).orElse(TRIAL_LIMIT);
    Solver safe =
        WaitingTimes.isPlugIn(solver)
            ? new WatchedSolver(solver, crashes, waitingTimes)
            : new GuardedSolver(solver, crashes);
    safe.solve(Model.builder().build(), Options.defaults().withTimeLimit(limit));
    if (crashes.first() instanceof SolverUnavailableException e) {
      terminal.error("pivotlp verify: " + e.getMessage(), e);
      terminal.warn("Nothing was verified. 'pivotlp solve' does not need this library.");
      return false;
    }
    return true;
  }

  private Report screen(Terminal terminal, Solver solver, Solver reference) {
    if (!json.isSet()) {
      return new VerdictTable(terminal, solver.name(), reference.name());
    }
    return new Report() {
      @Override
      public void add(ReportRow row) throws IOException {
        terminal.print(VerdictJson.of(row, solverFlags.integer()));
      }

      @Override
      public void finish() {}
    };
  }
}
