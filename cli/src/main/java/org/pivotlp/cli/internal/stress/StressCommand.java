package org.pivotlp.cli.internal.stress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Converters;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.InputFlags;
import org.pivotlp.cli.internal.flags.SolverFlags;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.display.Text;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.input.ProblemReader;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.GlopSolver;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.internal.guard.GuardedSolver;
import org.pivotlp.verification.internal.ortools.IntegerPeer;
import org.pivotlp.verification.internal.stress.FaultFiles;
import org.pivotlp.verification.internal.stress.Finding;
import org.pivotlp.verification.internal.stress.GivenModel;
import org.pivotlp.verification.internal.stress.Grade;
import org.pivotlp.verification.internal.stress.GradeCounts;
import org.pivotlp.verification.internal.stress.KnownAnswer;
import org.pivotlp.verification.internal.stress.ModelSeries;
import org.pivotlp.verification.internal.stress.StressRun;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** {@code pivotlp stress}. */
public final class StressCommand implements Command {
  /** Enough to meet the rare large shapes, which are a few models in a thousand. */
  private static final long DEFAULT_COUNT = 1000;

  /** Shrinking solves hundreds of models for each fault, and many findings share one cause. */
  private static final long DEFAULT_SAVED = 20;

  /** A generated model takes well under a second, so this stops only a solver that cycles. */
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(20);

  /** Flags are read as doubles, which hold every whole number below this. */
  private static final long NUMBER_LIMIT = 1L << 53;

  /** More threads than any machine has cores would only exhaust memory. */
  private static final long MOST_JOBS = 1024;

  private final Solver solver;

  private final SolverFlags solverFlags = SolverFlags.withOneRule();
  private final InputFlags inputFlags = new InputFlags();
  private final Flag<String[]> paths =
      Flag.paths(false, "Models, or folders of them, to shuffle and rescale as well.");
  private final Flag<Long> seed =
      Flag.of("--seed", "S", exactNumber(0), "Chooses the models (default 1).");
  private final Flag<Long> count =
      Flag.of("--count", "N", exactNumber(1), "How many models (default 1000).");
  private final Flag<Long> first =
      Flag.of("--first", "INDEX", exactNumber(0), "Start at this model (default 0).");
  private final Flag<Boolean> everyday =
      Flag.toggle("--everyday", "Use everyday models with everyday flaws, judged by exact proofs.");
  private final Flag<Boolean> rotate =
      Flag.toggle(
          "--rotate", "Go through all algorithms and pricing rules, with and without presolve.");
  private final Flag<Boolean> noReference =
      Flag.toggle("--no-reference", "Do not solve the generated models with GLOP or SCIP as well.");
  private final Flag<Long> jobs =
      Flag.of("--jobs", "N", exactNumber(1), "Models at a time (default 1).");
  private final Flag<String> output =
      Flag.text("--output", "FOLDER", "Where to save faults (default stress-findings).");
  private final Flag<Long> maxSaved =
      Flag.of(
          "--max-saved", "N", exactNumber(0), "The most faults to save and shrink (default 20).");
  private final Flag<Boolean> saveExcused =
      Flag.toggle("--save-excused", "Also save a few answers that are allowed but not exact.");

  public StressCommand(Solver solver) {
    this.solver = solver;
  }

  @Override
  public void declare(CommandSpec spec) {
    Flag.declare(
        spec,
        paths,
        seed,
        count,
        first,
        everyday,
        rotate,
        noReference,
        jobs,
        output,
        maxSaved,
        saveExcused);
    solverFlags.declare(spec);
    inputFlags.declareOptions(spec);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    solverFlags.refuseWithInteger(everyday, "the everyday models have no integer columns");
    Solver reference = solverFlags.integer() ? IntegerPeer.SCIP : new GlopSolver();
    long models = count.orElse(DEFAULT_COUNT);
    long start = first.orElse(0L);
    int threads = (int) Math.min(jobs.orElse(1L), MOST_JOBS);
    long mostSaved = maxSaved.orElse(DEFAULT_SAVED);
    Path folder = folder();
    Options options = solverFlags.silent();
    if (options.timeLimit().isEmpty()) {
      options = options.withTimeLimit(DEFAULT_TIME_LIMIT);
    }
    // The reference also settles the answers of given models.
    if ((!noReference.isSet() || paths.isSet()) && !works(reference, terminal)) {
      return ExitCode.NO_ANSWER;
    }
    List<GivenModel> originals = new ArrayList<>();
    ExitCode code = readOriginals(terminal, reference, options, originals);
    StressRun stressRun =
        new StressRun(
            series(originals),
            new GuardedSolver(solver, terminal),
            noReference.isSet() ? null : new GuardedSolver(reference, terminal),
            options,
            rotate.isSet());
    StressTable table =
        new StressTable(
            terminal, solver.name(), noReference.isSet() ? null : reference.name(), models);
    GradeCounts grades;
    try {
      grades = stressRun.run(start, models, threads, table::showProgress);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return ExitCode.NO_ANSWER;
    }
    table.print(grades, everyday.isSet());
    FaultFiles faultFiles = new FaultFiles(stressRun, folder);
    for (Finding finding : FaultFiles.choose(grades.findings(), mostSaved, saveExcused.isSet())) {
      terminal.print("");
      for (String line : faultFiles.save(finding)) {
        terminal.print(Text.printable(line));
      }
    }
    if (grades.total(true, Grade.WRONG) > 0) {
      return ExitCode.COMPARISON_FAILED;
    }
    return grades.total(true, Grade.NO_ANSWER) > 0 ? code.worse(ExitCode.NO_ANSWER) : code;
  }

  private boolean works(Solver reference, Terminal terminal) {
    try {
      reference.solve(Model.builder().build());
      return true;
    } catch (SolverUnavailableException e) {
      terminal.error("pivotlp stress: " + e.getMessage(), e);
      terminal.warn(
          "Nothing was tested. '--no-reference'"
              + (paths.isSet() ? " without a PATH" : "")
              + " does not need this library.");
      return false;
    }
  }

  private ModelSeries series(List<GivenModel> originals) {
    long chosen = seed.orElse(1L);
    if (solverFlags.integer()) {
      return ModelSeries.integer(chosen, originals);
    }
    return everyday.isSet()
        ? ModelSeries.everyday(chosen, originals)
        : ModelSeries.planted(chosen, originals);
  }

  /** A given model has no planted answer, so it is copied only if both solvers agree on one. */
  private ExitCode readOriginals(
      Terminal terminal, Solver reference, Options options, List<GivenModel> originals) {
    ProblemReader reader = inputFlags.reader(terminal, solverFlags.integerColumns());
    ExitCode code = ExitCode.ANSWERED;
    for (Input input : InputFlags.find(paths.texts())) {
      try {
        for (Problem problem : reader.read(input)) {
          Model model = reader.modelOf(problem);
          Solution ours = new GuardedSolver(solver, terminal).solve(model, options);
          Solution theirs = new GuardedSolver(reference, terminal).solve(model, options);
          if (theirs.status().isAnswer()
              && KnownAnswer.of(theirs).gradeLoosely(ours, options) == Grade.RIGHT) {
            // The reference's objective has too few right digits to judge ours by.
            KnownAnswer answer =
                options.integer()
                    ? KnownAnswer.of(ours)
                    : KnownAnswer.prove(model, ours, options.timeLimit())
                        .orElse(KnownAnswer.of(ours));
            originals.add(new GivenModel(model, answer));
            continue;
          }
          terminal.warn(
              "%s: '%s' is left out: %s says %s and %s says %s"
                  .formatted(
                      input.name(), problem.id(), solver.name(), ours, reference.name(), theirs));
          boolean mismatch = ours.status().isAnswer() && theirs.status().isAnswer();
          code = code.worse(mismatch ? ExitCode.COMPARISON_FAILED : ExitCode.NO_ANSWER);
        }
      } catch (ReadException e) {
        reader.explain(e);
        code = code.worse(ExitCode.BAD_INPUT);
      }
    }
    return inputFlags.finish(reader, terminal, code);
  }

  /** Refuses now a folder that could not be made after a long run. */
  private Path folder() {
    Path folder = Path.of(output.orElse("stress-findings"));
    Path existing = folder.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing == null || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new UsageException("--output: cannot write into '" + folder + "'");
    }
    return folder;
  }

  private static Function<String, Long> exactNumber(long least) {
    return text -> {
      long number = Converters.wholeNumber(least).apply(text);
      if (number >= NUMBER_LIMIT) {
        throw new TypeConversionException("takes a number below " + NUMBER_LIMIT);
      }
      return number;
    };
  }
}
