package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** Huge bounds and costs change nothing while they are inactive, and count when they are not. */
class HugeNumbersTest {
  private final SimplexSolver solver = new SimplexSolver();
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(doubles = {1e10, 1e15, 1e30, Double.MAX_VALUE})
  void boundsThatStandForNoLimitChangeNoPivot(double huge) {
    int compared = 0;
    for (int trial = 0; trial < 100; trial++) {
      Model model = TestModels.random(random, 15, 20, 0.3);
      Solution plain = solver.solve(model);
      if (plain.status() != Status.UNBOUNDED) {
        Solution capped = solver.solve(capped(model, huge));
        assertThat(capped.toString()).isEqualTo(plain.toString());
        assertThat(capped.iterations()).isEqualTo(plain.iterations());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e10, 1e15, 1e30, 1e300})
  void aHugeBoundIsStillABound(double huge) {
    int compared = 0;
    for (int trial = 0; trial < 100; trial++) {
      Model model = TestModels.random(random, 4, 10, 0.3);
      if (solver.solve(model).status() == Status.UNBOUNDED) {
        assertExact(solver.solve(capped(model, huge)));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(10);
  }

  @Test
  void theLargestDoubleIsABoundAndAnOptimumBeyondItIsAFailure() {
    Model one = Model.builder().column("x", -1, 0, Double.MAX_VALUE).column("y", 1, 1, 2).build();
    assertThat(solver.solve(one).value("x")).isEqualTo(Double.MAX_VALUE);

    Solution beyond = solver.solve(one.toBuilder().setCost(0, -2).build());
    assertThat(beyond.status()).isEqualTo(Status.NUMERICAL_FAILURE);
    assertThat(beyond.message()).contains("beyond the range of doubles");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e15, 1e30})
  void penaltiesCostNothingUntilTheyAreNeeded(double penalty) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int trial = 0; trial < 150; trial++) {
      Model model = TestModels.random(random, 6, 8, 0.4).toBuilder().sense(Sense.MINIMIZE).build();
      ModelBuilder elastic = model.toBuilder();
      for (int row = 0; row < model.rowCount(); row++) {
        elastic.addCoefficient(row, elastic.addColumn("short" + row, penalty, 0, INF), 1);
        elastic.addCoefficient(row, elastic.addColumn("over" + row, -penalty, -INF, 0), 1);
      }
      Solution plain = solver.solve(model);
      Solution solution = solver.solve(elastic.build());

      assertExact(solution);
      if (plain.status() == Status.OPTIMAL) {
        assertThat(solution.iterations()).isEqualTo(plain.iterations());
      }
      seen.add(plain.status());
    }
    assertThat(seen).contains(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Test
  void aPenaltyIsPaidWhereThatIsCheaper() {
    Model model = dense(Sense.MINIMIZE, of(1, 1e10), of(1, 1e-12, 1, INF));

    assertThat(solver.solve(model).objective()).isEqualTo(1e10);
  }

  @Test
  void aBasisWithAFarBoundLeftOutStartsWarm() {
    Model model =
        capped(Model.builder().column("x", 0, -INF, INF).column("y", 1, 1, 2).build(), 1e15);
    Solution first = solver.solve(model);

    Solution again =
        solver.solve(model, Options.defaults().withStartingBasis(first.basis().orElseThrow()));

    assertThat(of(first.value(0), again.value(0), ExactProof.of(first).solution().value(0)))
        .containsOnly(0);
  }

  private static void assertExact(Solution solution) {
    Solution exact = ExactProof.of(solution).solution();
    assertThat(solution.status().isAnswer()).as(solution.message()).isTrue();
    assertThat(solution.status()).isEqualTo(exact.status());
    if (exact.status() == Status.OPTIMAL) {
      assertThat(solution.objective())
          .isCloseTo(exact.objective(), within(1e-9 * Math.max(1, Math.abs(exact.objective()))));
    }
  }

  private static Model capped(Model model, double huge) {
    ModelBuilder builder = model.toBuilder();
    for (int column = 0; column < model.columnCount(); column++) {
      builder.setColumnBounds(
          column,
          Math.max(-huge, model.columnLower(column)),
          Math.min(huge, model.columnUpper(column)));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      builder.setRowBounds(
          row, Math.max(-huge, model.rowLower(row)), Math.min(huge, model.rowUpper(row)));
    }
    return builder.build();
  }
}
