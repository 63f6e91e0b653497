package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class SolveIntegerTest {
  /** The optimum is 20 at (4, 0), and the relaxation's is 21. */
  private static final String MODEL =
      "Maximize\n 5 x + 4 y\nSubject To\n a: 6 x + 4 y <= 24\n b: x + 2 y <= 6\nGeneral\n x y\nEnd\n";

  @TempDir Path folder;

  @Test
  void theDefaultIsTheRelaxationWhoseNoteNamesTheFlag() throws IOException {
    Run run = Run.of("solve", model());

    assertThat(run.out())
        .contains("OPTIMAL (relaxation)", "Objective  21 ")
        .doesNotContain("Bound", "node");
    assertThat(run.err()).contains("--integer");
    assertThat(Run.of("solve", "--json", model()).json().get(0))
        .doesNotContainKeys("bestObjective", "bound", "gap", "nodes");
    assertThat(Run.of("explain", model()).err()).contains("relaxation").doesNotContain("--integer");
  }

  @Test
  void solvesWithWholeValues() throws IOException {
    Run run = Run.of("solve", "--integer", model());

    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("OPTIMAL\n", "Objective  20 ", "Bound      20, gap 0%", "x  4\ny  0")
        .doesNotContain("dual", "proved");
    assertThat(Run.of("solve", "--integer", "--json", model()).json().get(0))
        .containsEntry("objective", 20.0)
        .containsEntry("bestObjective", 20.0)
        .containsEntry("gap", 0.0);
  }

  @Test
  void theFlagsReachTheSolver() throws IOException {
    Options options = optionsFor("--gap", "0.05", "--node-limit", "1e3", "--threads", "1");

    assertThat(options.integer()).isTrue();
    assertThat(options.gap()).isEqualTo(0.05);
    assertThat(options.nodeLimit()).isEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource({
    "--gap 0.1, --gap needs --integer",
    "--node-limit 5, --node-limit needs --integer",
    "--start a.sol, --start needs --integer",
    "--integer --gap -1, --gap takes a number",
    "--integer --ranging, --ranging does not go with --integer: ranges",
    "--integer --exact, --exact does not go",
    "--integer --read-basis a.bas, --read-basis does not go",
    "--integer --write-basis a.bas, --write-basis does not go",
    "--integer --conflict a.lp, --conflict does not go",
    "--integer --pricing bland, --pricing does not go",
    "--integer --algorithm barrier, --algorithm does not go",
    "--integer --threads 2, --threads does not go"
  })
  void refusesAFlagThatHasNoMeaning(String flags, String reason) throws IOException {
    Run run =
        Run.of(Stream.concat(Stream.of("solve", model()), Stream.of(flags.split(" "))).toArray());

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({"TIME_LIMIT, csv", "ITERATION_LIMIT, json", "INTERRUPTED, sol"})
  void theBestPointOfAStoppedSearchIsShownSavedAndReadBack(Status status, String extension)
      throws IOException {
    Solver stopped =
        Run.solver(
            (model, options) ->
                Solution.builder(model, status)
                    .values(new double[] {2, 2})
                    .objective(18)
                    .search(7, 20.7)
                    .build());
    Path file = folder.resolve("best." + extension);

    Run text = solve(stopped, "--solution", file);
    assertThat(text.exit()).isEqualTo(3);
    assertThat(text.out())
        .contains("Best point 18\n", "Bound      20.7, gap 15%", "7 nodes", "x  2")
        .doesNotContain("Objective");
    assertThat(solve(stopped, model()).out())
        .contains(status + ", best point 18, bound 20.7, gap 15%, 7 nodes");
    assertThat(solve(stopped, "--json").json().get(0))
        .containsEntry("objective", null)
        .containsEntry("bestObjective", 18.0)
        .containsEntry("bound", 20.7)
        .containsEntry("nodes", 7.0);
    assertThat(file).content().contains("best_objective", "20.7", "gap", "nodes");
    assertThat(Run.of("check", "--integer", model(), file).out())
        .startsWith("FEASIBLE")
        .contains("18 (stated: 18)");
    assertThat(optionsFor("--start", file).startingPoint().orElseThrow()).containsExactly(2, 2);
  }

  @Test
  void anInterruptionWithoutAPointLeavesTheEarlierFile() throws IOException {
    Solver stopped =
        Run.solver(
            (model, options) ->
                Solution.builder(model, Status.INTERRUPTED).search(0, Double.NaN).build());
    Path file = Files.writeString(folder.resolve("a.sol"), "x 1\n");

    assertThat(solve(stopped, "--solution", file).out())
        .contains("Best point none found")
        .doesNotContain("Bound");
    assertThat(file).hasContent("x 1\n");
  }

  @Test
  void aStartMayBePartialUnlessItsFormatLeavesOutZeros() throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs"), "y 1\n");
    Path cbc = Files.writeString(folder.resolve("cbc"), "Optimal - objective value 4\n 1 y 1 0\n");

    assertThat(optionsFor("--start", pairs).startingPoint().orElseThrow())
        .containsExactly(Double.NaN, 1);
    assertThat(optionsFor("--start", cbc).startingPoint().orElseThrow()).containsExactly(0, 1);
  }

  @Test
  void aStartMayComeFromAModelWithOtherRowsAndAnotherSense() throws IOException {
    Path earlier = Files.writeString(folder.resolve("earlier.lp"), MODEL.replace(" b:", " gone:"));
    Path file = folder.resolve("a.json");
    Run.of("solve", "--integer", earlier, "--solution", file);

    assertThat(optionsFor("--minimize", "--start", file).startingPoint().orElseThrow())
        .containsExactly(4, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z 1", "x one", "# only a comment", ""})
  void aBadStartIsRefusedWithItsFile(String content) throws IOException {
    Run run =
        Run.of(
            "solve",
            "--integer",
            model(),
            "--start",
            Files.writeString(folder.resolve("bad.sol"), content));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("bad.sol");
  }

  @Test
  void theProgressLineShowsTheSearch() throws IOException {
    Solver slow =
        Run.solver(
            (model, options) -> {
              options.listener().orElseThrow().searchProgress(1, 9, Double.NaN, Double.NaN, 1);
              options.listener().orElseThrow().searchProgress(40, 90, 18, 20.7, 2);
              return new SimplexSolver().solve(model, options);
            });

    assertThat(
            Run.command(Subcommand.SOLVE, new SolveCommand(slow), true, "--integer", model()).err())
        .contains("1.0 s, 1 node, no point yet", "2.0 s, 40 nodes, best 18, bound 20.7, gap 15%");
  }

  private Options optionsFor(Object... flags) throws IOException {
    List<Options> seen = new ArrayList<>();
    Run run =
        solve(
            Run.solver(
                (model, options) -> {
                  seen.add(options);
                  return new SimplexSolver().solve(model, options);
                }),
            flags);
    assertThat(run.exit()).as(run.err()).isZero();
    return seen.get(0);
  }

  private Run solve(Solver solver, Object... flags) throws IOException {
    Object[] arguments = Stream.concat(Stream.of("--integer", model()), Stream.of(flags)).toArray();
    return Run.command(Subcommand.SOLVE, new SolveCommand(solver), false, arguments);
  }

  private Path model() throws IOException {
    return Files.writeString(folder.resolve("m.lp"), MODEL);
  }
}
