package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class SolveCommandTest {
  private static final String TWO_PROBLEMS = "c=\n1 2\nA=\n1 1\nb=\n3\n\nc=\n5 4\nA=\n1 1\nb=\n2\n";

  @TempDir Path folder;
  private Path plants;

  @BeforeEach
  void writeModel() throws IOException {
    plants = Files.writeString(folder.resolve("plants.lp"), Run.PLANTS);
  }

  @Test
  void showsASmallModelsValues() {
    Run run = Run.of("solve", plants);

    assertThat(run.out()).contains("Status     OPTIMAL\n", "36 (maximum)\n", "x  2\ny  6\n");
    assertThat(run.err()).isEmpty();
    assertThat(run.exit()).isZero();
  }

  @Test
  void jsonHasThePromisedKeys() {
    Map<String, Object> result = Run.of("solve", "--json", Run.AFIRO).json().get(0);

    assertThat(String.join(" ", result.keySet()))
        .isEqualTo(
            "file problem status objective iterations rows columns nonzeros relaxedColumns seconds"
                + " primalViolation dualViolation dualityGap");
    assertThat(result)
        .containsEntry("file", Run.AFIRO.toString())
        .containsEntry("problem", "AFIRO")
        .containsEntry("status", "OPTIMAL")
        .containsEntry("rows", 27.0)
        .containsEntry("columns", 32.0)
        .containsEntry("nonzeros", 83.0);
    assertThat((double) result.get("objective")).isCloseTo(-464.75314285714285, within(1e-10));
  }

  @Test
  void aBadFileDoesNotStopTheRest() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.mps"), Run.BROKEN);

    Run run = Run.of("solve", "--json", plants, broken, "missing.mps", plants);

    assertThat(run.json("status"))
        .containsExactly("OPTIMAL", "READ_ERROR", "READ_ERROR", "OPTIMAL");
    assertThat(run.json("line")).containsExactly(null, 4.0, null, null);
    assertThat(run.err())
        .contains(broken + ":4:", "missing.mps: no such file")
        .doesNotContain("\tat ");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(Run.of("solve", "--debug", broken).err()).contains("\tat org.pivotlp");
  }

  @Test
  void infeasibleAndUnboundedAreAnswers() {
    String unbounded = "Maximize\n x\nSubject To\n x >= 1\nEnd\n";

    Run run = Run.withInput(unbounded, "solve", "--json", "-", "../netlib-subset/itest2.mps");

    assertThat(run.json("status")).containsExactly("UNBOUNDED", "INFEASIBLE");
    assertThat(run.json("objective")).containsOnlyNulls();
    assertThat(run.json("file")).startsWith("-");
    assertThat(run.exit()).isZero();
  }

  @Test
  void aLimitIsNoAnswerAndBadInputOutranksIt() {
    Run run = Run.of("solve", "--json", "--no-presolve", "--iteration-limit", "0", Run.AFIRO);

    assertThat(run.json("status")).containsExactly("ITERATION_LIMIT");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(Run.of("solve", "--iteration-limit", "0", "missing", Run.AFIRO).exit()).isEqualTo(2);
  }

  @Test
  void searchesFoldersInNameOrder() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("a")).resolve("z \"q\".lp");
    Files.writeString(inner, Run.PLANTS);
    for (String other : List.of("README.txt", "notes.md", ".hidden.lp")) {
      Files.writeString(folder.resolve(other), "no model");
    }

    assertThat(Run.of("solve", "--json", folder).json("file"))
        .containsExactly(inner.toString(), plants.toString());
    assertThat(Run.of("solve", Files.createDirectory(folder.resolve("empty"))).exit()).isEqualTo(2);
  }

  @Test
  void picksAProblemByItsId() throws IOException {
    Path course = Files.writeString(folder.resolve("course.txt"), TWO_PROBLEMS);

    assertThat(Run.of("solve", "--json", course).json("problem")).containsExactly("1", "2");
    assertThat(Run.of("solve", "--json", "--problem", "2", folder).json("objective"))
        .containsExactly(8.0);
    assertThat(Run.of("solve", "--problem", "7", course).err()).contains("holds '1', '2'");
    assertThat(Run.of("solve", "--problem", "7", folder).exit()).isEqualTo(2);
  }

  @Test
  void turnsTheSense() {
    assertThat(Run.of("solve", "--minimize", plants).out()).contains("0 (minimum)");
    assertThat(Run.of("solve", "--maximize", plants).out()).contains("36 (maximum)");
  }

  @Test
  void saysThatItSolvedTheRelaxation() {
    Run run =
        Run.withInput("Maximize\n x\nSubject To\n 2 x <= 3\nGeneral\n x\nEnd\n", "solve", "-");

    assertThat(run.out()).contains("OPTIMAL (relaxation)", "1.5");
    assertThat(run.err()).contains("linear relaxation: 1 integer");
  }

  @Test
  void flagsReachTheSolver() {
    List<Options> seen = new ArrayList<>();
    Solver spy =
        Run.solver(
            (model, options) -> {
              seen.add(options);
              return Solution.builder(model, Status.INFEASIBLE).build();
            });

    solve(
        spy,
        false,
        "--pricing=Bland",
        "--algorithm=dual",
        "--no-presolve",
        "--threads=2",
        "--time-limit=1.5",
        "--iteration-limit=1e3",
        plants);

    Options options = seen.get(0);
    assertThat(options.pricing()).isEqualTo(Pricing.BLAND);
    assertThat(options.algorithm()).isEqualTo(Algorithm.DUAL);
    assertThat(options.presolve()).isFalse();
    assertThat(options.threads()).isEqualTo(2);
    assertThat(options.timeLimit()).contains(Duration.ofMillis(1500));
    assertThat(options.iterationLimit()).isEqualTo(1000);
  }

  @Test
  void showsProgressOnATerminalOnly() {
    Solver slow =
        Run.solver(
            (model, options) -> {
              options.listener().ifPresent(heard -> heard.progress("dual phase 2", 70, -1.5, 3));
              return Solution.builder(model, Status.INFEASIBLE).build();
            });

    assertThat(solve(slow, true, plants).err())
        .isEqualTo("\r\033[K3.0 s, dual phase 2, 70 iterations, objective -1.5\r\033[K");
    assertThat(solve(slow, false, plants).err()).isEmpty();
  }

  @Test
  void saysPlainlyThatMemoryRanOutAndGoesOn() {
    Solver greedy =
        Run.solver(
            (model, options) -> {
              throw new OutOfMemoryError();
            });

    Run run = solve(greedy, false, "--json", plants, plants);

    assertThat(run.json("status")).containsExactly("NUMERICAL_FAILURE", "NUMERICAL_FAILURE");
    assertThat(run.err()).contains("out of memory", "JAVA_OPTS=-Xmx").doesNotContain("\tat ");
    assertThat(run.exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve|PATH",
        "slove a.mps|unknown command 'slove'",
        "solve --prising bland a.mps|Did you mean --pricing",
        "solve --pricing bland,auto a.mps|one of auto, bland",
        "solve --time-limit -1 a.mps|--time-limit takes a number",
        "solve --time-limit 5d a.mps|--time-limit takes a number",
        "solve --threads 0 a.mps|at least 1",
        "solve --iteration-limit 1.5 a.mps|whole number",
        "solve --maximize --minimize a.mps|exclude each other",
        "solve --format xml a.mps|unknown format",
        "solve - -|only once",
        "verify --tolerance NaN a.mps|--tolerance takes a number",
        "verify --report run.pdf a.mps|must end in .csv",
        "verify --report expected.csv a.mps|published answers",
      })
  void refusesBadUsage(String line, String message) {
    Run run = Run.of((Object[]) line.split(" "));

    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void helpGoesToStandardOutput() {
    assertThat(Run.of("--help").out()).contains("solve", "verify");
    assertThat(Run.of("solve", "--help").out()).contains("--time-limit");
    assertThat(Run.of("help", "verify").out()).contains("--report");
  }

  private static Run solve(Solver solver, boolean interactive, Object... arguments) {
    return Run.command(Subcommand.SOLVE, new SolveCommand(solver), interactive, arguments);
  }
}
