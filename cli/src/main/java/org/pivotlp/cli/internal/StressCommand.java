package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.GlopSolver;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.internal.stress.Answer;
import org.pivotlp.verification.internal.stress.Evidence;
import org.pivotlp.verification.internal.stress.Finding;
import org.pivotlp.verification.internal.stress.Grade;
import org.pivotlp.verification.internal.stress.Hunt;
import org.pivotlp.verification.internal.stress.Original;
import org.pivotlp.verification.internal.stress.Specimens;
import org.pivotlp.verification.internal.stress.Tally;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code pivotlp stress}. */
final class StressCommand implements Command {
  private static final long DEFAULT_COUNT = 1000;
  private static final long DEFAULT_SAVED = 20;

  /** A generated model takes well under a second, so this stops only a solver that cycles. */
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(20);

  /** Flags are read as doubles, which hold every whole number below this. */
  private static final long NUMBER_LIMIT = 1L << 53;

  /** More threads than any machine has cores would only exhaust memory. */
  private static final long MOST_JOBS = 1024;

  private final Solver solver;
  private final Solver reference = new GlopSolver();
  private final SolverFlags solverFlags = SolverFlags.withOneRule();
  private final InputFlags inputFlags = new InputFlags();
  private final PositionalParamSpec paths =
      PositionalParamSpec.builder()
          .type(String[].class)
          .arity("0..*")
          .paramLabel("PATH")
          .description("Models, or folders of them, to shuffle and rescale as well.")
          .build();
  private final OptionSpec seed = Flags.valued("--seed", "S", "Chooses the models (default 1).");
  private final OptionSpec count = Flags.valued("--count", "N", "How many models (default 1000).");
  private final OptionSpec first =
      Flags.valued("--first", "INDEX", "Start at this model (default 0).");
  private final OptionSpec rotate =
      Flags.toggle(
          "--rotate", "Go through all algorithms and pricing rules, with and without presolve.");
  private final OptionSpec jobs = Flags.valued("--jobs", "N", "Models at a time (default 1).");
  private final OptionSpec output =
      Flags.valued("--output", "FOLDER", "Where to save faults (default stress-findings).");
  private final OptionSpec maxSaved =
      Flags.valued("--max-saved", "N", "The most faults to save and shrink (default 20).");

  StressCommand(Solver solver) {
    this.solver = solver;
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(paths).addOption(seed).addOption(count).addOption(first).addOption(rotate);
    spec.addOption(jobs).addOption(output).addOption(maxSaved);
    solverFlags.declare(spec);
    inputFlags.declareOptions(spec);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    long seedValue = number(seed, 0, 1);
    long models = number(count, 1, DEFAULT_COUNT);
    long start = number(first, 0, 0);
    int threads = (int) Math.min(number(jobs, 1, 1), MOST_JOBS);
    long mostSaved = number(maxSaved, 0, DEFAULT_SAVED);
    Path folder = folder();
    Options options = solverFlags.silent();
    if (options.timeLimit().isEmpty()) {
      options = options.withTimeLimit(DEFAULT_TIME_LIMIT);
    }
    try {
      reference.solve(Model.builder().build());
    } catch (SolverUnavailableException e) {
      terminal.error("pivotlp stress: " + e.getMessage(), e);
      return ExitCode.NO_ANSWER;
    }
    List<Original> originals = new ArrayList<>();
    ExitCode code = readOriginals(terminal, options, originals);
    Hunt hunt =
        new Hunt(
            new Specimens(seedValue, originals),
            new GuardedSolver(solver, terminal),
            new GuardedSolver(reference, terminal),
            options,
            Flags.isSet(rotate));
    StressTable table = new StressTable(terminal, solver.name(), reference.name(), models);
    Tally tally;
    try {
      tally = hunt.run(start, models, threads, table::showProgress);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return ExitCode.NO_ANSWER;
    }
    table.print(tally);
    Evidence evidence = new Evidence(hunt, folder);
    for (Finding finding : Evidence.choose(tally.findings(), mostSaved)) {
      terminal.print("");
      for (String line : evidence.save(finding)) {
        terminal.print(Text.printable(line));
      }
    }
    if (tally.total(true, Grade.WRONG) > 0) {
      return ExitCode.COMPARISON_FAILED;
    }
    return tally.total(true, Grade.NO_ANSWER) > 0 ? code.worse(ExitCode.NO_ANSWER) : code;
  }

  /** A given model has no planted answer, so it is copied only if both solvers agree on one. */
  private ExitCode readOriginals(Terminal terminal, Options options, List<Original> originals) {
    ProblemReader reader = inputFlags.reader(terminal);
    ExitCode code = ExitCode.ANSWERED;
    for (Input input : InputFinder.find(Flags.texts(paths))) {
      try {
        for (Problem problem : reader.read(input)) {
          Model model = reader.modelOf(problem);
          Solution ours = new GuardedSolver(solver, terminal).solve(model, options);
          Solution theirs = new GuardedSolver(reference, terminal).solve(model, options);
          if (theirs.status().isAnswer() && Answer.of(theirs).grade(ours) == Grade.RIGHT) {
            originals.add(new Original(model, Answer.of(theirs)));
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
    return reader.finish(code);
  }

  /** Refuses now a folder that could not be made after a long run. */
  private Path folder() {
    Path folder = Path.of(Objects.requireNonNullElse(Flags.text(output), "stress-findings"));
    Path existing = folder.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing == null || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new UsageException("--output: cannot write into '" + folder + "'");
    }
    return folder;
  }

  private static long number(OptionSpec flag, long least, long otherwise) {
    long number = Flags.isSet(flag) ? Flags.wholeNumber(flag, least) : otherwise;
    if (number >= NUMBER_LIMIT) {
      throw new UsageException(flag.longestName() + " takes a number below " + NUMBER_LIMIT);
    }
    return number;
  }
}
