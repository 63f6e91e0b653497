package org.pivotlp.cli.internal.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pivotlp.classroom.generate.DenseGenerator;
import org.pivotlp.classroom.method.Settings;
import org.pivotlp.classroom.method.TimedRun;
import org.pivotlp.classroom.method.TooLargeException;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.cli.internal.flags.Flag;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;
import picocli.CommandLine.Model.CommandSpec;

/** {@code pivotlp bench --dense}: the dense revised method on one thread against several. */
public final class DenseBench {
  /** Rows of the generated models, which have three columns for every five rows. */
  private static final List<Integer> ROWS = List.of(250, 500, 1000, 2000, 5000);

  /** The seed of the optima in the manual. */
  private static final long SEED = 12345;

  /** The median of three shrugs off one disturbed run. */
  private static final int DEFAULT_REPEATS = 3;

  /** The fewest that can show a speed-up. */
  private static final int DEFAULT_THREADS = 2;

  /** Runs of the second model, untimed, that get the loops compiled. */
  private static final int WARM_UP_RUNS = 10;

  private static final String LINE = "%6s %8s %7s %13s %13s %9s  %s";

  private final Flag<Boolean> dense =
      Flag.standalone(
          "--dense", "Without paths: time explain's dense method on one thread and on several.");

  void declare(CommandSpec spec) {
    Flag.declare(spec, dense);
  }

  boolean isWanted() {
    return dense.isSet();
  }

  ExitCode run(Terminal terminal, Flag<Integer> threads, Flag<Integer> repeats) throws IOException {
    if (!List.of(dense.name(), threads.name(), repeats.name(), "--debug")
        .containsAll(dense.namesGiven())) {
      throw new UsageException(
          "--dense makes its own models, and takes only --threads and --repeats");
    }
    int threadCount = threads.orElse(DEFAULT_THREADS);
    if (threadCount > Settings.MOST_THREADS) {
      throw new UsageException(
          "--threads takes 1 to "
              + Settings.MOST_THREADS
              + ", not '"
              + threads.texts().get(0)
              + "'");
    }
    return compare(terminal, ROWS, threadCount, repeats.orElse(DEFAULT_REPEATS));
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
      List<TimedRun> alone = new ArrayList<>();
      List<TimedRun> shared = new ArrayList<>();
      for (long run = 0; run < runs; run++) {
        alone.add(time(model, 1));
        shared.add(time(model, threads));
      }
      TimedRun first = alone.get(0);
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

  private static TimedRun time(Model model, int threads) {
    try {
      return TimedRun.of(model, threads);
    } catch (TooLargeException e) {
      throw new IllegalStateException(e);
    }
  }

  private static double median(List<TimedRun> runs) {
    double[] sorted = runs.stream().mapToDouble(TimedRun::milliseconds).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
