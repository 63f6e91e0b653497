package org.pivotlp.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pivotlp.classroom.generate.DenseGenerator;
import org.pivotlp.classroom.method.Method;
import org.pivotlp.classroom.method.Settings;
import org.pivotlp.classroom.method.Textbook;
import org.pivotlp.classroom.method.TooLargeException;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code pivotlp bench --dense}: the dense revised method on one thread against several. */
final class DenseBench {
  /** Rows of the generated models, which have three columns for every five rows. */
  private static final List<Integer> ROWS = List.of(250, 500, 1000, 2000, 5000);

  /** The seed of the optima in the manual. */
  private static final long SEED = 12345;

  /** The median of three shrugs off one disturbed run. */
  private static final int DEFAULT_REPEATS = 3;

  /** Runs of the second model, untimed, that get the loops compiled. */
  private static final int WARM_UP_RUNS = 10;

  private static final String LINE = "%6s %8s %7s %13s %13s %9s  %s";

  /** As a help flag, it lifts the demand for a path. */
  private final OptionSpec dense =
      OptionSpec.builder("--dense")
          .type(boolean.class)
          .help(true)
          .description("Without paths: time explain's dense method on one thread and on several.")
          .build();

  private record Timed(double milliseconds, List<List<Object>> pivots, Step.Result result) {}

  void declare(CommandSpec spec) {
    spec.addOption(dense);
  }

  boolean isWanted() {
    return Flags.isSet(dense);
  }

  ExitCode run(Terminal terminal) throws IOException {
    OptionSpec threads = dense.command().findOption("--threads");
    OptionSpec repeats = dense.command().findOption("--repeats");
    for (ArgSpec other : dense.command().args()) {
      if (!Flags.texts(other).isEmpty()
          && !List.of(dense, threads, repeats, dense.command().findOption("--debug"))
              .contains(other)) {
        throw new UsageException(
            "--dense makes its own models, and takes only --threads and --repeats");
      }
    }
    long runs = Flags.isSet(repeats) ? Flags.wholeNumber(repeats, 1) : DEFAULT_REPEATS;
    return compare(terminal, ROWS, ExplainFlags.threads(threads, 2), runs);
  }

  static ExitCode compare(Terminal terminal, List<Integer> sizes, int threads, long runs)
      throws IOException {
    terminal.print(
        "big-m on 'generate dense --seed "
            + SEED
            + "': milliseconds from the first basis to the"
            + " last pivot,\nthe median of "
            + Text.count(runs, "run")
            + " in turns, on "
            + Text.count(Runtime.getRuntime().availableProcessors(), "processor")
            + ".\n");
    terminal.print(
        String.format(
            LINE,
            "Rows",
            "Columns",
            "Pivots",
            "1 thread",
            Text.count(threads, "thread"),
            "Speed-up",
            "z"));
    Model small = model(sizes.get(1));
    for (int run = 0; run < WARM_UP_RUNS; run++) {
      time(small, run % 2 == 0 ? 1 : threads);
    }
    ExitCode code = ExitCode.ANSWERED;
    for (int rows : sizes) {
      Model model = model(rows);
      List<Timed> alone = new ArrayList<>();
      List<Timed> shared = new ArrayList<>();
      for (long run = 0; run < runs; run++) {
        alone.add(time(model, 1));
        shared.add(time(model, threads));
      }
      Timed first = alone.get(0);
      terminal.print(
          String.format(
              LINE,
              rows,
              model.columnCount(),
              first.pivots().size(),
              Text.fixed(median(alone), 1),
              Text.fixed(median(shared), 1),
              Text.fixed(median(alone) / median(shared), 2),
              Objects.toString(first.result().objective(), first.result().status().name())));
      if (!shared.stream().allMatch(each -> each.pivots().equals(first.pivots()))) {
        terminal.warn("pivotlp bench: the threads made other pivots with " + rows + " rows");
        code = code.worse(ExitCode.COMPARISON_FAILED);
      }
      if (!first.result().status().isAnswer()) {
        code = code.worse(ExitCode.NO_ANSWER);
      }
    }
    return code;
  }

  private static Model model(int rows) {
    return DenseGenerator.generate(rows, rows * 3 / 5, SEED);
  }

  private static Timed time(Model model, int threads) {
    List<List<Object>> pivots = new ArrayList<>();
    List<Long> moments = new ArrayList<>();
    try {
      Step.Result result =
          Textbook.explain(
              model,
              Settings.of(Method.BIG_M).withThreads(threads),
              step -> {
                if (step instanceof Step.Pivot pivot) {
                  pivots.add(List.of(pivot.entering(), pivot.leaving(), pivot.theta()));
                }
                if (step instanceof Step.Phase || step instanceof Step.Pivot) {
                  moments.add(System.nanoTime());
                }
              });
      return new Timed(
          (double) (moments.get(moments.size() - 1) - moments.get(0)) / 1e6, pivots, result);
    } catch (TooLargeException e) {
      throw new IllegalStateException(e);
    }
  }

  private static double median(List<Timed> runs) {
    double[] sorted = runs.stream().mapToDouble(Timed::milliseconds).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
