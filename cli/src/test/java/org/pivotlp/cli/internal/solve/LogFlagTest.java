package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.model.ProgressListener;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class LogFlagTest {
  private static final String WIPE_LINE = "\r\033[K";

  /** Reports four times a second for an hour of its own clock, and then once as a search. */
  private static final Solver SLOW =
      Run.solver(
          (model, options) -> {
            ProgressListener listener = options.listener().orElseThrow();
            listener.log("Method: \033[2Jmock", 0.125);
            for (int tick = 1; tick <= 4 * 3600; tick++) {
              listener.progress("dual phase 2", tick, -1.5, tick / 4.0);
            }
            listener.searchProgress(7, 90, 10, 9, 4000);
            return Solution.builder(model, Status.UNBOUNDED).seconds(4001).build();
          });

  @Test
  void tellsTheStagesOnStandardErrorAndLeavesTheResultAlone() {
    Run run = Run.of("solve", "--log", "--json", Run.AFIRO);

    assertThat(run.err().lines()).allMatch(line -> line.matches(" *\\d+\\.\\d{3} s  \\S.*"));
    assertThat(run.err())
        .containsSubsequence(
            "(AFIRO): 27 rows, 32 columns",
            "Presolve",
            "Method",
            "Check",
            "Done: OPTIMAL -464.753");
    assertThat(run.json("iterations"))
        .isEqualTo(Run.of("solve", "--json", Run.AFIRO).json("iterations"));
  }

  @Test
  void tellsTheStagesOfASearch() {
    assertThat(Run.of("solve", "--log", "--integer", "../formats/examples/depots.lp").err())
        .containsSubsequence("Solving", "branch and cut", "Presolve", "Check", "Done: OPTIMAL 286");
  }

  @Test
  void progressComesAsPlainLinesThatGrowRarerAndStartAfreshForEachProblem() {
    List<String> lines = solve(false, Run.AFIRO).lines().toList();

    assertThat(lines.subList(1, 4))
        .containsExactly(
            "   0.125 s  Method: ?[2Jmock",
            "   0.250 s  Progress: dual phase 2, 1 iteration, objective -1.5",
            "   1.250 s  Progress: dual phase 2, 5 iterations, objective -1.5");
    assertThat(lines)
        .hasSizeBetween(120, 180)
        .contains("4000.000 s  Progress: 7 nodes, best 10, bound 9, gap 10%, 90 iterations");
    assertThat(solve(false, Run.AFIRO, Run.AFIRO).lines()).hasSize(2 * lines.size());
  }

  @Test
  void aTerminalKeepsItsProgressLineBelowTheLog() {
    assertThat(solve(true, Run.AFIRO))
        .contains(
            WIPE_LINE
                + "1.0 s, dual phase 2, 4 iterations, objective -1.5"
                + WIPE_LINE
                + "   1.250 s  Progress: dual phase 2, 5 iterations, objective -1.5\n"
                + WIPE_LINE
                + "1.3 s, ");
  }

  private static String solve(boolean interactive, Object... files) {
    Object[] arguments = Stream.concat(Stream.of("--log"), Stream.of(files)).toArray();
    return Run.command(Subcommand.SOLVE, new SolveCommand(SLOW), interactive, arguments).err();
  }
}
