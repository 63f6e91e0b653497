package org.pivotlp.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.decimal.DecimalTail;
import org.pivotlp.linalg.CompensatedSum;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;

class RefinedLuTest {
  /** In doubles these rows give x = 1.00000008 or so; as decimals they give exactly (1, 1). */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void solvesNearlyParallelRowsAsTheyWereWritten(boolean transposed) {
    RefinedLu lu = factorize(of(0.1, 0.3), of(0.3, 0.9000000001));

    DoubleDoubleVector x = lu.solve(sums(0.4, 1.2000000001), transposed);

    assertThat(x.minus(0, 1, 0)).isCloseTo(0, within(1e-19));
    assertThat(x.minus(1, 1, 0)).isCloseTo(0, within(1e-19));
  }

  @Test
  void aDegenerateValueIsExactlyZero() {
    RefinedLu lu = factorize(of(1, 0, 0), of(0, 1, 0), of(1, 1, 0.7));

    assertThat(lu.solve(sums(0.1, 0.2, 0.3), false).value).containsExactly(0.1, 0.2, 0);
  }

  /** Holding so many values at zero leaves noise in the equations, which is no tiny value. */
  @Test
  void manyDegenerateValuesStayZero() {
    Random random = new Random(1);
    int size = 40;
    for (int trial = 0; trial < 10; trial++) {
      double[] fifteenths =
          random.ints(size, -8, 5).mapToDouble(whole -> Math.max(0, whole)).toArray();
      fifteenths[0] = 0;
      fifteenths[1] = 1;
      double[][] rows = new double[size][size];
      double[] right = new double[size];
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          int share = column == row || random.nextInt(5) == 0 ? 1 + random.nextInt(3) : 0;
          rows[row][column] = share * (fifteenths[column] == 0 ? 1 : 15);
          right[row] += share * fifteenths[column];
        }
      }

      // The column of a zero is nearly parallel to another, which magnifies the noise in both.
      for (double[] row : rows) {
        row[0] += 100_000 * row[1];
      }

      double[] values = factorize(rows).solve(sums(right), false).value;

      assertThat(values)
          .containsExactly(Arrays.stream(fifteenths).map(whole -> whole / 15).toArray());
    }
  }

  @Test
  void aTinyValueBesideLargeOnesIsKept() {
    RefinedLu lu = factorize(of(1, 0), of(0, 3));

    assertThat(lu.solve(sums(1e10, 3e-10), false).value).containsExactly(1e10, 1e-10);
  }

  @Test
  void aChainOfSmallCoefficientsIsFollowedBeyondThePrecisionOfTheLargest() {
    RefinedLu lu =
        factorize(of(3, 0, 0, 0), of(-1e-10, 1, 0, 0), of(0, -1e-10, 1, 0), of(0, 0, -1e-10, 1));
    assertThat(lu.solve(sums(1, 0, 0, 0), false).value[3]).isCloseTo(1e-30 / 3, within(1e-45));
  }

  @Test
  void saysWhenTheColumnsAreDependent() {
    assertThat(factorize(of(1, 2), of(2, 4)).singular).isTrue();
  }

  private static RefinedLu factorize(double[]... rows) {
    double[][] bounded = new double[rows.length][rows.length + 2];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, bounded[row], 1, rows.length);
    }
    Program program = Program.of(dense(Sense.MINIMIZE, new double[rows.length], bounded));
    return new RefinedLu(program.matrix, new Limits(Options.defaults(), 1));
  }

  private static CompensatedSum[] sums(double... decimals) {
    CompensatedSum[] sums = CompensatedSum.zeros(decimals.length);
    for (int k = 0; k < sums.length; k++) {
      sums[k].add(decimals[k], DecimalTail.of(decimals[k]));
    }
    return sums;
  }
}
