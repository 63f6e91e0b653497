package org.pivotlp.cli.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.cli.internal.Run;

class ExplainCommandTest {
  private static final String PLANTS = "../classroom/examples/plants.lp";

  @Test
  void aStatedAnswerIsCompared() {
    String problem = "c=\n -1 -2 0 0\nA=\n 2 1 1 0\n 1 1 0 1\nb=\n 3 2\nz*=\n %s\nvb*=\n 2 3\n";
    Run right = Run.withInput(problem.formatted("-4.0000"), "explain", "-");
    Run wrong = Run.withInput(problem.formatted("-4.0100"), "explain", "-");

    assertThat(right.out()).contains("Compared with the file");
    assertThat(right.exit()).isZero();
    assertThat(wrong.exit()).isEqualTo(1);
  }

  @Test
  void theTableauMarksItsPivot() {
    Run run = Run.of("explain", PLANTS, "--method", "tableau");

    assertThat(run.out())
        .containsSubsequence("Standard form", "[2]", "[3]", "OPTIMAL, z = 36", "unique", "3/2");
    assertThat(run.exit()).isZero();
  }

  @Test
  void verbosityRunsFromTheResultToTheInverse() {
    assertThat(Run.of("explain", PLANTS, "--verbosity", 0).out())
        .contains("z = 36")
        .doesNotContain("Pivot");
    assertThat(Run.of("explain", PLANTS).out()).contains("Pivot").doesNotContain("Prices");
    assertThat(Run.of("explain", PLANTS, "--verbosity", 2).out())
        .contains("Prices")
        .doesNotContain("Inverse");
    assertThat(Run.of("explain", PLANTS, "--verbosity", 3).out()).contains("Inverse");
  }

  @Test
  void jsonHoldsThePivotsAndTheFraction() {
    assertThat(Run.of("explain", "../classroom/examples/two-phase.txt", "--json", "--exact").out())
        .hasLineCount(1)
        .contains(
            "\"exactObjective\":\"-4\"",
            "\"basis\":[3,2]",
            "{\"phase\":1,\"entering\":1,\"leaving\":5,",
            "\"theta\":1.5");
  }

  @Test
  void aSmallPenaltyIsNoAnswer() {
    Run run =
        Run.of(
            "explain", "../classroom/examples/big-m-trap.lp", "--method", "big-m", "--big-m", 1000);

    assertThat(run.out()).contains("M = 1000 is too small").doesNotContain("OPTIMAL", "INFEASIBLE");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(Run.of("explain", "../classroom/examples/big-m-trap.lp", "--big-m", 6000).out())
        .contains("OPTIMAL, z = 5000");
  }

  @Test
  void whatRoundingHidesIsNotCalledAnOptimum() {
    String model = "Minimize\n x\nSubject To\n a: x >= 1.000000000001\n b: x <= 1\nEnd\n";

    assertThat(Run.withInput(model, "explain", "-").out()).contains("NUMERICAL_FAILURE");
    assertThat(Run.withInput(model, "explain", "-", "--exact").out()).contains("INFEASIBLE");
  }

  @Test
  void aTypedFractionStaysOne() {
    String model = "A = [1/3 1];\nb = [2/7]';\nc = [-1 0]';\n";

    assertThat(Run.withInput(model, "explain", "-", "--exact").out()).contains("z = -6/7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-phase", "big-m", "tableau", "vertices", "interior"})
  void theIterationLimitApplies(String method) {
    Run run = Run.of("explain", PLANTS, "--method", method, "--iteration-limit", 1);

    assertThat(run.out()).contains("ITERATION_LIMIT");
    assertThat(run.exit()).isEqualTo(3);
  }

  @Test
  void aLargeModelIsSentToSolve() {
    Run run = Run.of("explain", Run.AFIRO, "--method", "vertices");

    assertThat(run.err()).contains("too large", "pivotlp solve");
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--method=dual", "--step=0.96", "--verbosity=4", "--threads=0", "--big-m=-1"})
  void aBadFlagIsNamed(String flag) {
    Run run = Run.of("explain", PLANTS, flag);

    assertThat(run.err()).contains(flag.substring(0, flag.indexOf('=')));
    assertThat(run.exit()).isEqualTo(2);
  }
}
