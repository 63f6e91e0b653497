package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.pivotlp.formats.text.Limits;

class LimitsTest {
  @Test
  void readsAMillionTermsOnOneLine() throws IOException {
    StringBuilder text = new StringBuilder("min|st|");
    for (int term = 0; term < 1_000_000; term++) {
      text.append("+2 x").append(term);
    }
    assertThat(Reading.of(text + ">=1|end").model().coefficient(0, 999_999)).isEqualTo(2);
  }

  @Test
  void keepsApartNamesWithOneStringHash() throws IOException {
    StringBuilder text = new StringBuilder("min|");
    for (int bits = 1 << 16; bits < 1 << 17; bits++) {
      text.append('+').append(Integer.toBinaryString(bits).replace("0", "Aa").replace("1", "BB"));
    }
    assertThat(Reading.of(text + "|end").model().columnCount()).isEqualTo(1 << 16);
  }

  @Test
  void refusesANameJustPastTheLimit() throws IOException {
    String name = "n".repeat(Limits.NAME_BYTES);
    for (String file : new String[] {"min|@|end", "min|st|@: x>1|end", "ROWS| L @|ENDATA"}) {
      assertThat(Reading.of(file.replace("@", name)).problems()).hasSize(1);
      assertThat(Reading.refusal(file.replace("@", name + "n")).message())
          .contains("65536 bytes in a name");
    }
  }
}
