package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.formats.text.Limits;

/** What lp_solve's language means, where it is refused, and how it is told from others. */
class LpSolveTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          -x - y;|x + y >= 2; # max 0; x -1; y -1; R1: 1 1 2..inf # 1
          x<1>;|x<1> <= 2; # max 0; x<1> 1 ..2 # 1
          ;|a: x >= 2; # max 0; x 0; a: 1 2..inf # ''
          // a; b|x;|x <= 2; // c # max 0; x 1 ..2 # 2
          /* a|end|*/ MINIMISE : 2 + x/**/+ 3; # min 5; x 1 # ''
          min: 3x + 2 * y + 2e1 z + 2 e1 - -.5d1; # min 0; x 3; y 2; z 20; e1 2; d1 0.5 # ''
          min: 3 x|y 2; # min 2; x 3; y 1 # 2
          min: 0.1 x + 0.2 x;|x + y + 0.1 > 0.3; # min 0; x 0.3; y 0; R1: 1 1 0.2..inf # ''
          min: ;|2 x + 3 >= y + 4;|2 >= x + y; # min 0; x 0; y 0; R1: 2 -1 1..inf; R2: 1 1 -inf..2 # ''
          min: ;|-2 x >= -8; 3 y + 1 >= 0.7; z = -3; # min 0; x 0 ..4; y 0 -0.1..inf; z 0 -3..-3 # ''
          min: ;|a: x >= 1; x + x =< 4; # min 0; x 0; a: 1 1..inf; R2: 2 -inf..4 # ''
          min: ;|2 <= -2 x <= 8; 9 >= y + 1 >= 3; # min 0; x 0 -4..-1; y 0 2..8 # ''
          min: ;|x >= -5; x >= -7; x <= 2; x <= 3; # min 0; x 0 -5..2 # ''
          min: ;|x <= -2; # min 0; x 0 ..-2 # 2
          min: ;|x >= 5;|x <= 4; # min 0; x 0 5..4 # 3
          min: x;|0 y >= -1; # min 0; x 1 # ''
          min: x;|0 x >= 1; # min 0; x 1; R1: 0 1..inf # 2
          min: ;|a: 3 >= 2; b: -1 <= 0 <= 1; # min 0; a: -1..inf; b: -1..1 # ''
          min: ;|a: x + 3 >= 2; a: <= 6 + 1; # min 0; x 0; a: 1 -1..7 # ''
          min: ;|x + y <= 8; R1: >= 1; # min 0; x 0; y 0; R1: 1 1 1..8 # ''
          min: ;|a: 6 <= x <= 2; # min 0; x 0; a: 1 6..2 # 2
          min: ;|R2: x > 1;|R2: x < 2; # min 0; x 0; R2: 1 1..inf; R2_1: 1 -inf..2 # 3
          min: ;|x >= -1e30; -y <= +Inf; a: x <= 1e31; # min 0; x 0 -inf..inf; y 0 -inf..inf; a: 1 0 -inf..inf # ''
          min: ;|x <= 1e20; # min 0; x 0 ..100000000000000000000 # ''
          min: ;|x <= inf; # min 0; x 0; inf 0; R1: 1 -1 -inf..0 # 2
          min: x + y;|x <= 5;|bin x y; # min 0; x 1 ..1 INTEGER; y 1 ..1 INTEGER # 3
          min: x;|int x;|bin x; # min 0; x 1 INTEGER # 3
          min: x;|x >= 1;|free x; # min 0; x 1 -inf..inf # 3
          min: x + y;|2 <= x <= 5;|sec x; sin y; # min 0; x 1 2..5 SEMI_CONTINUOUS; y 1 SEMI_INTEGER # ''
          min: ;|int x;|x <= 5; # min 0; x 0 ..5 INTEGER # ''
          min: x;|int X;|sec ;|sos2 # min 0; x 1 # 2
          min: int + free;|int: int >= 1;|free <= 2; # min 0; int 1; free 1 ..2; int: 1 0 1..inf # ''
          min: x[1].a + x<1> + _y + a\u00f1o; # min 0; x[1].a 1; x<1> 1; _y 1; a\u00f1o 1 # ''
          min: x[1,2] + y[a,b]c;|int x[1,2],y[a,b]c; # min 0; x[1,2] 1 INTEGER; y[a,b]c 1 INTEGER # ''
          min: a[ + b;|int a[,b; # min 0; a[ 1 INTEGER; b 1 INTEGER # ''
          min: ;|Plant 1 : +x >= 1;|2: -x <= 2; cap(a-b): x = 3; # min 0; x 0; Plant 1: 1 1..inf; 2: -1 -inf..2; cap(a-b): 1 3..3 # ''
          min: ;|a: 3 >= x + 1 >= -7; # min 0; x 0; a: 1 -8..2 # 2
          min: x;|a: x/2 + y/2 >= 1; # min 0; x 1; x/2 0; y/2 0; a: 0 1 1 1..inf # 2
          min: x//y|; # min 0; x//y 1 # 1
          min: x;|x <= 4 hours; # min 0; x 1; hours 0; R1: 1 -4 -inf..0 # 2
          min: x;|X <= 4; # min 0; x 1; X 0 ..4 # 2
          min: x;|/* x <= 4; # min 0; x 1 # 2
          """)
  void readsAndWarns(String text, String summary, String warningLines) throws IOException {
    Reading reading = Reading.of(text);
    assertThat(reading.problems().get(0).format()).isEqualTo("lp-solve");
    assertThat(reading.summary()).isEqualTo(summary);
    assertThat(reading.warningLines()).isEqualTo(warningLines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          /* nothing */ # 1 # the objective
          /* c */|a: x >= 1; # 2 # the objective
          min 3 x;|x >= 1; # 1 # after 'min'
          min: x|a: x >= 1; # 2 # objective to end
          min: x;|max: y; # 2 # one objective
          min: x;|x + y >= 1|| # 2 # end of the file
          min: x;|x + y >= 1|x - y <= 2; # 3 # second comparison
          min: x;|x + y >= 1|int x; # 3 # statement above
          min: x + y;|int x|free y; # 3 # section above
          min: x;|x + y >= ; # 2 # a number or a name
          min: +3 Product 1;|Plant 1: +Product 1 >= 4; # 1 # cannot hold a blank
          min: x;|x - y a: x >= 1; # 2 # a comparison
          min: 2 * 3 x; # 1 # a name after
          min: 3 (x + y); # 1 # found '('
          min: x \u00d7 y; # 1 # found '\u00d7'
          min: x;|1 <= y <= x; # 2 # found a column
          min: x;|2 <= x + y >= 1; # 2 # one twice
          min: x;|a: x = 1;|a: <= 2; # 3 # one twice
          min: x;|a: <= 2; # 2 # earlier row
          min: x;|x >= 1e30; # 2 # can reach
          min: x;|a: x = -1e30; # 2 # can reach
          min: x;|a: x <= +inf -inf; # 2 # can reach
          min: x +inf; # 1 # finite constant
          min: 1e999 x; # 1 # finite coefficient
          min: 1e308 x + 1e308 x; # 1 # finite sum
          min: x;|free x;|x <= 2; # 3 # after it is declared
          min: x + y;|sos2|s: x:1, y:2; # 2 # special ordered sets
          min: x + y;|SOS|s: x, y <= 2; # 2 # special ordered sets
          """)
  void refusesAtTheLine(String text, int line, String reason) {
    Diagnostic refusal = Reading.refusal(text);
    assertThat(refusal.message()).contains(reason);
    assertThat(refusal.line()).isEqualTo(line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\ plan; second try|max: 3 x|st|a: x <= 4 \\ hours; per week|end",
        "max: 3 x \\ profit;|a: x <= 4",
        "max: x;1; + x;2;|Subject To|a: x;1; <= 4|End",
        "max: x; st a: x; <= 4 end",
        "max: x|st|a: x <= 4|generals|y;",
        "Maximize|obj: x;|st|a: x; <= 4|generals|x;",
        "// remark;|min x;1|st|x;1 >= 1|end",
        "clear;|c = [1 2];|A = [1 1];|b = [1];",
        "m = 1; n = 2;|c = [1 2]; A = [1 1]; b = 1;"
      })
  void leavesOtherLanguagesAlone(String text) {
    byte[] bytes = (text.replace('|', '\n') + "\n").getBytes(UTF_8);
    Source source = new Source("in", bytes, ReadOptions.defaults());
    assertThat(new LpSolveFormat().recognizes(source)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"min: @;", "min: ;|@: x > 1;", "// Problem name:@|min: ;"})
  void refusesANameJustPastTheLimit(String file) throws IOException {
    String name = "n".repeat(Limits.NAME_BYTES);
    assertThat(Reading.of(file.replace("@", name)).problems()).hasSize(1);
    assertThat(Reading.refusal(file.replace("@", name + "n")).message())
        .contains("bytes in a name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"min: @ x;", "min: x;|x <= @;"})
  void refusesANumberJustPastTheLimit(String file) throws IOException {
    String number = "1." + "0".repeat(Limits.NUMBER_BYTES - 2);
    assertThat(Reading.of(file.replace("@", number)).model())
        .isEqualTo(Reading.of(file.replace("@", "1")).model());
    assertThat(Reading.refusal(file.replace("@", number + "0")).message())
        .contains("characters in a number");
  }

  @Test
  void readsLongRunsWithoutRecursion() throws IOException {
    int count = 200_000;
    String text = "/* /* */".repeat(count) + "min:" + "-".repeat(count) + "+x".repeat(count) + ";";
    assertThat(Reading.of(text).model().cost(0)).isEqualTo(count);
  }

  @Test
  void damagedFilesGiveAModelOrALocatedRefusal() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      CasesTest.checkDamagedCopies(new LpSolveFiles(random).next().getBytes(UTF_8));
      String written = LpSolveModels.write(LpSolveModels.hostile(random));
      CasesTest.checkDamagedCopies(written.getBytes(UTF_8));
    }
  }
}
