package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import org.junit.jupiter.api.Test;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** What a solution says about how good it is. */
class AccuracyTest {
  private final SimplexSolver solver = new SimplexSolver();

  @Test
  void givesTheViolationsAndTheGapOfAnySolution() {
    Model model = TestModels.plants();
    Solution off =
        Solution.builder(model, Status.OPTIMAL).values(of(2, 6.25)).duals(of(-0.5, 1.5, 1)).build();

    assertThat(off.primalViolation()).isEqualTo(0.5);
    assertThat(off.dualViolation()).isEqualTo(0.5);
    assertThat(off.dualityGap()).isEqualTo(1.5 * 0.5 + 1 * 0.5);

    Solution right = solver.solve(model);
    assertThat(of(right.primalViolation(), right.dualViolation(), right.dualityGap()))
        .containsOnly(0);
    assertThat(Solution.builder(model, Status.TIME_LIMIT).build().primalViolation()).isNaN();
  }

  @Test
  void aModelFeasibleOnlyWithinTheToleranceSaysSo() {
    Solution solution = solver.solve(demandAgainstSupply(0.99999999999));

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.message()).startsWith("feasible only within the tolerance");
    assertThat(solution.primalViolation()).isCloseTo(1e-11, within(1e-13));
    assertThat(solver.solve(demandAgainstSupply(1)).message()).isEmpty();
    assertThat(solver.solve(demandAgainstSupply(0.9999999)).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aSmallContradictionInSmallNumbersIsStillOne() {
    Model model =
        dense(
            Sense.MINIMIZE, of(1, 0), of(1e-12, 1, 1, INF), of(-INF, 1, 1, 0), of(1, 1, 1e13, INF));

    assertThat(solver.solve(model).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aModelBoundedOnlyWithinTheToleranceSaysSo() {
    Solution solution =
        solver.solve(dense(Sense.MINIMIZE, of(1, -1.00000000001), of(0, 1, -1, INF)));

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.message()).startsWith("bounded only within the tolerance");
  }

  @Test
  void theToleranceDoesNotHideATinyCostThatNothingBounds() {
    ModelBuilder builder = demandAgainstSupply(0.99999999999).toBuilder();
    builder.addColumn("loose", -1e-12, 0, INF);

    Solution solution = solver.solve(builder.build(), Options.defaults().withPresolve(false));

    assertThat(solution.status()).isIn(Status.INFEASIBLE, Status.UNBOUNDED);
  }

  @Test
  void namesTheRowsAndColumnsWithTheWidestRanges() {
    Model model = dense(Sense.MINIMIZE, of(1, 1), of(0, 1e-6, 1e9, 1), of(0, 1, 1, 1));

    assertThat(CoefficientRanges.describeWidest(model))
        .endsWith("row r0 (0.000001 to 1000000000), column x1 (1 to 1000000000)");
    assertThat(CoefficientRanges.describeWidest(TestModels.plants())).isEmpty();
  }

  /** Two demands of 1 in all, and supplies of that much in all. */
  private static Model demandAgainstSupply(double supply) {
    return dense(
        Sense.MINIMIZE, of(1, 2), of(0.4, 1, 0, INF), of(0.6, 0, 1, INF), of(-INF, 1, 1, supply));
  }
}
