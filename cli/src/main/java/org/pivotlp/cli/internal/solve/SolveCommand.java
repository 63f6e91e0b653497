package org.pivotlp.cli.internal.solve;

import java.io.IOException;
import java.util.List;
import org.pivotlp.ExactProof;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.OrderlyShutdown;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.InputFlags;
import org.pivotlp.cli.internal.flags.SolverFlags;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.display.JsonLines;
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
  private final Flag<Boolean> exact =
      Flag.toggle("--exact", "Prove the answer in rational arithmetic, within the time limit.");
  private final Flag<Boolean> ranging =
      Flag.toggle("--ranging", "Print how far each cost and right side may move.");

  public SolveCommand(Solver solver) {
    this.solver = solver;
  }

  @Override
  public void declare(CommandSpec spec) {
    solverFlags.declare(spec);
    inputFlags.declare(spec);
    files.declare(spec);
    Flag.declare(spec, ranging, exact, json);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    Options options = solverFlags.variants(terminal).get(0);
    solverFlags.refuseWithInteger(
        ranging, "ranges come from a basis, and an integer answer has none");
    solverFlags.refuseWithInteger(
        exact, "the search runs in floating point, and leaves no proof to check");
    files.refuseUnsuited(solverFlags);
    ProblemReader reader = inputFlags.reader(terminal, options.integer());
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
                        ? solve(terminal, reader, input, problem, options, alone)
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
        code = code.worse(refuse(terminal, input, e.diagnostic()));
      }
    }
    return inputFlags.finish(reader, terminal, code);
  }

  private ExitCode solve(
      Terminal terminal,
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
      return refuse(terminal, input, Diagnostic.ofFile(input.name(), e.diagnostic().toString()));
    }
    Deadline deadline = Deadline.of(options.timeLimit());
    Solution found = new GuardedSolver(solver, terminal).solve(model, start);
    ExactProof proof = exact.isSet() ? ExactStep.prove(found, options) : null;
    Solution solution = proof == null ? found : proof.solution();
    Solution basic =
        solution.basis().isEmpty() && solution.status() == found.status() ? found : solution;

    // The files come first, so that a closed pipe cannot lose them.
    ExitCode code = files.writeSolution(solution).worse(files.writeBasis(basic, input, terminal));
    SolveAnalysis analysis = new SolveAnalysis(basic, input, terminal);
    if (ranging.isSet()) {
      code = code.worse(analysis.findRanges(deadline));
    }
    if (files.wantsConflict()) {
      code = code.worse(analysis.findConflict(options, deadline));
      code = code.worse(files.writeConflict(analysis.conflict(), input, terminal));
    }
    terminal.print(
        json.isSet()
            ? SolutionJson.of(input.name(), problem.id(), found, proof, analysis)
            : SolutionText.describe(input.name(), problem.id(), solution, proof, alone)
                + analysis.text());
    return code.worse(
        proof == null
            ? conclude(terminal, input, solution)
            : ExactStep.conclude(terminal, input, found, proof));
  }

  private ExitCode refuse(Terminal terminal, Input input, Diagnostic fault) throws IOException {
    files.warnIfStale();
    if (json.isSet()) {
      terminal.print(JsonLines.unread(input.name(), fault));
    }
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
