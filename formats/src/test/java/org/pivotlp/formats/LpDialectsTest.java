package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The points on which LP writers and readers differ. */
class LpDialectsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimum x|st. r: 2 x >= 3|bound x <= 4",
        "MINIMISE|x|SUCH THAT r: 2x>=3|BOUNDS|4 >= x",
        "\\ENCODING=ISO-8859-1|Minimize| obj: x|Subject To| r: x + x > 3|Bounds| 4 >= x >= 0",
        "\\* name *\\ + y|min x|s.t.|r: 2 x => 3 \\ remark|bounds|x <= 9|x <= 4",
        "min |o:|+1 x||s.t.||r:|+2 x|>= 3||bounds|   0 <= x <= 4",
        "min||obj:||+1.0 x||s.t.||r:|+2.0 x|>=|+3.0|||bounds||+0.0 <= x <= +4.0",
        "min x|st|r: 3 <= 2 x|Bounds|x <= 4|Binaries|Generals|Semi-continuous",
        "min x|st|lazy constraints|r: 2 x >= 3|Bounds|x <= 4"
      })
  void readsThePlainModelWithoutAWarning(String text) throws IOException {
    Reading reading = Reading.of(text + "|End");
    assertThat(reading.summary()).isEqualTo("min 0; x 1 ..4; r: 2 3..inf");
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "general, INTEGER", "generals, INTEGER", "gen, INTEGER", "integer, INTEGER",
    "integers, INTEGER", "int, INTEGER", "binary, ..1 INTEGER", "binaries, ..1 INTEGER",
    "bin, ..1 INTEGER", "semi, SEMI_CONTINUOUS", "semis, SEMI_CONTINUOUS"
  })
  void readsKinds(String keyword, String kind) throws IOException {
    for (String gap : new String[] {" ", "|"}) {
      assertThat(Reading.of("min x|" + keyword + gap + "x|End").summary())
          .isEqualTo("min 0; x 1 " + kind);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          max|obj: 5 + 2 x # max 5; x 2
          min x + -2 y - - z # min 0; x 1; y -2; z 1
          min|inflow + f|bounds|inflow <= 2|f >= 1 # min 0; inflow 1 ..2; f 1 1..inf
          min a/b + a\u00f1o + x;y + l\u00b7l # min 0; a/b 1; a\u00f1o 1; x;y 1; l\u00b7l 1
          min x|bounds|x <= 1e30|x >= -1e20 # min 0; x 1 -inf..inf
          min x|bounds|-infinity <= x <= -2 # min 0; x 1 -inf..-2
          min x|st|r: x <= \u221e|bounds|x >= -\u221e # min 0; x 1 -inf..inf; r: 1 -inf..inf
          min x|bounds|3 = x # min 0; x 1 3..3
          min x|st|r: x >= -1e30 # min 0; x 1; r: 1 -inf..inf
          min x|bounds|x = 0|binary|x # min 0; x 1 ..0 INTEGER
          min 2 Constant|bounds|Constant = 1 # min 0; Constant 2 1..1
          min __dummy|bounds|__dummy = 0 # min 0; __dummy 1 ..0
          min|st|r: x - ~r_1 = 2|bounds|0 <= ~r_1 <= 3 # min 0; x 0; ~r_1 0 ..3; r: 1 -1 2..2
          min|st|r: <= -1 # min 0; r: -inf..-1
          """)
  void reads(String text, String summary) throws IOException {
    assertThat(Reading.of(text + "|End").summary()).isEqualTo(summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          min x1 x2 # 1 # expected +, -
          min x + [ x ^ 2 ] / 2 # 1 # quadratic
          min x|st|[ x * y ] <= 1 # 3 # quadratic
          min x|st|x * y <= 1 # 3 # quadratic
          min x|General Constraints|g: y = ABS ( x ) # 2 # general
          min x|st|x >= # 3 # expected
          min x|st|x + # 3 # expected
          min x|bounds|x <= 2y <= 3 # 3 # end of the line
          """)
  void refuses(String text, int line, String message) {
    Diagnostic refusal = Reading.refusal(text);
    assertThat(refusal.line()).isEqualTo(line);
    assertThat(refusal.message()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          x,y >= 0 # 'x,y' is read as one name
          x/2 <= 3 # 'x/2' is read as one name
          x\u00b2 <= 3 # is read as one name
          2(x + y) <= 3 # '(x' is read as one name
          x <= 50% # '%' is read as a new variable
          x <= 1.5D2 # 'D2' is read as a new variable
          x <= 1.5D+2 # 'D' is read as a new variable
          """,
      quoteCharacter = '"')
  void warnsOfArithmeticThatReadsAsAName(String row, String message) throws IOException {
    assertThat(Reading.of("min x + y|st|" + row + "|End").warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains(message));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x(1,2) + x[1,2] + a,b + km/h >= 0", "d1 <= 2 d1", "_y <= 2_y"})
  void takesOrdinaryNamesWithoutAWarning(String row) throws IOException {
    assertThat(Reading.of("min x|st|" + row + "|End").warnings()).isEmpty();
  }
}
