package org.pivotlp.decimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.of;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalTailTest {
  private final Random random = new Random(1);

  @Test
  void agreesWithExactArithmeticForAnyNumberOfDigits() {
    for (int trial = 0; trial < 20_000; trial++) {
      double any = random.nextGaussian() * Math.pow(10, random.nextInt(70) - 45);
      assertTail(new BigDecimal(any, new MathContext(1 + trial % 17)).doubleValue());
    }
  }

  @Test
  void agreesAroundPowersOfTwoAndTen() {
    for (int power = -110; power < 70; power++) {
      for (double value : of(Math.scalb(1.0, power), Double.parseDouble("1e" + power))) {
        assertTail(value);
        assertTail(Math.nextUp(value));
        assertTail(-Math.nextDown(value));
      }
    }
    assertTail(Double.MAX_VALUE);
    assertThat(DecimalTail.of(INF)).isZero();
  }

  private static void assertTail(double value) {
    double exact = ShortestDecimal.of(value).subtract(new BigDecimal(value)).doubleValue();
    assertThat(DecimalTail.of(value))
        .as("%s", value)
        .isCloseTo(exact, within(0x1p-99 * Math.abs(value)));
  }
}
