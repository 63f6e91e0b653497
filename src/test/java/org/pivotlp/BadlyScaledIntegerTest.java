package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** What the tolerances of a search hide, and the proved relaxation shows. */
class BadlyScaledIntegerTest {
  @Test
  void aRayOfATinyCost() {
    Model model = dense(Sense.MINIMIZE, of(6, -7e-25), of(0, -3, 7, INF), of(1, 1, 0, INF));

    assertThat(solve(model, true, 0, 1).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void aRayThatStartsFarAway() {
    Model model =
        dense(
            Sense.MAXIMIZE,
            of(0, 2e17, 0),
            of(5, -7e19, 4, 6e19, 9e9),
            of(-INF, 0, 9e-21, -1e-24, -4));

    assertThat(solve(model, true, 2).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void anOptimumThatTheSearchMisses() {
    Model model =
        dense(Sense.MINIMIZE, of(-6, 0, 4), of(-3, 0, 8e24, -4, -3), of(-1e-8, 900, -2, 0, 7e24));

    Solution solution = solve(model.toBuilder().setColumnBounds(1, -1e-6, 8).build(), true, 0, 1);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(-6 * 7e24 / 900, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void pointsBeyondTheRangeOfDoublesAreNoInfeasibility(boolean presolve) {
    for (double cost : of(0, 8)) {
      Model model =
          dense(Sense.MINIMIZE, of(6, cost), of(0, -7e203, 9e-255, INF), of(1, 1, 0, INF));

      assertThat(solve(model, presolve, 0, 1).status()).isEqualTo(Status.NUMERICAL_FAILURE);
    }
  }

  private static Solution solve(Model model, boolean presolve, int... integers) {
    ModelBuilder builder = model.toBuilder();
    for (int column : integers) {
      builder.setKind(column, ColumnKind.INTEGER);
    }
    Options options = Options.defaults().withInteger(true).withPresolve(presolve);
    return new SimplexSolver().solve(builder.build(), options.withNodeLimit(1000));
  }
}
