package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;
import static org.pivotlp.integer.SmallPrograms.withIntegers;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.integer.SmallPrograms.Family;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.ProgressListener;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

class IntegerSolveTest {
  private static final Options INTEGER = Options.defaults().withInteger(true);
  private static final Options EXACT = INTEGER.withGap(0);

  @ParameterizedTest
  @EnumSource
  void agreesWithEnumeration(Family family) {
    Random random = new Random(Long.getLong("seed", 1));
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int trial = 0; trial < Integer.getInteger("trials", 120); trial++) {
      Model model = SmallPrograms.random(random, family);
      Solution expected = SmallPrograms.enumerate(model);
      for (boolean presolve : new boolean[] {true, false}) {
        Solution solution = solve(model, EXACT.withPresolve(presolve));
        String which = "trial " + trial + ", presolve " + presolve + ": " + solution.message();
        assertThat(solution.status())
            .as(which)
            .isEqualTo(expected == null ? Status.INFEASIBLE : Status.OPTIMAL);
        if (expected != null) {
          assertThat(solution.objective()).as(which).isCloseTo(expected.objective(), within(1e-6));
          assertKeepsToKinds(solution);
        }
        seen.add(solution.status());
      }
    }
    assertThat(seen).contains(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Test
  void theDefaultStaysTheRelaxation() {
    Model model =
        withIntegers(
            dense(Sense.MAXIMIZE, of(5, 4), of(-INF, 6, 4, 24), of(-INF, 1, 2, 6)), 2, INF);
    Solution relaxed = solve(model, Options.defaults());
    assertThat(relaxed.objective()).isCloseTo(21, within(1e-9));
    assertThat(relaxed.isInteger()).isFalse();
    Solution whole = solve(model, INTEGER);
    assertThat(whole.isInteger()).isTrue();
    assertThat(
            of(
                whole.objective(),
                whole.bestObjective(),
                whole.bound(),
                whole.gap(),
                whole.value(0)))
        .containsExactly(20, 20, 20, 0, 4);
    assertThat(whole.hasDuals()).isFalse();
  }

  @Test
  void aModelWithoutIntegersKeepsItsDuals() {
    Solution solution = solve(TestModels.plants(), INTEGER);
    assertThat(of(solution.objective(), solution.bound(), solution.dual(2)))
        .containsExactly(of(36, 36, 1), within(1e-9));
  }

  /**
   * Presolve shrinks a coefficient of the first row, and then finds the third column to be the
   * first plus 2.
   */
  @Test
  void aTightenedRowThatCancelsLeavesNoResidue() {
    ModelBuilder builder =
        withIntegers(
            dense(
                Sense.MINIMIZE,
                of(1, 0, 0),
                of(5.5, -0.75, 0, 2.25, INF),
                of(-287.5, 12, 4, -9, INF)),
            3,
            1)
            .toBuilder();
    builder.setColumnBounds(0, 1, 2).setColumnBounds(1, -70, -68).setColumnBounds(2, 2, 4);
    assertThat(solve(builder.build(), INTEGER).objective()).isEqualTo(1);
  }

  @Test
  void shrinkingABigMKeepsTheDigitsOfWhatIsLeft() {
    Model model =
        withIntegers(
            dense(
                Sense.MINIMIZE,
                of(55000, -13000),
                of(-INF, -1e9, 1, 0),
                of(-4.25, 1.25, -1.25, INF)),
            1,
            1);
    Solution solution = solve(model, INTEGER);
    assertThat(of(solution.objective(), solution.bound()))
        .containsExactly(of(-2200, -2200), within(1e-9));
  }

  /** The relaxation opens the plant by a billionth. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBigMIsNotOpenedWithinTheTolerance(boolean presolve) {
    Model model =
        withIntegers(
            dense(Sense.MINIMIZE, of(1000, 1, 5000), of(-INF, -1e9, 1, 0, 0), of(1, 0, 1, 1, INF)),
            1,
            1);
    Solution solution = solve(model, INTEGER.withPresolve(presolve));
    assertThat(SmallPrograms.valuesOf(solution)).containsExactly(1, 1, 0);
  }

  @Test
  void anUnboundedRelaxationIsToldFromAnUnboundedProgram() {
    Solution unbounded =
        solve(withIntegers(dense(Sense.MAXIMIZE, of(1, 1), of(1, 2, -3, 1)), 2, INF), INTEGER);
    assertThat(unbounded.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(2 * unbounded.value(0) - 3 * unbounded.value(1)).isEqualTo(1);
    assertKeepsToKinds(unbounded);
    assertThat(unbounded.ray(0) / unbounded.ray(1)).isCloseTo(1.5, within(1e-12));

    Solution odd =
        solve(
            withIntegers(dense(Sense.MAXIMIZE, of(1, 1, 1), of(1, 2, -4, 6, 1)), 3, INF), INTEGER);
    assertThat(odd.status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void anInfeasibleRelaxationComesWithItsProof() {
    Solution proved =
        solve(withIntegers(dense(Sense.MINIMIZE, of(1, 1), of(3, 1, 1, INF)), 2, 1), INTEGER);
    assertThat(proved.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(proved.hasFarkasProof()).isTrue();
    Solution searched =
        solve(withIntegers(dense(Sense.MINIMIZE, of(1, 1), of(1, 2, 2, 1)), 2, 1), INTEGER);
    assertThat(searched.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(searched.hasFarkasProof()).isFalse();
    assertThat(searched.message()).contains("no integer point");
  }

  @Test
  void aLimitGivesTheBestPointWithABoundOnTheOptimum() {
    Model model = SmallPrograms.knapsacks(1, 5, 30);
    Solution full = solve(model, EXACT);
    for (Options limited :
        List.of(EXACT.withNodeLimit(0), EXACT.withNodeLimit(20), EXACT.withIterationLimit(300))) {
      Solution solution = solve(model, limited);
      assertThat(solution.status()).isEqualTo(Status.ITERATION_LIMIT);
      assertThat(solution.objective()).isNaN();
      assertThat(solution.nodes()).isLessThanOrEqualTo(limited.nodeLimit());
      assertThat(full.objective()).isBetween(solution.bestObjective(), solution.bound());
      assertThat(solution.gap())
          .isEqualTo((solution.bound() - solution.bestObjective()) / solution.bestObjective())
          .isPositive();
      assertKeepsToKinds(solution);
    }
    assertThat(solve(model, EXACT.withTimeLimit(Duration.ZERO)).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void anInterruptionGivesTheBestPointThatProgressShowed() {
    double[] shown = new double[2];
    ProgressListener listener =
        new ProgressListener() {
          @Override
          public void progress(String phase, long iterations, double objective, double seconds) {}

          @Override
          public void searchProgress(
              long nodes, long iterations, double best, double bound, double seconds) {
            if (nodes > 0) {
              shown[0] = best;
              shown[1] = bound;
              Thread.currentThread().interrupt();
            }
          }
        };
    Solution solution = solve(SmallPrograms.knapsacks(2, 30, 250), EXACT.withListener(listener));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(solution.bestObjective()).isBetween(shown[0], shown[1]);
    assertKeepsToKinds(solution);
  }

  @Test
  void aWiderGapEndsEarlierAndKeepsItsWord() {
    Model model = SmallPrograms.knapsacks(3, 5, 30);
    Solution exact = solve(model, EXACT);
    Solution rough = solve(model, INTEGER.withGap(0.02));
    assertThat(rough.status()).isEqualTo(Status.OPTIMAL);
    assertThat(rough.nodes()).isLessThan(exact.nodes());
    assertThat(rough.gap()).isBetween(0.0, 0.02);
    assertThat(exact.objective()).isBetween(rough.objective(), rough.bound());
    assertThat(exact.gap()).isZero();
  }

  @Test
  void runsAreRepeatable() {
    Model model = SmallPrograms.knapsacks(4, 5, 25);
    Solution first = solve(model, INTEGER);
    Solution second = solve(model, INTEGER.withThreads(2));
    assertThat(List.of(second.nodes(), second.iterations()))
        .isEqualTo(List.of(first.nodes(), first.iterations()));
    assertThat(SmallPrograms.valuesOf(second)).isEqualTo(SmallPrograms.valuesOf(first));
  }

  @Test
  void aStartingPointIsTakenCompletedOrIgnored() {
    Model model = SmallPrograms.knapsacks(5, 10, 40);
    Options atOnce = INTEGER.withGap(1).withNodeLimit(0);
    Solution good = solve(model, INTEGER.withNodeLimit(3000));
    double[] point = SmallPrograms.valuesOf(good);
    assertThat(solve(model, atOnce).objective()).isLessThan(good.bestObjective());
    assertThat(solve(model, atOnce.withStartingPoint(point)).objective())
        .isEqualTo(good.bestObjective());
    Arrays.fill(point, 0, 6, Double.NaN);
    assertThat(solve(model, INTEGER.withNodeLimit(0).withStartingPoint(point)).bestObjective())
        .isGreaterThanOrEqualTo(good.bestObjective());
    Arrays.fill(point, 1);
    assertThat(solve(model, atOnce.withStartingPoint(point)).message()).contains("starting point");
    assertThatThrownBy(() -> solve(model, INTEGER.withStartingPoint(of(1))))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private static Solution solve(Model model, Options options) {
    return new SimplexSolver().solve(model, options);
  }

  private static void assertKeepsToKinds(Solution solution) {
    Model model = solution.model();
    assertThat(solution.primalViolation()).isLessThan(1e-9);
    for (int column = 0; column < model.columnCount(); column++) {
      double value = solution.value(column);
      if (model.kind(column).isInteger()) {
        assertThat(value).isEqualTo(Math.rint(value));
      }
      if (value != 0) {
        assertThat(value).isBetween(model.declaredLower(column), model.declaredUpper(column));
      }
    }
  }
}
