package org.pivotlp.cli.internal;

import org.jspecify.annotations.Nullable;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.bench.BenchCommand;
import org.pivotlp.cli.internal.check.CheckCommand;
import org.pivotlp.cli.internal.command.Command;
import org.pivotlp.cli.internal.convert.ConvertCommand;
import org.pivotlp.cli.internal.explain.ExplainCommand;
import org.pivotlp.cli.internal.generate.GenerateCommand;
import org.pivotlp.cli.internal.info.InfoCommand;
import org.pivotlp.cli.internal.solve.SolveCommand;
import org.pivotlp.cli.internal.stress.StressCommand;
import org.pivotlp.cli.internal.verify.VerifyCommand;

/** The list of commands. Only the one that runs is loaded and built. */
public enum Subcommand {
  SOLVE("solve", "Solve linear and integer programs."),
  EXPLAIN("explain", "Solve by a classroom method, step by step."),
  CONVERT("convert", "Write models in another format."),
  INFO("info", "Describe models without solving them."),
  VERIFY("verify", "Solve with PivotLP and with OR-Tools GLOP, and compare."),
  CHECK("check", "Judge the answer of any solver against its model."),
  GENERATE("generate", "Make a random dense model, or course exercises."),
  STRESS("stress", "Hunt for wrong answers on models whose answer is known."),
  BENCH("bench", "Time PivotLP against GLOP, CLP and HiGHS.");

  final String word;
  final String summary;

  Subcommand(String word, String summary) {
    this.word = word;
    this.summary = summary;
  }

  static @Nullable Subcommand named(String word) {
    for (Subcommand each : values()) {
      if (each.word.equals(word)) {
        return each;
      }
    }
    return null;
  }

  /** Returns whether the command compares with the solvers of OR-Tools, unless told otherwise. */
  boolean crossChecks() {
    return this == VERIFY || this == STRESS || this == BENCH;
  }

  Command create() {
    return switch (this) {
      case SOLVE -> new SolveCommand(new SimplexSolver());
      case EXPLAIN -> new ExplainCommand();
      case CONVERT -> new ConvertCommand();
      case INFO -> new InfoCommand();
      case VERIFY -> new VerifyCommand(new SimplexSolver());
      case CHECK -> new CheckCommand();
      case GENERATE -> new GenerateCommand();
      case STRESS -> new StressCommand(new SimplexSolver());
      case BENCH -> new BenchCommand(new SimplexSolver());
    };
  }
}
