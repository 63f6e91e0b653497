package org.pivotlp.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.Subcommand;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class SolveExactTest {
  @Test
  void theOptimumIsAFractionInLowestTerms() {
    Run run = Run.of("solve", "--exact", "--json", Run.AFIRO);
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("\"proved\":true,\"exactObjective\":\"-406659/875\"");
    assertThat(run.err()).isEmpty();
    assertThat(Run.of("solve", "--exact", Run.AFIRO).out())
        .contains("Exact      proved -406659/875");
    assertThat(Run.of("solve", "--json", Run.AFIRO).out()).doesNotContain("proved");
  }

  @Test
  void theExactStatusIsReportedAndTheDifferenceIsSaid() {
    String model =
        "Minimize\n x\nSubject To\n x + y <= 0.299999999999999\n x >= 0.1\n y >= 0.2\nEnd\n";
    Run run = Run.withInput(model, "solve", "--exact", "--json", "-");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get(0))
        .containsEntry("status", "INFEASIBLE")
        .containsEntry("objective", null)
        .containsEntry("exactObjective", null)
        .containsEntry("message", "exactly INFEASIBLE, where floating point gave OPTIMAL");
    assertThat(run.err()).contains("exactly INFEASIBLE");
  }

  @Test
  void anAnswerThatLeavesNoTimeForTheProofExitsWithThree() {
    Solver slow =
        Run.solver(
            (model, options) ->
                Solution.builder(model, Status.OPTIMAL).objective(1).seconds(60).build());
    Run run =
        Run.command(
            Subcommand.SOLVE,
            new SolveCommand(slow),
            false,
            "--exact",
            "--json",
            "--time-limit",
            60,
            Run.AFIRO);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("\"OPTIMAL\"", "\"proved\":false,\"exactObjective\":null");
    assertThat(run.err()).contains("not proved: the time limit");
  }

  @Test
  void anIterationLimitIsNotOverrun() {
    Run run = Run.of("solve", "--exact", "--iteration-limit", 0, "--no-presolve", Run.AFIRO);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("ITERATION_LIMIT", "not proved");
  }

  @Test
  void aRoundedNumberIsPointedOut() {
    String model = "Minimize\n x\nSubject To\n x >= 0.33333333333333333333\nEnd\n";
    Run run = Run.withInput(model, "solve", "--exact", "-");
    assertThat(run.out()).contains("proved 3333333333333333/10000000000000000");
    assertThat(run.err()).contains("the proof takes 0.3333333333333333 ");
    String thirds = "A = [3; 1];\nb = [7; 7/3];\nc = [1];\n";
    assertThat(Run.withInput(thirds, "solve", "--exact", "--json", "-").out())
        .contains("exactly INFEASIBLE with its long numbers as rounded");
  }
}
