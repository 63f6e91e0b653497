package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** Models in which products leave the range of doubles, by underflow or by overflow. */
class ExponentRangeTest {
  private final SimplexSolver solver = new SimplexSolver();

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.002})
  void aStockThatDecaysForManyPeriods(double kept) {
    ModelBuilder builder = Model.builder();
    int stock = builder.addColumn("stock0", 0, 1, 100);
    int supply = builder.addColumn("supply", 1, 0, 10);
    for (int period = 1; period <= 200; period++) {
      int row = builder.addRow("balance" + period, 0, 0);
      builder.addCoefficient(row, stock, -kept).addCoefficient(row, supply, -1);
      stock = builder.addColumn("stock" + period, 0, period == 200 ? 2 : 0, INF);
      builder.addCoefficient(row, stock, 1);
    }

    assertThat(solver.solve(builder.build()).objective()).isCloseTo(2 * (1 - kept), within(1e-12));
  }

  @Test
  void exactArithmeticAgreesWhateverTheExponents() {
    Random random = new Random(1);
    int compared = 0;
    for (int trial = 0; trial < 200; trial++) {
      Solution solution = solver.solve(withWildExponents(random));
      ExactProof proof = ExactProof.of(solution);
      if (solution.status() == Status.INFEASIBLE) {
        assertThat(proof.status()).as("trial %d", trial).isEqualTo(Status.INFEASIBLE);
        compared++;
      } else if (solution.status() != Status.NUMERICAL_FAILURE
          && proof.status() != Status.INFEASIBLE) {
        // An exactly infeasible model may get the answer of a neighbour.
        assertThat(solution.status()).as("trial %d", trial).isEqualTo(proof.status());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(150);
  }

  private static Model withWildExponents(Random random) {
    ModelBuilder builder = Model.builder();
    int columns = 2 + random.nextInt(4);
    for (int column = 0; column < columns; column++) {
      builder.addColumn("x" + column, number(random), random.nextBoolean() ? 0 : -INF, INF);
    }
    for (int left = 2 + random.nextInt(3); left > 0; left--) {
      double side = number(random);
      int row = builder.addRow("r" + left, side, random.nextBoolean() ? side : INF);
      for (int term = 0; term < 3; term++) {
        builder.setCoefficient(row, random.nextInt(columns), number(random));
      }
    }
    return builder.build();
  }

  private static double number(Random random) {
    int exponent = random.nextBoolean() ? random.nextInt(601) - 300 : 0;
    return Double.parseDouble((random.nextBoolean() ? "3e" : "-7e") + exponent);
  }
}
