package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.INF;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

class EngineChoiceTest {
  private static final Options AUTO = Options.defaults();
  private static final Options BARRIER = AUTO.withAlgorithm(Algorithm.BARRIER);

  /** An explicit pricing rule means the simplex method alone. */
  private static final Options SIMPLEX = AUTO.withPricing(Pricing.STEEPEST);

  private final Program costly = banded(1500);

  @Test
  void aCostlySimplexRunGivesWayToTheBarrierInTheSameWayEachTime() {
    Limits auto = solve(costly, AUTO);

    assertThat(auto.work())
        .isGreaterThan(solve(costly, BARRIER).work())
        .isLessThan(solve(costly, SIMPLEX).work() * 3 / 4);
    assertThat(solve(costly, AUTO).work()).isEqualTo(auto.work());
  }

  @Test
  void aShortSimplexRunNeverPaysForTheSymbolicPhase() {
    Program small = Program.of(TestModels.plants());

    assertThat(solve(small, AUTO).work()).isEqualTo(solve(small, SIMPLEX).work());
  }

  @Test
  void aPricingRuleOrABasisMeansTheSimplexAlone() {
    Program program = banded(100);
    Limits limits = new Limits(BARRIER, 1);
    BasisStatus[] optimal =
        EngineChoice.solve(program, null, AUTO, 1e-9, new Limits(AUTO, 1)).basis;

    EngineChoice.solve(program, optimal, BARRIER, 1e-9, limits);

    assertThat(limits.iterations()).isZero();
    assertThat(solve(program, BARRIER.withPricing(Pricing.STEEPEST)).work())
        .isEqualTo(solve(program, SIMPLEX).work());
  }

  @Test
  void withASecondThreadTheCheaperMethodWinsWithoutAFalseStart() {
    assertThat(solve(costly, AUTO.withThreads(2)).work()).isEqualTo(solve(costly, BARRIER).work());
  }

  private static Limits solve(Program program, Options options) {
    Limits limits = new Limits(options, 1);
    assertThat(EngineChoice.solve(program, null, options, 1e-9, limits).termination)
        .isEqualTo(Termination.OPTIMAL);
    return limits;
  }

  /** A wide band has a cheap Cholesky factor, and bases whose factors fill. */
  private static Program banded(int rows) {
    Random random = new Random(1);
    ModelBuilder builder = Model.builder();
    double[] activity = new double[rows];
    for (int row = 0; row < rows; row++) {
      builder.addRow("r" + row, 0, 0);
    }
    for (int column = 0; column < 3 * rows; column++) {
      builder.addColumn("x" + column, 1 + random.nextDouble(), 0, INF);
      for (int k = 0; k < 5; k++) {
        int row = (column / 3 + random.nextInt(40)) % rows;
        double entry = random.nextGaussian();
        builder.addCoefficient(row, column, entry);
        activity[row] += entry;
      }
    }
    for (int row = 0; row < rows; row++) {
      builder.setRowBounds(row, activity[row], activity[row]);
    }
    return Program.of(builder.build());
  }
}
