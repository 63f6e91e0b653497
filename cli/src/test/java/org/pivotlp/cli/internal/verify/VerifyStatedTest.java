package org.pivotlp.cli.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.cli.internal.Run;

class VerifyStatedTest {
  /** Only {1 2} is optimal, with z = -8/3. */
  private static final String UNIQUE = "c=[-1 -1 0 0]\nA=[2 1 1 0; 1 2 0 1]\nb=[4 4]\n";

  @ParameterizedTest
  @CsvSource({
    "-2.6667, 2 1, 0, z* = -2.6667 agrees; the stated vb* = {1 2} agrees",
    "-2.7, 1 2, 0, z* = -2.7 agrees",
    "-2.6666, 1 2, 1, differs from -2.66667",
    "-2.6667, 1 4, 1, no optimal basis",
    "-2.6667, 1 2 3, 1, no optimal basis",
    "-2.6667, 1 1, 1, no optimal basis",
    "-2.6667, 1 9, 1, no optimal basis"
  })
  void theStatedAnswerIsCompared(String objective, String basis, int exit, String said) {
    Run run = verify(UNIQUE, objective, basis);
    assertThat(run.out()).contains(said).contains(exit == 0 ? "MATCH" : "UNEXPECTED");
    assertThat(run.exit()).isEqualTo(exit);
    Run explained = Run.withInput(stating(UNIQUE, objective, basis), "explain", "-");
    assertThat(explained.out()).contains(said);
    assertThat(explained.exit()).isEqualTo(exit);
  }

  @Test
  void eitherEndOfAnOptimalEdgePasses() {
    String edge = "c=[-1 -1 0]\nA=[1 1 1]\nb=[4]\n";
    Run first = verify(edge, "-4", "1");
    Run second = verify(edge, "-4", "2");
    assertThat(first.exit() + second.exit()).isZero();
    assertThat(first.out() + second.out()).contains("is optimal, as is");
    assertThat(verify(edge, "-4", "3").exit()).isEqualTo(1);
  }

  @Test
  void aDegenerateVertexPassesOnlyWithABasisThatProvesIt() {
    String corner = "c=[-2 -1 0 0]\nA=[1 1 1 0; 1 0 0 1]\nb=[1 1]\n";
    assertThat(verify(corner, "-2", "1 2").exit()).isZero();
    assertThat(verify(corner, "-2", "1 4").exit()).isZero();
    assertThat(verify(corner, "-2", "1 3").exit()).isEqualTo(1);
    assertThat(verify(corner, "-2", "1").exit()).isEqualTo(1);
  }

  @Test
  void anOptimumStatedForAnInfeasibleProblemFails() {
    Run run = verify("c=[1 1]\nA=[1 1]\nb=[-1]\n", "0", "1");
    assertThat(run.out()).contains("states an optimum, but the answer is INFEASIBLE");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void theOtherSenseIsNotCompared() {
    Run run = Run.withInput(UNIQUE + "z*=\n -2.6667\n", "verify", "--maximize", "-");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).doesNotContain("stated");
  }

  private static String stating(String problem, String objective, String basis) {
    return problem + "z*=\n " + objective + "\nvb*=\n " + basis + "\n";
  }

  private static Run verify(String problem, String objective, String basis) {
    return Run.withInput(stating(problem, objective, basis), "verify", "-");
  }
}
