package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlp.model.Model;

/** Keywords as headings wherever they stand, and the same words as names. */
class LpKeywordsTest {
  /** Each has a column called @ in other places. */
  private static final List<String> LAYOUTS =
      List.of(
          "Maximize| obj: @ + x|Subject To| a: @ <= 3| b: x - @ <= 4|Generals| @ x|End",
          "Maximize| @ + x|Subject To| @ + x <= 3| @ >= 1|Bounds| @ <= 1|Binaries| x| @|End",
          "Maximize| @|Subject To| a: x + 2 @ <= 3|Bounds| @ free| x <= 1|Generals| x @|End",
          "max|obj:|+2 @|s.t.|a:|@|+ x|<= 3|b:|x +|@|<= 2|bounds|-1 <= @ <= 4|general|  @|end",
          "max 2|@|Subject To|a: 2|@|- x <= 3|b: 0 <= @ <= 5|c: 1 <= 2 @|Bounds|1 <= @|End",
          "\\* PuLP *\\|Maximize|OBJ: x + 2 @|Subject To|a: x + @ <= 3|Generals|@|x|End",
          "\\* PuLP *\\|Maximize|OBJ: x + 2 @|Subject To|a: x + @ <= 3|Binaries|x|@|End",
          "max x + @ Subject To @: x <= 2 @ b: @ <= 3 Bounds @ <= 2 x <= 9 Generals @ x End",
          "\\ LP format - for model browsing.|Maximize|  @ + x|Subject To| @: @ + x <= 3|Bounds"
              + "| @ = 1|Generals| @ x|End");

  static List<String> words() {
    return List.of(
        ("bin bins binary binaries gen gens general generals int ints integer integers semi semis"
                + " s.c. s.i. p.i. bound bounds end End st s.t. subject such subjectto sos sos1 pwl"
                + " pwlobj gencons scenario lazy user model free inf Infinity min max name e1 nan")
            .split(" ", -1));
  }

  @ParameterizedTest
  @MethodSource("words")
  void readsAKeywordAsANameAndWritesItBack(String word) throws IOException {
    for (String layout : LAYOUTS) {
      String text = layout.replace("@", word);
      Reading reading = Reading.of(text);
      String plain = Reading.of(layout.replace("@", "plain")).summary();
      assertThat(reading.summary()).as(text).isEqualTo(plain.replace("plain", word));
      assertThat(reading.warnings()).as(text).isEmpty();
      assertSurvivesWriting(reading.model());
    }
  }

  static void assertSurvivesWriting(Model model) throws IOException {
    for (String format : List.of("lp", "mps")) {
      ByteArrayOutputStream written = new ByteArrayOutputStream();
      Models.write(model, written, WriteOptions.defaults().withFormat(format));
      assertThat(Reading.of(written.toByteArray()).model()).isEqualTo(model);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          min x|subjectto|x >= 1 # min 0; x 1; c1: 1 1..inf # ''
          min x|suchthat|x >= 1 # min 0; x 1; c1: 1 1..inf # ''
          min x|subject|x >= 1 # min 0; x 1; c1: 1 1..inf # ''
          min x|Subject|To|-x >= 1 # min 0; x 1; c1: -1 1..inf # ''
          min x|subj to|a:: 1 < x < 4 # min 0; x 1; a: 1 1..4 # ''
          min x|st|Lazy Constraints 3|x >= 1 # min 0; x 1; c1: 1 1..inf # ''
          min x|st|Lazy Constraints|2 x >= 1 # min 0; x 1; c1: 2 1..inf # ''
          min x|st|Delayed Rows|x >= 1|Model Cuts|x >= 2 # min 0; x 1; c1: 1 1..inf # 6
          min x + y|gens|x|bins|y # min 0; x 1 INTEGER; y 1 ..1 INTEGER # ''
          min x|semi continuous|x # min 0; x 1 SEMI_CONTINUOUS # ''
          min x|bounds|x <= 8|s.c.|x >= 2 # min 0; x 1 2..8 SEMI_CONTINUOUS # ''
          min x|bounds|1 <= x <= 8|semis|x >= 2 # min 0; x 1 2..8 # ''
          min x|s.i.|x # min 0; x 1 SEMI_INTEGER # ''
          \\FICO Xpress v9|min x + y|bounds|y <= 5|ints|x y # min 0; x 1 ..1 INTEGER; y 1 ..5 INTEGER # 6
          \\FICO Xpress v9|min x|generals|x # min 0; x 1 INTEGER # ''
          min x + 5 st x >= 1 bounds -1 <= x <= 2 gen x # min 5; x 1 -1..2 INTEGER; c1: 1 1..inf # ''
          min x + y|bounds|x free y <= 2 # min 0; x 1 -inf..inf; y 1 ..2 # ''
          min x + y|bounds|x <= 1 -2 <= y # min 0; x 1 ..1; y 1 -2..inf # ''
          min x + bin|gen| x|bin| bin # min 0; x 1 INTEGER; bin 1 ..1 INTEGER # 4
          min x + bin|gen|x|bin # min 0; x 1 INTEGER; bin 1 INTEGER # 4
          min inf|st|inf <= inf|bounds|inf >= -inf # min 0; inf 1 -inf..inf; c1: 1 -inf..inf # 3
          min x|st|-inf <= x <= 2|bounds|inf >= x # min 0; x 1; c1: 1 -inf..2 # ''
          max: x|st|x <= 4|a;b: x <= 5 # max 0; x 1; c1: 1 -inf..4; a;b: 1 -inf..5 # ''
          max: x|st|x <= 4 \\ hours; weekly # max 0; x 1; c1: 1 -inf..4 # ''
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
          min x|st|s: 1 x + 2 y = S2|End # 3 # special ordered sets
          min x|p.i.|x >= 2|End # 2 # partial integers
          min x|Gencons|g: y = ABS ( x )|End # 2 # general
          min x|st|x >= 1|Scenario high|End # 4 # scenarios
          ! plan|MAX X|ST|X < 1|END # 1 # LINDO
          TITLE plan|MAX X|ST|X < 1|END # 1 # LINDO
          MAX X|ST|LAND) - X < 1|END # 3 # LINDO
          MAX X|ST|2)X < 1|END # 3 # LINDO
          MAX X|ST|X < 1 ! the land|END # 3 # LINDO
          MAX X|ST|X < 1|END|GIN X # 5 # LINDO
          MAX X|ST|!land|X < 1|END # 3 # LINDO
          MAX X|ST|X < 1 !land|END # 3 # LINDO
          MAX GAIN) 3 X|ST|X < 1|END # 1 # LINDO
          MAX X|ST|ROW A) X < 1|END # 3 # LINDO
          min x|st|s: 1 x + 2 y = S1 b: x <= 2|End # 3 # special ordered sets
          min x|Subject too|- x >= 1|End # 2 # expected Subject to
          min x|Subjet To|a: x >= 1|End # 2 # expected Subject to
          min x|st|x >= 1|Bonds|x <= 2|End # 4 # expected Bounds
          min x|bounds|x >= 1|Genrals|x|End # 4 # expected Generals
          min x|st|(3/4) x >= 1|End # 3 # 0.5 x
          min x|st|½x >= 1|End # 3 # 0.5 x
          """)
  void refuses(String text, int line, String message) {
    Diagnostic refusal = Reading.refusal(text);
    assertThat(refusal.message()).contains(message);
    assertThat(refusal.line()).isEqualTo(line);
  }
}
