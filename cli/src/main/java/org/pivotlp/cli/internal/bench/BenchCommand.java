package org.pivotlp.cli.internal.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.flags.InputFlags;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.input.Input;
import org.pivotlp.formats.input.ProblemReader;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.GlopSolver;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.internal.bench.Benchmark;
import org.pivotlp.verification.internal.bench.Contestant;
import org.pivotlp.verification.internal.bench.Timing;
import picocli.CommandLine.Model.CommandSpec;

/** {@code pivotlp bench}. */
public final class BenchCommand implements Command {
  private final Solver solver;
  private final InputFlags inputFlags = new InputFlags();
  private final BenchFlags benchFlags = new BenchFlags();
  private final DenseBench denseBench = new DenseBench();
  private final Flag<String> report =
      Flag.text("--report", "FILE.csv", "Write every timing to this file too.");

  private record Instance(String file, String problem, String title, Model model) {}

  public BenchCommand(Solver solver) {
    this.solver = solver;
  }

  @Override
  public void declare(CommandSpec spec) {
    benchFlags.declare(spec);
    inputFlags.declare(spec);
    Flag.declare(spec, report);
    denseBench.declare(spec);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    if (denseBench.isWanted()) {
      return denseBench.run(terminal, benchFlags.threadsFlag(), benchFlags.repeatsFlag());
    }
    List<Contestant> contestants = benchFlags.contestants(solver, terminal);
    Benchmark benchmark = benchFlags.benchmark(contestants);
    String method = benchFlags.method();
    ProblemReader reader = inputFlags.reader(terminal, benchFlags.integerColumns());
    boolean hasPeers = contestants.stream().anyMatch(contestant -> !contestant.underTest());
    if (benchFlags.needsOrTools(contestants) && !peersWork(terminal)) {
      return ExitCode.NO_ANSWER;
    }
    if (hasPeers) {
      terminal.reserveOutput();
    }
    List<Instance> instances = new ArrayList<>();
    ExitCode code = inputFlags.finish(reader, terminal, read(reader, instances));
    if (instances.isEmpty()) {
      return code;
    }
    String reportName = report.value();
    BenchCsv csv = reportName == null ? null : new BenchCsv(reportName);
    terminal.print(method + "\n");
    BenchTable table = new BenchTable(terminal, contestants, benchFlags.shift());
    benchmark.warmUp(instances.stream().map(Instance::model).toList(), benchFlags.warmUpSeconds());
    for (Instance instance : instances) {
      List<Timing> timings = benchmark.measure(instance.model());
      table.add(instance.title(), timings);
      for (Timing timing : timings) {
        if (csv != null) {
          csv.add(instance.file(), instance.problem(), instance.model(), timing);
        }
        code = code.worse(exitCode(timing, hasPeers));
      }
    }
    if (csv != null) {
      csv.finish();
    }
    table.finish();
    return code;
  }

  /** Reads everything first, so that the warm-up meets all the models. */
  private ExitCode read(ProblemReader reader, List<Instance> instances) {
    ExitCode code = ExitCode.ANSWERED;
    for (Input input : inputFlags.inputs()) {
      try {
        List<Problem> problems = reader.read(input);
        String file =
            input.path() == null ? input.name() : String.valueOf(input.path().getFileName());
        for (Problem problem : problems) {
          String title = problems.size() == 1 ? file : file + " (" + problem.id() + ")";
          Model model = benchFlags.arrange(reader.modelOf(problem));
          instances.add(new Instance(input.name(), problem.id(), title, model));
        }
      } catch (ReadException e) {
        reader.explain(e);
        code = ExitCode.BAD_INPUT;
      }
    }
    return code;
  }

  private static ExitCode exitCode(Timing timing, boolean hasPeers) {
    if (!timing.contestant().underTest()) {
      return ExitCode.ANSWERED;
    }
    return switch (timing.agreement()) {
      case AGREES -> ExitCode.ANSWERED;
      case ALONE -> hasPeers ? ExitCode.NO_ANSWER : ExitCode.ANSWERED;
      case DIFFERS -> ExitCode.COMPARISON_FAILED;
      case NO_ANSWER -> ExitCode.NO_ANSWER;
    };
  }

  private static boolean peersWork(Terminal terminal) {
    try {
      new GlopSolver().solve(Model.builder().build());
      return true;
    } catch (SolverUnavailableException e) {
      terminal.error("pivotlp bench: " + e.getMessage(), e);
      terminal.warn("Nothing was timed. '--solvers pivotlp' does not need this library.");
      return false;
    }
  }
}
