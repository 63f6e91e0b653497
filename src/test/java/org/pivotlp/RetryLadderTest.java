package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.Simplex;

/** Runs the ladder on an engine that returns what the test says. */
class RetryLadderTest {
  private final Model model = TestModels.plants();
  private final Program program = Program.of(model);
  private final List<Double> tolerances = new ArrayList<>();
  private final List<BasisStatus[]> starts = new ArrayList<>();

  @Test
  void aRightAnswerNeedsNoRetry() {
    assertThat(climb(true, right()).objective()).isEqualTo(36);
    assertThat(tolerances).isEmpty();
  }

  @Test
  void aWrongAnswerIsSolvedOnFromItsBasisWithTighterTolerances() {
    Outcome first = wrong();
    Outcome second = ended(Termination.LOST_ACCURACY);

    assertThat(climb(true, first, second, right()).objective()).isEqualTo(36);
    assertThat(tolerances).containsExactly(1e-9, 1e-11);
    assertThat(starts.get(0)).isSameAs(first.basis);
    assertThat(starts.get(1)).isSameAs(second.basis);
  }

  @Test
  void theSlackBasisComesLast() {
    assertThat(climb(true, wrong(), wrong(), wrong(), wrong(), right()).objective()).isEqualTo(36);
    assertThat(tolerances).containsExactly(1e-9, 1e-11, 1e-13, 1e-9);
    assertThat(starts.get(3)).isNull();
  }

  @Test
  void anAnswerThatNeverPassesIsAFailureWithItsReason() {
    Solution solution = climb(false, wrong(), wrong(), wrong(), wrong());

    assertThat(solution.status()).isEqualTo(Status.NUMERICAL_FAILURE);
    assertThat(solution.message()).contains("OPTIMAL could not be confirmed", "r2");
  }

  @Test
  void aLimitEndsTheClimb() {
    Solution solution = climb(true, ended(Termination.NEEDS_PROOF), ended(Termination.TIME_LIMIT));

    assertThat(solution.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(tolerances).hasSize(1);
  }

  private Solution climb(boolean mayRestart, Outcome... outcomes) {
    RetryLadder.Engine engine =
        (start, tolerance) -> {
          starts.add(start);
          tolerances.add(tolerance);
          return outcomes[starts.size()];
        };
    return new RetryLadder(model, engine).confirm(outcomes[0], mayRestart).build();
  }

  private Outcome right() {
    Limits limits = new Limits(Options.defaults(), -1);
    return new Simplex(program, null, Pricing.AUTO, limits).solve(Algorithm.PRIMAL, 1e-9);
  }

  private Outcome wrong() {
    Outcome outcome = right();
    outcome.values[0] += 1;
    return outcome;
  }

  private Outcome ended(Termination termination) {
    Outcome outcome = new Outcome(termination, program);
    System.arraycopy(right().basis, 0, outcome.basis, 0, outcome.basis.length);
    return outcome;
  }
}
