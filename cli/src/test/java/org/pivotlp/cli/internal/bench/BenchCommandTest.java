package org.pivotlp.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.Shuffle;

class BenchCommandTest {
  @TempDir Path folder;

  @Test
  void runsEverySolverAndWritesTheReport() throws IOException {
    Path report = folder.resolve("times.csv");
    Run run = Run.of("bench", "--warm-up", 0.01, "--repeats", 1, "--report", report, Run.AFIRO);

    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains("Warm-up 0.01 s", "up to 1 run", "limit of 300 s", "All answers agree.")
        .containsPattern("\nglop +1/1 +[0-9.]+ +1.000 +[0-9.]+ +1.000");
    assertThat(Files.readAllLines(report).stream().skip(1))
        .allMatch(line -> line.contains(",OPTIMAL,-464.75314") && line.contains(",AGREES,"))
        .map(line -> line.split(",")[2])
        .containsExactly("pivotlp", "glop", "glop-dual", "clp", "highs", "highs-ipm");
  }

  @Test
  void withoutGlopRatiosAreToTheFirstPeer() {
    Run run = bench(new SimplexSolver(), "--solvers=pivotlp,clp", "--repeats=1");

    assertThat(run.out())
        .contains("worst ratio where clp")
        .containsPattern("\nclp +1/1 +[0-9.]+ +1.000 +[0-9.]+ +1.000");
  }

  @Test
  void aWrongAnswerFailsAndCountsAtTheLimit() {
    Run run = against(Status.INFEASIBLE);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("mock differs with INFEASIBLE", "86400000.000", "0/1");
  }

  @Test
  void aTimeOutStaysInTheTable() {
    Run run = against(Status.TIME_LIMIT);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("mock has no answer: TIME_LIMIT", "86400000.000");
  }

  @Test
  void theSolverGetsItsFlagsAndTheShuffledModel() throws IOException {
    List<Model> seen = new ArrayList<>();
    Solver spy =
        Run.solver(
            (model, options) -> {
              seen.add(model);
              assertThat(options.threads()).isEqualTo(2);
              return new SimplexSolver().solve(model);
            });

    assertThat(bench(spy, "--solvers=mock", "--shuffle=7", "--threads=2").exit()).isZero();
    assertThat(seen).containsOnly(Shuffle.of(Models.read(Run.AFIRO), 7));
  }

  @Test
  void aBadFileDoesNotStopTheRest() {
    Run run =
        Run.withInput(Run.BROKEN, "bench", "--warm-up=0", "--solvers=pivotlp", "-", Run.AFIRO);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).contains("afiro.mps", "No answers were compared.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--solvers=x", "--repeats=0", "--warm-up=-1", "--shuffle=x", "--report=a.mps"})
  void refusesABadFlagBeforeAnyOutput(String flag) {
    Run run = Run.of("bench", flag, Run.AFIRO);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(flag.substring(0, flag.indexOf('=')));
    assertThat(run.out()).isEmpty();
  }

  private static Run against(Status claim) {
    Solver mock = Run.solver((model, options) -> Solution.builder(model, claim).build());
    return bench(mock, "--solvers=mock,glop", Run.AMPLE_TIME);
  }

  private static Run bench(Solver solver, String... flags) {
    List<Object> arguments = new ArrayList<>(List.of(flags));
    arguments.addAll(List.of("--warm-up=0", Run.AFIRO));
    return Run.command(Subcommand.BENCH, new BenchCommand(solver), false, arguments.toArray());
  }

  @Test
  void integerProgramsAreTimedAgainstTheBranchAndCutSolvers() {
    Run run =
        Run.of("bench", "--integer", "--warm-up=0", "--repeats=1", "../formats/examples/depots.lp");

    assertThat(run.out())
        .contains("All answers agree.", "plus 0.1 s")
        .containsPattern("pivotlp ms +iter +cbc ms +iter +scip ms +iter +highs ms");
    assertThat(run.exit()).isZero();
  }
}
