package org.pivotlp.decimal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WholeTest {
  @Test
  void findsTheUnitOfDecimalsAndFractions() {
    assertThat(unit(12, -18, 0, 30)).isEqualTo(6);
    assertThat(unit(0.1, 0.25, 1.15)).isEqualTo(0.05);
    assertThat(unit(1.0 / 3, 0.5)).isEqualTo(1.0 / 6);
    assertThat(unit(1, Math.PI)).isZero();
    assertThat(unit(1, 1e-13)).isZero();
    assertThat(unit(0, 0)).isZero();
  }

  @Test
  void aMultipleMayBeOffByRoundingAlone() {
    assertThat(Whole.isMultiple(0.3, 0.1)).isTrue();
    assertThat(Whole.isMultiple(1, 0.333333333)).isFalse();
    assertThat(Whole.isMultiple(1e-20, 1)).isFalse();
  }

  private static double unit(double... numbers) {
    return Whole.commonUnit(numbers, 0, numbers.length);
  }
}
