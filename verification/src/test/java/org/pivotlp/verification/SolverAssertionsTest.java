package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pivotlp.verification.SolverAssertions.assertMatchesGlop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.ReadOptions;
import org.pivotlp.formats.StatedAnswer;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.Instance;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.report.ReportRow;

class SolverAssertionsTest {
  private static final Path AFIRO = Path.of("../netlib-subset/afiro.mps");

  @ParameterizedTest
  @ValueSource(strings = {"../netlib-subset/afiro.mps", "../formats/examples/unbounded-literals.m"})
  void passesWhereTheSolversAgree(Path file) throws IOException {
    assertMatchesGlop(new SimplexSolver(), file);
  }

  @ParameterizedTest
  @CsvSource({"OPTIMAL, MISMATCH", "INFEASIBLE, MISMATCH", "TIME_LIMIT, NO_ANSWER"})
  void failsOnAWrongOrMissingAnswer(Status claim, String verdict) {
    assertThatThrownBy(() -> assertMatchesGlop(new Claiming(claim), AFIRO))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("afiro.mps", verdict, claim.toString());
    assertThatThrownBy(() -> assertMatchesGlop(new Claiming(claim), Models.read(AFIRO)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(verdict);
  }

  /** The optimum is 1, and the file may state another. */
  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, 2, UNEXPECTED",
    "INFEASIBLE, 1, MISMATCH",
    "UNBOUNDED, 2, MISMATCH",
    "TIME_LIMIT, 2, NO_ANSWER"
  })
  void failsInTheWordsOfTheVerifier(Status claim, int stated, Verdict verdict, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "c=\n1\nA=\n1\nb=\n1\nz*=\n" + stated);
    Problem problem = Models.readAll(file, ReadOptions.defaults()).get(0);
    StatedAnswer answer = problem.statedAnswer().orElseThrow();
    Solver solver = new Claiming(claim);
    Options ampleTime = Options.defaults().withTimeLimit(Duration.ofDays(1));
    ReportRow row =
        new Verifier(solver, new GlopSolver(), Judge.standard(), List.of(ampleTime))
            .verify(
                new Instance(file.toString(), problem.id(), 1, problem.model(), null, answer, null))
            .get(0);

    assertThatThrownBy(() -> assertMatchesGlop(solver, file))
        .hasMessage(row.title() + ": " + verdict + ": " + row.detail());
  }

  @Test
  void aFileThatIsNoModelDoesNotPass(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("notes.mps"), "nothing here\n");

    assertThatThrownBy(() -> assertMatchesGlop(new SimplexSolver(), file))
        .isInstanceOf(ReadException.class);
  }

  private record Claiming(Status status) implements Solver {
    @Override
    public String name() {
      return "claiming";
    }

    @Override
    public Solution solve(Model model, Options options) {
      return Solution.builder(model, status).objective(1).build();
    }
  }

  @Test
  void theOptionsReachTheSolverAndTheToleranceTheJudge() {
    Model model = Model.builder().column("x", 1, 1000, 2000).build();
    Solver blurred =
        new Solver() {
          @Override
          public String name() {
            return "blurred";
          }

          @Override
          public Solution solve(Model given, Options options) {
            return Solution.builder(given, Status.OPTIMAL)
                .objective(options.presolve() ? 5 : 1000.01)
                .build();
          }
        };
    Options plain = Options.defaults().withPresolve(false);

    SolverAssertions.assertMatchesGlop(blurred, model, plain, 1e-4);
    assertThatThrownBy(() -> SolverAssertions.assertMatchesGlop(blurred, model, plain, 1e-6))
        .hasMessageContaining("MISMATCH");
    assertThatThrownBy(
            () -> SolverAssertions.assertMatchesGlop(blurred, model, Options.defaults(), 1e-4))
        .hasMessageContaining("MISMATCH");
    assertThatThrownBy(
            () -> SolverAssertions.assertMatchesGlop(blurred, model, plain.withInteger(true), 1e-4))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
