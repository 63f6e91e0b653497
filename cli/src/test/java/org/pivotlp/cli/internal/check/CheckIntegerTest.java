package org.pivotlp.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.cli.internal.Run;

/** Models and answers are written with | for a line end. */
class CheckIntegerTest {
  private static final Map<String, String> MODELS =
      Map.of(
          "plain", "max 5 x + 4 y|st|a: 6 x + 4 y <= 24|b: x + 2 y <= 6|general|x y|end",
          "bigM", "min x + 100 y|st|need: x >= 5|link: x - 1e9 y <= 0|binary|y|end",
          "hidden", "max 1e9 x - 1000 y|st|link: x - y <= 0|binary|y|end",
          "semi",
              "min x + y|st|x + y >= 0|bounds|10 <= x <= 20|2.5 <= y <= 9|general|y|semi|x y|end",
          "large", "min x|st|x - y = 1234567|general|x y|end",
          "whole", "max x + y|st|a: x <= 2|b: y <= 3|general|x y|end",
          "rowless", "max x|st|bounds|x <= 2.5|general|x|end",
          "unbounded", "max x|st|a: 2 x - 4 y = 2|general|x y|end",
          "infeasible", "max x|st|a: x + y >= 3|b: x + y <= 2|general|x y|end",
          "odd", "max x|st|a: 2 x + 4 y = 7|general|x y|end");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "plain, x 4|y 0, 0, FEASIBLE",
    "plain, x 3|y 1.5, 1, 'y: 1.5 against 2, off by 0.5'",
    "plain, x 3.999998|y 0.000001|=obj= 19.999994, 0, FEASIBLE",
    "plain, x 3.9999|y 0, 1, not whole: 1",
    "plain, x 4|y 1, 1, rows outside their bounds",
    "plain, x -1|y 0, 1, columns outside their bounds",
    "plain, x 4|y 0|=obj= 21, 1, contradicts itself",
    "bigM, x 5|y 1, 0, FEASIBLE",
    "bigM, x 5|y 5e-9, 1, 'made exact, the point is not feasible'",
    "hidden, x 5e-7|y 5e-7, 1, columns fixed",
    "semi, x 0|y 0, 0, FEASIBLE",
    "semi, x 9.999995|y 3, 0, FEASIBLE",
    "semi, x 4|y 0, 1, 'between 0 and their range: 1'",
    "semi, x 10|y 2, 1, 'y: 2 against 3'",
    "semi, x 10|y 3.5, 1, not whole: 1",
    "semi, x 21|y 0, 1, columns outside their bounds",
    "large, x 1.23457e+06|y 0, 0, FEASIBLE",
    "large, x 1234570|y 0, 1, rows outside their bounds"
  })
  void judgesAPoint(String name, String point, int exit, String finding) throws IOException {
    Run run = Run.withInput(point.replace('|', '\n'), "check", "--integer", model(name), "-");

    assertThat(run.out()).contains(finding);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "plain, FEASIBLE",
    "semi, FEASIBLE",
    "rowless, FEASIBLE",
    "unbounded, UNBOUNDED",
    "infeasible, INFEASIBLE",
    "odd, UNPROVEN"
  })
  void judgesOurOwnAnswers(String name, String verdict) throws IOException {
    Path file = folder.resolve("a.csv");
    Run.of("solve", "--integer", model(name), "--solution", file);

    assertThat(Run.of("check", "--integer", model(name), file).out()).startsWith(verdict + ":");
    assertThat(Run.of("check", model(name), file).out()).startsWith(verdict + ":");
  }

  @Test
  void theRelaxationsOptimumPassesOnlyIfItIsWhole() throws IOException {
    Path file = folder.resolve("a.json");
    Run.of("solve", model("whole"), "--solution", file);
    assertThat(Run.of("check", "--integer", model("whole"), file).out()).startsWith("OPTIMAL:");

    Run.of("solve", model("plain"), "--solution", file);
    assertThat(Run.of("check", model("plain"), file).out()).startsWith("OPTIMAL:");
    assertThat(Run.of("check", "--integer", "--json", model("plain"), file).out())
        .contains(
            "\"verdict\":\"FAILED\"",
            "\"violationCount\":1",
            "{\"kind\":\"INTEGER\",\"name\":\"y\"");
  }

  @Test
  void theDualsOfALastNodeAreNotHeldAgainstAPoint() throws IOException {
    String answer =
        "# solution_version 1\n# status OPTIMAL\nx 4\ny 0\n# row a dual 0\n# row b dual 0\n";

    assertThat(Run.withInput(answer, "check", model("plain"), "-").out()).startsWith("FAILED:");
    assertThat(Run.withInput(answer, "check", "--integer", model("plain"), "-").out())
        .startsWith("FEASIBLE:");
  }

  private Path model(String name) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".lp"), MODELS.getOrDefault(name, "").replace('|', '\n'));
  }
}
