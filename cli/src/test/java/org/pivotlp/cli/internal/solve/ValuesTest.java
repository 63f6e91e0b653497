package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.cli.internal.Run;

/** How the values of an answer reach the user. */
class ValuesTest {
  private static final String DEPOTS = "../formats/examples/depots.lp";

  @TempDir Path folder;

  /** Returns a model whose first odd columns end at their own number, and all others at 0. */
  private static String model(int columns, int nonzeros) {
    StringBuilder objective = new StringBuilder("Minimize\n");
    StringBuilder rest = new StringBuilder("Subject To\n x0 >= 0\nBounds\n");
    for (int column = 0; column < columns; column++) {
      objective.append(" + x" + column + "\n");
      if (column % 2 == 1 && column < 2 * nonzeros) {
        rest.append(" x" + column + " >= " + column + "\n");
      }
    }
    return objective + rest.toString() + "General\n x0\nEnd\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {"--integer", "--no-presolve"})
  void aLargerModelShowsItsFirstNonzerosAndHowToGetTheRest(String flag) {
    assertThat(Run.withInput(model(41, 20), "solve", flag, "-").out())
        .contains("\n\nx1   1\nx3   3\n", "\nx29  29\n(5 more nonzeros and 21 zeros not shown.")
        .contains("--values prints all");
    assertThat(Run.withInput(model(41, 1), "solve", flag, "-").out())
        .contains("\n\nx1  1\n(40 zeros not shown.");
    assertThat(Run.withInput(model(41, 0), "solve", flag, "-").out())
        .contains("\n\n(41 zeros not shown.");
    assertThat(Run.withInput(model(40, 20), "solve", flag, "-").out())
        .contains("\n\nx0   0\n")
        .endsWith("\nx39  39\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--integer", "--no-presolve"})
  void valuesPrintsEveryColumn(String flag) {
    String out = Run.withInput(model(100, 50), "solve", flag, "--values", "-").out();

    assertThat(out.lines().filter(line -> line.startsWith("x"))).hasSize(100);
    assertThat(out).contains("\nx98  0\n").endsWith("\nx99  99\n");
  }

  @Test
  void inABatchTheValuesFollowTheirProblem() {
    assertThat(Run.withInput(Run.PLANTS, "solve", "--values", "-", DEPOTS).out())
        .containsPattern("^-: OPTIMAL 36, .*\n  x  2\n  y  6\n.*depots.lp: OPTIMAL");
  }

  @Test
  void jsonHasValuesOnlyOnRequestAndOnlyOfAResult() {
    assertThat(Run.withInput(Run.PLANTS, "solve", "--json", "-").out()).doesNotContain("values");
    assertThat(json(Run.PLANTS.replace("y", "y\"")))
        .endsWith("\"values\":{\"x\":2.0,\"y\\\"\":6.0}}\n");
    assertThat(json("min x\nst\n x <= -1\nend\n")).endsWith("\"values\":null}\n");
    assertThat(json("max x\nst\n x >= 1\nend\n"))
        .endsWith("\"values\":null,\"ray\":{\"x\":1.0}}\n");
  }

  @Test
  void aStoppedSearchGivesItsBestPoint() {
    Run run = Run.of("solve", "--integer", "--node-limit=1", "--json", "--values", DEPOTS);

    assertThat(run.out()).contains("ITERATION_LIMIT", "\"values\":{\"open_north\":");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "verify"})
  void jsonCountsTheRelaxedColumns(String command) {
    assertThat(Run.of(command, "--json", DEPOTS, Run.AFIRO, "missing.lp").json("relaxedColumns"))
        .containsExactly(12.0, 0.0, null);
    assertThat(Run.of(command, "--json", "--integer", DEPOTS).json("relaxedColumns"))
        .containsExactly(0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--integer", "--ranging", "--values", "--log", "--exact"})
  void standardOutputHoldsTheSolutionFileAndNothingElse(String flag) throws IOException {
    Path file = folder.resolve("answer.sol");
    Run.of("solve", flag, "--solution", file, DEPOTS);

    Run run = Run.of("solve", flag, "--solution", "-", DEPOTS);

    assertThat(run.out()).isEqualTo(Files.readString(file));
    assertThat(run.err()).contains("\nStatus     OPTIMAL");
    assertThat(run.exit()).isZero();
  }

  @Test
  void checkReadsThatStream() {
    String linear = Run.of("solve", "--solution", "-", Run.AFIRO).out();
    String integer = Run.of("solve", "--integer", "--solution", "-", DEPOTS).out();

    assertThat(Run.withInput(linear, "check", Run.AFIRO, "-").exit()).isZero();
    assertThat(Run.withInput(integer, "check", "--integer", DEPOTS, "-").exit()).isZero();
  }

  @Test
  void standardOutputTakesOneSolutionAndNoJson() {
    for (Run run :
        new Run[] {
          Run.of("solve", "--solution", "-", "--json", DEPOTS),
          Run.of("solve", "--solution", "-", DEPOTS, DEPOTS),
          Run.of("solve", "--solution", "-", "../formats/examples/course-set.txt")
        }) {
      assertThat(run.err()).contains("--json --values");
      assertThat(run.out()).isEmpty();
      assertThat(run.exit()).isEqualTo(2);
    }
  }

  private static String json(String model) {
    return Run.withInput(model, "solve", "--json", "--values", "-").out();
  }
}
