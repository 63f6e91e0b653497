package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CourseTest {
  private static final String DATA = "c=| 1 2||A=| 3 4||b=| 5||";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c=| -1 0 2|A=| 1 2 3| 4 5 6|b=| 7 3.5|---",
        "c= -1 0|2|A= |Columns 1 to 2||1 2|4 5||Column 3||3|6|b=   7 3.5",
        "c=|Columns 1 and 2:|-1 0|Column 3:|2|A=|Columns 1 through 2|1 2 3|4 5 6|b=|7|3.5",
        "c=|-1 0 2|A=|1 2 3|4 5 6|b =||1.0e+03 *||0.0070 0.0035",
        "m = 2; A = [1 2 3; 4, 5, 6]; b = [7 7/2]'; c = -[1 0 -2]; % c = [9]",
        "A = [1 4 % first|2 ...|5|3 6]';|b = [7; 3.5], c = [-1 0 2].'"
      })
  void readsEveryLayout(String text) throws IOException {
    assertThat(Reading.of(text).summary())
        .isEqualTo("min 0; x1 -1; x2 0; x3 2; r1: 1 2 3 7..7; r2: 4 5 6 3.5..3.5");
    CasesTest.checkDamagedCopies(text.replace('|', '\n').getBytes(UTF_8));
  }

  @Test
  void namesProblemsAndMergesRepeatsUnderOneHeader() throws IOException {
    String header = "---|cjt. dades  7, problema PL 2|---|";
    String text = DATA + DATA + header + DATA + DATA + "Problema_12-1|" + DATA + header + DATA;
    assertThat(Reading.of(text).problems())
        .extracting(Problem::id)
        .containsExactly("1", "2", "7.2", "12.1", "7.2");
  }

  @Test
  void keepsTheStatedAnswerWithItsPrecision() throws IOException {
    String answers = "[trace] z = 4|VB* =| 2|xb*=| 1.25|z*=| -1.0239e+03";
    StatedAnswer answer = Reading.of(DATA + answers).problems().get(0).statedAnswer().orElseThrow();
    assertThat(answer.basis()).isEqualTo(List.of(2));
    assertThat(answer.agreesWith(-1023.94)).isTrue();
    assertThat(answer.agreesWith(-1023.96)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          c=|1 2|A=|1 2|3|b=|1 2 # 5 # expected 2 numbers
          c=|1 2|A=|1 2|b=|1 2 # 5 # each row of A
          c=|1 2|A=|1 2 # 3 # no b
          c=|1 2x|A=|1 2|b=|1 # 2 # '2x'
          A=|Column 1|1|2|Column 2|3|b=|1 2 # 5 # 2 rows
          A=|Column 1|1|Column 3|3 # 4 # column 2
          A = [1 2 # 1 # close
          A = [1 2] * 2 # 1 # after the matrix
          A = [1]; b = [1]; c = [1];|A(1,1) = 2; # 2 # given whole
          A = [1]; b = [1]; c = [1];|c = -c; # 2 # numbers for c
          """)
  void refuses(String text, int line, String message) {
    Diagnostic refusal = Reading.refusal(text);
    assertThat(refusal.line()).isEqualTo(line);
    assertThat(refusal.message()).contains(message);
  }
}
