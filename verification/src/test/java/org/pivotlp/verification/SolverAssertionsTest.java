package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pivotlp.verification.SolverAssertions.assertMatchesGlop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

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
}
