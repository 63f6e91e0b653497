package org.pivotlp.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CompensatedSumTest {
  @Test
  void theExactSumIsWithinTheStatedError() {
    Random random = new Random(1);
    int inexact = 0;
    for (int trial = 0; trial < 2000; trial++) {
      CompensatedSum sum = new CompensatedSum();
      BigDecimal exact = BigDecimal.ZERO;
      double[] large = random.doubles(6).map(u -> Math.pow(10, 40 * u)).toArray();
      for (int term = 0; term < 13; term++) {
        double a = term < 6 ? large[term] : term == 6 ? 1 : -large[term - 7];
        sum.addProduct(a, 0, 0.7, 0);
        exact = exact.add(new BigDecimal(a).multiply(new BigDecimal(0.7)));
      }

      double miss =
          exact
              .subtract(new BigDecimal(sum.value()))
              .subtract(new BigDecimal(sum.tail()))
              .abs()
              .doubleValue();
      assertThat(miss).isLessThanOrEqualTo(sum.error());
      assertThat(sum.error()).isLessThan(1e-29 * sum.terms());
      inexact += miss > 0 ? 1 : 0;
    }
    assertThat(inexact).isGreaterThan(1000);
  }

  @Test
  void aProductThatUnderflowsIsNoExactZero() {
    CompensatedSum sum = new CompensatedSum();
    sum.addProduct(1e-200, 0, 0, 0);
    assertThat(sum.error()).isZero();

    sum.addProduct(1e-200, 0, 1e-200, 0);
    assertThat(sum.error()).isPositive();
  }

  @Test
  void termsThatCancelHideNothing() {
    CompensatedSum sum = new CompensatedSum();
    sum.add(1e20, 0);
    sum.add(3, 0);
    sum.add(-1e20, 0);

    assertThat(sum.value()).isEqualTo(3);
  }
}
