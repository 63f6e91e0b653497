package org.pivotlp.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pivotlp.ExactProof;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code pivotlp solve}. Nothing on this path may load OR-Tools. */
final class SolveCommand implements Command {
  private final Solver solver;
  private final InputFlags inputFlags = new InputFlags();
  private final SolverFlags solverFlags = SolverFlags.withOneRule();
  private final OptionSpec json = Flags.toggle("--json", "Print one JSON object per problem.");
  private final OptionSpec exact =
      Flags.toggle("--exact", "Prove the answer in rational arithmetic, within the time limit.");
  private final OptionSpec solutionFile =
      Flags.valued(
          "--solution",
          "FILE",
          "Write the solution as .csv, .json or .sol; {} in the name gives a file per problem.");

  SolveCommand(Solver solver) {
    this.solver = solver;
  }

  @Override
  public void declare(CommandSpec spec) {
    solverFlags.declare(spec);
    inputFlags.declare(spec);
    spec.addOption(solutionFile).addOption(exact).addOption(json);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    Options options = solverFlags.variants(terminal).get(0);
    ProblemReader reader = inputFlags.reader(terminal);
    List<Input> inputs = inputFlags.inputs();
    String pattern = Flags.text(solutionFile);
    SolutionTargets targets =
        pattern == null ? null : new SolutionTargets(pattern, inputs, terminal);
    Solver guarded = new GuardedSolver(solver, terminal);
    boolean asJson = Flags.isSet(json);
    ExitCode code = ExitCode.ANSWERED;
    for (Input input : inputs) {
      try {
        List<Problem> problems = reader.read(input);
        boolean alone = inputs.size() == 1 && problems.size() == 1;
        for (Problem problem : problems) {
          Path file = targets == null ? null : targets.claim(input, problem, problems.size());
          if (targets != null && file == null) {
            code = code.worse(ExitCode.BAD_INPUT);
            continue;
          }
          Solution found = guarded.solve(reader.modelOf(problem), options);
          ExactProof proof = Flags.isSet(exact) ? ExactStep.prove(found, options) : null;
          Solution solution = proof == null ? found : proof.solution();
          // The file comes first, so that a closed pipe cannot lose it.
          if (targets != null && file != null) {
            code = code.worse(targets.write(solution, file));
          }
          terminal.print(
              asJson
                  ? JsonLines.solved(input.name(), problem.id(), found, proof)
                  : SolutionText.describe(input.name(), problem.id(), solution, proof, alone));
          code =
              code.worse(
                  proof == null
                      ? conclude(terminal, input, solution)
                      : ExactStep.conclude(terminal, input, found, proof));
        }
      } catch (ReadException e) {
        reader.explain(e);
        if (targets != null) {
          targets.warnIfStale();
        }
        if (asJson) {
          terminal.print(JsonLines.unread(input.name(), e.diagnostic()));
        }
        code = code.worse(ExitCode.BAD_INPUT);
      }
    }
    return reader.finish(code);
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
