package org.pivotlp.cli.internal.solve;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlp.ExactProof;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.OrderlyShutdown;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.InputFlags;
import org.pivotlp.cli.internal.flags.SolverFlags;
import org.pivotlp.cli.internal.terminal.SolveLog;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.input.ProblemReader;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.program.Deadline;
import org.pivotlp.verification.internal.guard.GuardedSolver;
import picocli.CommandLine.Model.CommandSpec;

/** {@code pivotlp solve}. Nothing on this path may load OR-Tools. */
public final class SolveCommand implements Command {
  private final Solver solver;
  private final InputFlags inputFlags = new InputFlags();
  private final SolverFlags solverFlags = SolverFlags.withOneRule();
  private final SolveFiles files = new SolveFiles();
  private final Flag<Boolean> json = Flag.toggle("--json", "Print one JSON object per problem.");
  private final Flag<Boolean> values =
      Flag.toggle("--values", "Print the value of every column, also in --json.");
  private final Flag<Boolean> log =
      Flag.toggle("--log", "Tell on standard error what the solver does, and why.");
  private final Flag<Boolean> exact =
      Flag.toggle("--exact", "Prove the answer in rational arithmetic, within the time limit.");
  private final Flag<Boolean> ranging =
      Flag.toggle("--ranging", "Print how far each cost and right side may move.");

  /** Adds the command's own stages to the solver's log, if there is one. */
  private record Stages(@Nullable SolveLog solveLog, Deadline clock) {
    void log(Supplier<String> line) {
      if (solveLog != null) {
        solveLog.log(line.get(), clock.seconds());
      }
    }
  }

  public SolveCommand(Solver solver) {
    this.solver = solver;
  }

  @Override
  public void declare(CommandSpec spec) {
    solverFlags.declare(spec);
    inputFlags.declare(spec);
    files.declare(spec);
    Flag.declare(spec, ranging, exact, values, log, json);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    Options options = solverFlags.variants(terminal).get(0);
    solverFlags.refuseWithInteger(
        ranging, "ranges come from a basis, and an integer answer has none");
    solverFlags.refuseWithInteger(
        exact, "the search runs in floating point, and leaves no proof to check");
    files.refuseUnsuited(solverFlags);
    SolvePrinter printer =
        new SolvePrinter(
            terminal,
            new SolvePrinter.Request(
                output(), values.isSet(), options.integer(), files.wantsConflict()));
    ProblemReader reader = inputFlags.reader(terminal, solverFlags.integerColumns());
    List<Input> inputs = inputFlags.inputs();
    files.check(inputs, terminal);

    ExitCode code = ExitCode.ANSWERED;
    for (Input input : inputs) {
      try {
        List<Problem> problems = reader.read(input);
        boolean alone = inputs.size() == 1 && problems.size() == 1;
        for (Problem problem : problems) {
          OrderlyShutdown shutdown = OrderlyShutdown.begin();
          try {
            code =
                code.worse(
                    files.claim(input, problem, problems.size())
                        ? solve(terminal, printer, reader, input, problem, options, alone)
                        : ExitCode.BAD_INPUT);
          } finally {
            shutdown.end();
          }
          if (OrderlyShutdown.isUnderWay() || Thread.currentThread().isInterrupted()) {
            return code.worse(ExitCode.NO_ANSWER);
          }
        }
      } catch (ReadException e) {
        reader.explain(e);
        code = code.worse(refuse(printer, input, e.diagnostic()));
      }
    }
    printer.finish();
    return inputFlags.finish(reader, terminal, code);
  }

  private SolvePrinter.Output output() {
    if (!files.printsSolution()) {
      return json.isSet() ? SolvePrinter.Output.JSON : SolvePrinter.Output.TEXT;
    }
    if (json.isSet()) {
      throw new UsageException(
          "--solution - and --json both need standard output; --json --values has the values too");
    }
    return SolvePrinter.Output.SOLUTION;
  }

  private ExitCode solve(
      Terminal terminal,
      SolvePrinter printer,
      ProblemReader reader,
      Input input,
      Problem problem,
      Options options,
      boolean alone)
      throws IOException {
    Model model = reader.modelOf(problem);
    Options start;
    try {
      start = files.withStart(options, model);
    } catch (ReadException e) {
      reader.explain(e);
      return refuse(printer, input, Diagnostic.ofFile(input.name(), e.diagnostic().toString()));
    }
    Deadline deadline = Deadline.of(options.timeLimit());
    SolveLog solveLog =
        log.isSet() ? new SolveLog(terminal, options.listener().orElse(null)) : null;
    if (solveLog != null) {
      String title = SolutionText.title(input.name(), problem.id());
      solveLog.log("Solving " + title + ": " + SolutionText.size(model), 0);
      start = start.withListener(solveLog);
    }
    Stages stages = new Stages(solveLog, deadline);
    Solution found = new GuardedSolver(solver, terminal).solve(model, start);
    stages.log(() -> "Done: " + SolutionText.outcome(found));
    ExactProof proof = null;
    if (exact.isSet()) {
      stages.log(() -> "Proving the answer in rational arithmetic");
      proof = ExactStep.prove(found, options);
    }
    Solution solution = proof == null ? found : proof.solution();
    Solution basic =
        solution.basis().isEmpty() && solution.status() == found.status() ? found : solution;

    // The files come first, so that a closed pipe cannot lose them.
    ExitCode code = files.writeSolution(solution).worse(files.writeBasis(basic, input, terminal));
    SolveAnalysis analysis = new SolveAnalysis(basic, input, terminal);
    if (ranging.isSet()) {
      stages.log(() -> "Finding the ranges");
      code = code.worse(analysis.findRanges(deadline));
    }
    if (files.wantsConflict()) {
      stages.log(() -> "Looking for a conflict");
      code = code.worse(analysis.findConflict(options, deadline));
      code = code.worse(files.writeConflict(analysis.conflict(), input, terminal));
    }
    printer.print(
        new SolvePrinter.Result(input.name(), problem.id(), found, proof, analysis), alone);
    return code.worse(
        proof == null
            ? conclude(terminal, input, solution)
            : ExactStep.conclude(terminal, input, found, proof));
  }

  private ExitCode refuse(SolvePrinter printer, Input input, Diagnostic fault) throws IOException {
    files.warnIfStale();
    printer.printUnread(input.name(), fault);
    return ExitCode.BAD_INPUT;
  }

  private static ExitCode conclude(Terminal terminal, Input input, Solution solution) {
    if (solution.status().isAnswer()) {
      return ExitCode.ANSWERED;
    }
    String reason = solution.message().isEmpty() ? solution.status().name() : solution.message();
    terminal.warn(input.name() + ": did not finish: " + reason);
    return ExitCode.NO_ANSWER;
  }
}
