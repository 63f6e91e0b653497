package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.of;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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
  private static final BasisStatus[] SLACKS = {
    BasisStatus.AT_LOWER,
    BasisStatus.AT_LOWER,
    BasisStatus.BASIC,
    BasisStatus.BASIC,
    BasisStatus.BASIC
  };

  private final Model model = TestModels.plants();
  private final Program program = Program.of(model);
  private final List<Double> tolerances = new ArrayList<>();
  private final List<BasisStatus[]> starts = new ArrayList<>();
  private Options options = Options.defaults();
  private Limits limits;

  @Test
  void aRightAnswerNeedsNothingMore() {
    assertThat(climb(right()).objective()).isEqualTo(36);
    assertThat(tolerances).isEmpty();
    assertThat(limits.iterations()).isZero();
  }

  @Test
  void wrongValuesOnTheRightBasisAreRefinedWithoutAPivot() {
    Outcome outcome = right();
    outcome.values[0] += 1e-9;
    outcome.duals[1] = 0;

    Solution solution = climb(outcome);

    assertThat(of(solution.value(0), solution.dual(1))).containsExactly(2, 1.5);
    assertThat(tolerances).isEmpty();
    assertThat(limits.iterations()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"OPTIMAL", "INFEASIBLE", "UNBOUNDED"})
  void aWrongBasisIsPivotedOnWhateverItClaims(Termination claim) {
    assertThat(climb(atSlacks(claim)).objective()).isEqualTo(36);
    assertThat(tolerances).isEmpty();
    assertThat(limits.iterations()).isPositive();
  }

  @Test
  void aLostEngineSolvesOnAndThenStartsAfresh() {
    Outcome first = lost();

    assertThat(climb(first, lost(), right()).objective()).isEqualTo(36);
    assertThat(tolerances).containsExactly(1e-11, 1e-9);
    assertThat(starts).containsExactly(first.basis, null);
    assertThat(limits.iterations()).isZero();
  }

  @Test
  void exactArithmeticComesLast() {
    Solution solution = climb(lost(), lost(), lost());

    assertThat(solution.objective()).isEqualTo(36);
    assertThat(solution.dual(1)).isEqualTo(1.5);
  }

  @Test
  void exactArithmeticKeepsToTheLimits() {
    options = Options.defaults().withIterationLimit(0);
    Solution counted = climb(lost(), lost(), lost());
    assertThat(counted.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(counted.message()).contains("exact arithmetic did not finish");
    assertThat(counted.basis()).isPresent();

    starts.clear();
    options = Options.defaults().withTimeLimit(Duration.ZERO);
    assertThat(climb(lost(), lost(), lost()).status()).isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void aLimitEndsTheClimb() {
    assertThat(climb(lost(), atSlacks(Termination.TIME_LIMIT)).status())
        .isEqualTo(Status.TIME_LIMIT);
    assertThat(tolerances).hasSize(1);
  }

  private Solution climb(Outcome... outcomes) {
    RetryLadder.Engine engine =
        (start, tolerance) -> {
          starts.add(start);
          tolerances.add(tolerance);
          return outcomes[starts.size()];
        };
    limits = new Limits(options, -1);
    return new RetryLadder(model, program, engine, options, limits, outcomes[0]).climb().build();
  }

  private Outcome right() {
    return new Simplex(program, null, Pricing.AUTO, new Limits(Options.defaults(), -1))
        .solve(Algorithm.PRIMAL, 1e-9);
  }

  private Outcome lost() {
    return atSlacks(Termination.LOST_ACCURACY);
  }

  private Outcome atSlacks(Termination termination) {
    Outcome outcome = new Outcome(termination, program);
    System.arraycopy(SLACKS, 0, outcome.basis, 0, SLACKS.length);
    return outcome;
  }
}
