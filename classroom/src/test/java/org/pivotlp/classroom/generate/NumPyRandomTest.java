package org.pivotlp.classroom.generate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumPyRandomTest {
  @ParameterizedTest
  @CsvSource({
    "12345, 0.9296160928171479",
    "0, 0.5488135039273248",
    "4294967295, 0.0976320289940138"
  })
  void theFirstNumberIsNumPys(long seed, double first) {
    assertThat(new NumPyRandom(seed).rand()).isEqualTo(first);
  }
}
