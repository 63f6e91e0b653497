package org.pivotlp.decimal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortestDecimalTest {
  @ParameterizedTest
  @CsvSource({
    "-0.0, 0",
    "100, 100",
    "-2147483648, -2147483648",
    "3e9, 3000000000",
    "1e10, 1e10",
    "1e-8, 0.00000001",
    "1e-9, 1e-9",
    "2e23, 2e23",
    "4.9e-324, 5e-324",
    "0.30000000000000004, 0.30000000000000004",
    "5.9604644775390625e-8, 5.960464477539063e-8"
  })
  void printsTheFewestDigitsInTheShorterNotation(double value, String text) {
    assertThat(ShortestDecimal.text(value)).isEqualTo(text);
  }

  @Test
  void theTextReadsBackAsTheSameDouble() {
    new SplittableRandom(1)
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(
            value -> assertThat(Double.parseDouble(ShortestDecimal.text(value))).isEqualTo(value));
  }
}
