package org.pivotlp.cli.internal.flags;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.cli.internal.Run;

class ConvertersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "solve --threads 1.5 a.lp|--threads takes a whole number of at least 1, not '1.5'",
        "solve --pricing bland,auto a.lp|--pricing takes one of",
        "explain --method big_m a.lp|--method takes one of two-phase, big-m,",
        "explain --threads 1e12 a.lp|--threads takes 1 to 256, not '1e12'",
        "explain --step 0.5 a.lp|--step takes a number from 0.95 to 0.9995, not '0.5'",
        "verify --shard 3/2 a.lp|--shard takes K/N"
      })
  void aBadValueIsRefusedUnderTheNameOfItsFlag(String line, String said) {
    Run run = Run.of((Object[]) line.split(" "));

    assertThat(run.err()).contains(": " + said).doesNotContain("Invalid value");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void aWholeNumberMayHaveAnExponent() {
    assertThat(Converters.wholeNumber(0).apply("1e6")).isEqualTo(1_000_000L);
    assertThat(Converters.count(0).apply("1e12")).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void helpOutranksABadValue() {
    Run run = Run.of("solve", "--time-limit", "soon", "--help");

    assertThat(run.out()).contains("--time-limit");
    assertThat(run.exit()).isZero();
  }
}
