package org.pivotlp.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.cli.internal.Run;

/** False answers that lie within any ordinary tolerance. */
class FalseClaimsTest {
  private static final Path CLAIMS = Path.of("src/test/resources/claims");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"big-m-leak", "cancelling-duals", "cancelling-farkas", "far-bound"})
  void noneIsBelievedInAnyNumberOfDigits(String name) {
    for (String digits : new String[] {"17", "12", "6", "3"}) {
      Run run =
          Run.of(
              "check",
              "--digits",
              digits,
              CLAIMS.resolve(name + ".lp"),
              CLAIMS.resolve(name + ".json"));
      assertThat(run.out()).as(digits).startsWith("FAILED:");
      assertThat(run.exit()).isEqualTo(1);
    }
  }

  @Test
  void aLeakThroughARowIsFoundByComparingWithTheOptimum() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("leak.lp"),
            "min\n z\nst\n z + 1e7 x >= 1\n x - w <= 0\nbounds\n w = 0\nend\n");

    Run run = Run.withInput("z 0.95\nx 5e-9\nw 0\n", "check", "--json", model, "-");

    assertThat(run.json("verdict")).containsExactly("FAILED");
    assertThat(run.out()).contains("\"kind\":\"OPTIMUM\"", "\"found\":0.95", "\"wanted\":1.0");
  }

  @Test
  void noPointOfAnInfeasibleModelIsFeasible() {
    Run run =
        Run.withInput(
            "start 7.7160494e-8\n",
            "check",
            "src/test/resources/numerics/cap-hides-conflict.lp",
            "-");

    assertThat(run.out()).startsWith("FAILED:").contains("the model is proved INFEASIBLE");
  }

  @Test
  void aDoubtThatThereIsNoTimeToSettleStaysUnproven() {
    Path answer = folder.resolve("afiro.sol");
    Run.of("solve", Run.AFIRO, "--solution", answer);
    assertThat(Run.of("check", "--time-limit=0", Run.AFIRO, answer).out()).startsWith("OPTIMAL:");

    Run run =
        Run.of(
            "check",
            "--time-limit=0",
            CLAIMS.resolve("far-bound.lp"),
            CLAIMS.resolve("far-bound.json"));

    assertThat(run.out()).startsWith("UNPROVEN:").contains("TIME_LIMIT");
    assertThat(run.exit()).isEqualTo(3);
  }
}
