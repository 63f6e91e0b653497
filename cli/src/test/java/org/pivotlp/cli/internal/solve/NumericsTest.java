package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** Small badly scaled models, whose answers QSopt_ex found in exact arithmetic. */
class NumericsTest {
  private static final Path FOLDER = Path.of("src/test/resources/numerics");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/numerics/expected.csv", "/numerics/from-stress.csv"},
      numLinesToSkip = 1)
  void everyMethodFindsTheExactAnswer(String file, Status status, Double objective)
      throws Exception {
    Model model = Models.read(FOLDER.resolve(file));
    for (Algorithm algorithm : Algorithm.values()) {
      for (Pricing pricing : Pricing.values()) {
        for (boolean presolve : new boolean[] {true, false}) {
          Options options =
              Options.defaults()
                  .withAlgorithm(algorithm)
                  .withPricing(pricing)
                  .withPresolve(presolve)
                  .withIterationLimit(1_000_000);
          Solution solution = new SimplexSolver().solve(model, options);
          assertThat(solution.status())
              .as("%s %s %s", algorithm, pricing, presolve)
              .isEqualTo(status);
          if (objective != null) {
            assertThat(solution.objective())
                .isCloseTo(objective, within(1e-9 * Math.abs(objective) + 1e-19));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/numerics/expected.csv", "/numerics/from-stress.csv"},
      numLinesToSkip = 1)
  void checkAcceptsTheWrittenAnswer(String file, String status) {
    Path answer = folder.resolve("answer.json");
    Run.of("solve", FOLDER.resolve(file), "--solution", answer);

    assertThat(Run.of("check", FOLDER.resolve(file), answer).out()).startsWith(status + ":");
  }

  @Test
  void aNoteOnTheCostsExcusesNoRow() throws Exception {
    Model model = Models.read(FOLDER.resolve("thin-ray-and-missed-row.lp"));

    assertThat(new SimplexSolver().solve(model).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void anIntegerThatOverflowsEndsTheSearchAsAFailure() throws Exception {
    Model model = Models.read(FOLDER.resolve("integer-beyond-doubles.lp"));

    Solution solution = new SimplexSolver().solve(model, Options.defaults().withInteger(true));

    assertThat(solution.status()).isEqualTo(Status.NUMERICAL_FAILURE);
    assertThat(solution.message()).contains("beyond the range of doubles");
  }

  @Test
  void saysHowGoodTheAnswerIs() {
    String model = "min\n x + y\nst\n x >= 0.4\n y >= 0.6\n x + y <= 0.99999999999\nend\n";

    assertThat(Run.withInput(model, "solve", "-").out())
        .contains("Accuracy   primal violation 1E-11, dual violation 0, gap 0")
        .contains("Note       feasible only within the tolerance");
    Map<String, Object> json = Run.withInput(model, "solve", "--json", "-").json().get(0);
    assertThat(json).containsKeys("dualViolation", "dualityGap");
    assertThat(((Number) json.get("primalViolation")).doubleValue())
        .isCloseTo(1e-11, within(1e-13));
    assertThat(json.get("message")).asString().startsWith("feasible only within the tolerance");
  }
}
