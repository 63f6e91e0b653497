package org.pivotlp.cli.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.cli.internal.Run;

class ExplainCommandTest {
  private static final String PLANTS = "../classroom/examples/plants.lp";
  private static final String DIET = "../classroom/examples/diet.lp";
  private static final String MIXED = "../classroom/examples/mixed-rows.lp";

  @Test
  void aStatedAnswerIsCompared() {
    String problem = "c=\n -1 -2 0 0\nA=\n 2 1 1 0\n 1 1 0 1\nb=\n 3 2\nz*=\n %s\nvb*=\n 2 3\n";
    Run right = Run.withInput(problem.formatted("-4.0000"), "explain", "-");
    Run wrong = Run.withInput(problem.formatted("-4.0100"), "explain", "-");

    assertThat(right.out()).contains("Compared with the file");
    assertThat(right.exit()).isZero();
    assertThat(wrong.exit()).isEqualTo(1);
    assertThat(Run.withInput(problem.formatted("-4.0000"), "explain", "--dual", "-").out())
        .contains("the stated z* = -4.0000 agrees.");
    assertThat(Run.withInput(problem.formatted("-4.0100"), "explain", "--dual", "-").exit())
        .isEqualTo(1);
  }

  @Test
  void theTableauMarksItsPivot() {
    Run run = Run.of("explain", PLANTS, "--method", "tableau");

    assertThat(run.out())
        .containsSubsequence("Standard form", "[2]", "[3]", "OPTIMAL, z = 36", "unique", "3/2");
    assertThat(run.exit()).isZero();
  }

  @Test
  void theModelComesFirstAndTheRatioTestsFollowThePivots() {
    assertThat(Run.of("explain", MIXED, "--start", "slack", "--exact").out())
        .containsSubsequence(
            "Model\n  minimise z = 4 x1 + x2\n",
            "r2: 4 x1 + 3 x2 >= 6",
            "Standard form",
            "Phase 1",
            "in rows r1, r2.",
            "enters q",
            "Ratio test",
            "1      a_r1: 3 / 3 = [1],  a_r2: 6 / 4 = 3/2,  s_r3: 4 / 1 = 4\n",
            "2      x1: 1 / (1/3) = 3,  a_r2: 2 / (5/3) = [6/5],",
            "Phase 2");
  }

  @Test
  void aTableauHasItsRatiosAndRowOperations() {
    assertThat(Run.of("explain", PLANTS, "--method", "tableau").out())
        .containsSubsequence(
            "12  12 / 2 = 6\n", "R2 <- 1/2 R2\n", "R3 <- R3 - 2 R2\n", "R4 <- R4 + 5 R2\n")
        .doesNotContain("Ratio test");
    assertThat(Run.of("explain", DIET, "--method", "dual-simplex").out())
        .containsSubsequence("[-3]", "ratio", "3 / 3 = 1", "leaves", "enters", "R2 <- -1/3 R2");
  }

  @Test
  void theDualIsShownEvenWithoutTheSteps() {
    assertThat(Run.of("explain", DIET, "--dual", "--verbosity", 0).out())
        .containsSubsequence(
            "maximise z = 4 y_energy + 6 y_protein", "Result for the dual: OPTIMAL, z = 9")
        .doesNotContain("Standard form");
    assertThat(Run.of("explain", "../classroom/examples/matlab-5.m", "--dual").out())
        .contains("The dual is infeasible", "the model is unbounded, or infeasible too");
  }

  @Test
  void longNamesKeepTheColumnsInLine() {
    String model = Run.PLANTS.replace(" y", " windows_with_wooden_frames");
    List<String> table =
        Run.withInput(model, "explain", "--start", "slack", "-")
            .out()
            .lines()
            .dropWhile(line -> !line.contains("enters q"))
            .takeWhile(line -> !line.isEmpty())
            .toList();
    int last = table.get(0).lastIndexOf(' ');

    assertThat(table).hasSize(4).allMatch(line -> line.lastIndexOf(' ') == last);
  }

  @Test
  void aLargeModelLeavesOutItsRatioTestsButNoPivot() {
    String model =
        Run.of("generate", "dense", "--rows", 60, "--columns", 9, "--to", "lp", "-").out();
    String out = Run.withInput(model, "explain", "-").out();

    assertThat(out).contains("too long to show", "\n  50  ", "\n  51  ", "\n  60  ");
    assertThat(out).doesNotContain("Ratio test");
  }

  @Test
  void jsonHoldsTheModelTheDualAndTheWorking() {
    assertThat(Run.of("explain", PLANTS, "--dual", "--method", "dual-simplex", "--json").out())
        .hasLineCount(1)
        .contains(
            "\"model\":[\"maximise z = 3 x1 + 5 x2\",",
            "\"dual\":{\"model\":[\"minimise z = 4 y_r1 + 12 y_r2 + 18 y_r3\",",
            "{\"model\":\"row r1 is <=\",\"dual\":\"y_r1 >= 0\"}",
            "\"dual\":true,\"ratios\":[{\"variable\":2,\"numerator\":12.0,\"denominator\":2.0,",
            "\"rowOperations\":[{\"row\":2,\"factor\":\"-1/2\",\"source\":2}",
            "\"rows\":[[\"-1\",\"0\",\"-3\",\"1\",\"0\",\"-3\"],",
            "the slack basis is dual feasible");
    assertThat(Run.of("explain", PLANTS, "--json").out()).contains("\"dual\":null");
  }

  @Test
  void onlyTwoPhaseHasAChoiceOfStart() {
    Run run = Run.of("explain", PLANTS, "--method", "big-m", "--start", "slack");

    assertThat(run.err()).contains("--start applies to two-phase");
    assertThat(run.exit()).isEqualTo(2);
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
  @ValueSource(strings = {"two-phase", "big-m", "tableau", "dual-simplex", "vertices", "interior"})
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
      strings = {
        "--method=dual",
        "--step=0.96",
        "--verbosity=4",
        "--threads=0",
        "--big-m=-1",
        "--start=none"
      })
  void aBadFlagIsNamed(String flag) {
    Run run = Run.of("explain", PLANTS, flag);

    assertThat(run.err()).contains(flag.substring(0, flag.indexOf('=')));
    assertThat(run.exit()).isEqualTo(2);
  }
}
