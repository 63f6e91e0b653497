package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Maximise 0.1 + 0.1 x + 0.2x + 0.2 # max 0.3; x 0.3 # ''
          min 2e1x - -2 e1 + 2ex + 3 * y # min 0; x 20; e1 2; ex 2; y 3 # ''
          min|st|x + 0.1 >= 0.3 # min 0; x 0; c1: 1 0.2..inf # ''
          min|st|x >= 2 y + 1|-y =< 3 # min 0; x 0; y 0; c1: 1 -2 1..inf; c2: 0 -1 -inf..3 # ''
          min|st|6 >= x + 1 >= 2 # min 0; x 0; c1: 1 1..5 # ''
          min|st|2 <= x|+ y <= 6 # min 0; x 0; y 0; c1: 1 1 2..6 # 4
          min|st|x <= inf|c1: >= 1 # min 0; x 0; c1_1: 1 -inf..inf; c1: 0 1..inf # ''
          min|st|1-a: x = 1|1-a: x == 2 # min 0; x 0; 1-a: 1 1..1; 1-a_2: 1 2..2 # 4
          min|st|bin + x[a,-1] > 1 # min 0; bin 0; x[a,-1] 0; c1: 1 1 1..inf # ''
          min bin|bounds|bin free|5 >= y # min 0; bin 1 -inf..inf; y 0 ..5 # 4
          min x|bounds|x <= 5|binary|x # min 0; x 1 ..1 INTEGER # 3
          min x|bounds|2 <= x <= 5|semi-continuous|x # min 0; x 1 2..5 SEMI_CONTINUOUS # ''
          min|st|Bounds:|x >= -1 # min 0; x 0; Bounds: 1 -1..inf # 3
          min eta-1 # min -1; eta 1 # 1
          \\ LP format - for model browsing.|min eta-1 # min 0; eta-1 1 # ''
          // remark|min cost: x|user cuts|x <= 1 # min 0; x 1 # 4
          """)
  void reads(String text, String summary, String warningLines) throws IOException {
    Reading reading = Reading.of(text + "|End");
    assertThat(reading.summary()).isEqualTo(summary);
    assertThat(reading.warningLines()).isEqualTo(warningLines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          min 2 x 3 y # 1 # expected +, -
          min 2,5x # 1 # plain decimal
          min 1e999 x # 1 # finite
          min multi-objectives # 1 # multiple objectives
          min x|st|1 <= x >= 0 # 3 # twice
          min x|st|1 <= x <= y # 3 # only a number
          min x|st|x >= inf # 3 # can reach
          min x|st|x + y|End # 3 # comparison
          min x|st|x >= 2; # 3 # plain decimal
          min x|st|b = 1 -> x >= 2 # 3 # indicator
          min x|bounds|2 x <= 4 # 3 # comparison
          min x|SOS|s: S1 :: x:1 # 2 # special ordered sets
          """)
  void refuses(String text, int line, String message) {
    Diagnostic refusal = Reading.refusal(text);
    assertThat(refusal.line()).isEqualTo(line);
    assertThat(refusal.message()).contains(message);
  }

  @Test
  void readsAVeryLongRow() throws IOException {
    StringBuilder text = new StringBuilder("min|st|");
    for (int column = 0; column < 100_000; column++) {
      text.append("+2x").append(column);
    }
    assertThat(Reading.of(text + ">=1|End").model().nonzeroCount()).isEqualTo(100_000);
  }
}
