package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

class SimplexSolverTest {
  private final SimplexSolver solver = new SimplexSolver();
  private final Model sizeable = TestModels.random(new Random(3), 60, 90, 0.1);

  static List<Options> everyMethod() {
    List<Options> all = new ArrayList<>();
    for (Algorithm algorithm : Algorithm.values()) {
      for (Pricing pricing : Pricing.values()) {
        Options options = Options.defaults().withAlgorithm(algorithm).withPricing(pricing);
        all.add(options);
        all.add(options.withPresolve(false));
      }
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("everyMethod")
  void givesEveryPartOfTheOptimum(Options options) {
    Solution solution = solver.solve(TestModels.plants(), options);

    assertThat(solution.objective()).isCloseTo(36, within(1e-12));
    assertThat(of(solution.value("x0"), solution.value("x1"), solution.activity("r2")))
        .containsExactly(of(2, 6, 18), within(1e-12));
    assertThat(of(solution.dual(0), solution.dual(1), solution.dual(2), solution.reducedCost(0)))
        .containsExactly(of(0, 1.5, 1, 0), within(1e-12));
    assertThat(solution.basis())
        .contains(
            Basis.of(
                List.of(BasisStatus.BASIC, BasisStatus.BASIC),
                List.of(BasisStatus.BASIC, BasisStatus.AT_UPPER, BasisStatus.AT_UPPER)));
  }

  @ParameterizedTest
  @MethodSource("everyMethod")
  void provesInfeasibilityAndUnboundedness(Options options) {
    Solution infeasible =
        solver.solve(
            dense(Sense.MAXIMIZE, of(1, 1), of(2, 1, -1, INF), of(-INF, 1, -1, 1)), options);
    assertThat(infeasible.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(infeasible.farkasMultiplier(0))
        .isPositive()
        .isEqualTo(-infeasible.farkasMultiplier(1));

    Solution unbounded = solver.solve(dense(Sense.MAXIMIZE, of(1, 0), of(1, 1, -2, 1)), options);
    assertThat(unbounded.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(unbounded.ray(0)).isPositive().isEqualTo(2 * unbounded.ray(1));
  }

  @Test
  void allMethodsAgreeOnRandomModels() {
    Random random = new Random(1);
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int trial = 0; trial < 150; trial++) {
      Model model = TestModels.random(random, 1 + random.nextInt(30), 1 + random.nextInt(40), 0.2);
      Solution first = solver.solve(model);
      seen.add(first.status());
      for (Options options : everyMethod()) {
        Solution other = solver.solve(model, options);
        assertThat(other.status()).as("trial %d", trial).isEqualTo(first.status());
        if (first.status() == Status.OPTIMAL) {
          assertThat(other.objective()).isCloseTo(first.objective(), within(1e-7));
        }
      }
    }
    assertThat(seen).containsOnly(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  @Test
  void repeatsItsPivots() {
    Solution first = solver.solve(sizeable);
    Solution second = solver.solve(sizeable);
    assertThat(second.iterations()).isEqualTo(first.iterations()).isGreaterThan(10);
    assertThat(second.basis()).isEqualTo(first.basis());
  }

  @Test
  void startsWarmFromTheBasisOfASmallerModel() {
    Model model = TestModels.plants();
    Options warm = Options.defaults().withStartingBasis(solver.solve(model).basis().orElseThrow());
    assertThat(solver.solve(model, warm).iterations()).isZero();

    ModelBuilder grown = model.toBuilder();
    grown.addCoefficient(grown.addRow("cut", -INF, 1), 0, 1);
    grown.addCoefficient(1, grown.addColumn("idle", 1, 0, INF), 1);
    Solution solution = solver.solve(grown.build(), warm);
    assertThat(solution.objective()).isCloseTo(33, within(1e-12));
    assertThat(solution.iterations()).isEqualTo(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solve(Model.builder().build(), warm));
  }

  @Test
  void stopsAtItsLimits() {
    Solution counted = solver.solve(sizeable, Options.defaults().withIterationLimit(3));
    assertThat(counted.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(counted.iterations()).isEqualTo(3);
    assertThat(counted.objective()).isNaN();
    assertThat(solver.solve(sizeable, Options.defaults().withTimeLimit(Duration.ZERO)).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void stopsWhenInterruptedAndKeepsTheFlag() {
    Thread.currentThread().interrupt();
    Status status = solver.solve(sizeable).status();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.INTERRUPTED);
  }

  @Test
  void aTinyCostCountsBesideLargerOnes() {
    Model model = dense(Sense.MINIMIZE, of(1, 1, 1, -1e-10), of(1, 1, 1, 1, 1, INF));
    assertThat(solver.solve(model).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void aTinyCostStillCounts() {
    Model model = dense(Sense.MINIMIZE, of(-1e-12, 0), of(-INF, 1, -1, 1));
    assertThat(solver.solve(model).status()).isEqualTo(Status.UNBOUNDED);
  }

  @ParameterizedTest
  @MethodSource("everyMethod")
  void roundingNoiseDoesNotBlockARay(Options options) {
    Model model =
        dense(
            Sense.MAXIMIZE,
            of(0, 20, 0, 768),
            of(-0.55, -0.01171875, 0, 0, 0, INF),
            of(-INF, -81920, 12582912, -12582912, 134217728, -2936012.8),
            of(-0.00546875, -3.662109375e-4, 0, 0.25, -16, INF),
            of(-INF, -1792, 589824, 458752, -29360128, 65536),
            of(524288, 0, 2097152, 8388608, -536870912, 838860.8));
    assertThat(solver.solve(model, options).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void solvesTheEmptyModel() {
    assertThat(solver.solve(Model.builder().objectiveConstant(7).build()).objective()).isEqualTo(7);
  }
}
