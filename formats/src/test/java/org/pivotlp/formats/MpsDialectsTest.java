package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The points on which MPS writers and readers differ. An @ stands for {@link #BODY}. */
class MpsDialectsTest {
  /** Five lines. */
  private static final String BODY = "ROWS| N z| G r|COLUMNS| x z 1 r 2";

  private static String file(String text) {
    return text.replace("@", BODY) + "|ENDATA";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAME|@",
        "NAME  BLEND  A REMARK (1)|@",
        "NAME m FREE|@",
        "NAME m|& a remark|@",
        "name m|rows| n z| g r|columns| x z 1 r 2|rhs|ranges|bounds",
        "||ROWS|  | N z|| G r|COLUMNS|* remark| x z 1 r 2|",
        "ROWS| N z $ cost| G r|COLUMNS| x z 1 $ r 9| x r 2",
        "ROWS| N z| G r|COLUMNS| x z +1. r .2d1",
        "ROWS| G r| N z|COLUMNS| x r 2 z 1",
        "OBJSENSE| MIN|@",
        "OBJSENSE minimize|@",
        "*SENSE:Minimize|@",
        "*SENSE:Maximize|OBJSENSE| MIN|@",
        "@|RHS| b z 0",
        "@|BOUNDS| UP b x 1e20",
        "@|BOUNDS| UP b x +Infinity",
        "@|BOUNDS| PL x"
      })
  void readsThePlainModelWithoutAWarning(String text) throws IOException {
    Reading reading = Reading.of(file(text));
    assertThat(reading.summary()).isEqualTo("min 0; x 1; r: 2 0..inf");
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAME m|OBJSENSE|MAX|@",
        "NAME m|OBJSENSE|    Maximize|@",
        "NAME m|objsense max|@",
        "OBJSENSE| MAX|NAME m|@",
        "NAME m|OBJSEN| MAX|@"
      })
  void maximises(String text) throws IOException {
    assertThat(Reading.of(file(text)).summary()).isEqualTo("max 0; x 1; r: 2 0..inf");
  }

  @ParameterizedTest
  @CsvSource({
    "L, 2, 3..5", "L, -2, 3..5", "G, 2, 5..7", "G, -2, 5..7",
    "E, 2, 5..7", "E, -2, 3..5", "E, 0, 5..5", "L, 1e30, -inf..5"
  })
  void placesRanges(String type, String range, String bounds) throws IOException {
    String text = BODY.replace("G r", type + " r") + "|RHS| r 5|RANGES| r " + range;
    assertThat(Reading.of(file(text)).summary()).isEqualTo("min 0; x 1; r: 2 " + bounds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          false # UP b x 4| MI b x # -inf..4 # ''
          false # LO b x 2| PL b x # 2..inf # ''
          false # LO b x -1e20 # -inf..inf # ''
          false # LO b x -Inf| UP b x 9e19 # -inf..90000000000000000000 # ''
          false # UP b x 0 # ..0 # ''
          false # LO b x -5| UP b x -2 # -5..-2 # ''
          false # FX x -3 # -3..-3 # ''
          false # UP b x 4| UP b x 6 # ..6 # 8
          false # BV b x # ..1 INTEGER # ''
          false # BV x # ..1 INTEGER # ''
          false # LI b x 2 # 2..inf INTEGER # ''
          false # UI b x 7 # ..7 INTEGER # ''
          false # LO b x 2| SC b x 7 # 2..7 SEMI_CONTINUOUS # ''
          false # UP b x 4 $ remark # ..4 # ''
          true # LO b x 2 # 2..inf INTEGER # ''
          true # UP b x 7 # ..7 INTEGER # ''
          true # FR b x # -inf..inf INTEGER # ''
          """)
  void readsBounds(boolean marked, String records, String bounds, String warningLines)
      throws IOException {
    String body = marked ? BODY.replace("| x", "| m 'MARKER' 'INTORG'| x") : BODY;
    Reading reading = Reading.of(file(body + "|BOUNDS| " + records));
    assertThat(reading.summary()).isEqualTo("min 0; x 1 " + bounds + "; r: 2 0..inf");
    assertThat(reading.warningLines()).isEqualTo(warningLines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ROWS| G r|COLUMNS| x r 2 # min 0; x 0; r: 2 0..inf
          ROWS| G RHS|COLUMNS| ROWS RHS 2|RHS| RHS RHS 3 # min 0; ROWS 0; RHS: 2 3..inf
          ROWS| G r|COLUMNS| ENDATA r 2| BOUNDS r 3 # min 0; ENDATA 0; BOUNDS 0; r: 2 3 0..inf
          ROWS| G $r|COLUMNS| x $r 2|RHS| b $r 3 # min 0; x 0; $r: 2 3..inf
          ROWS| G 1| G 2|COLUMNS| 3 1 4|RHS| 1 2 2 1 # min 0; 3 0; 1: 4 2..inf; 2: 0 1..inf
          ROWS| G r|COLUMNS| 7 r 2|BOUNDS| UP 7 7 # min 0; 7 0 ..7; r: 2 0..inf
          ROWS| G  R 1|COLUMNS|    X  1      R 1       2 # min 0; X  1 0; R 1: 2 0..inf
          ROWS| G  R 1|COLUMNS|    CAF\u00c9 NO1  R 1       2 # min 0; CAF\u00c9 NO1 0; R 1: 2 0..inf
          ROWS| G  R|COLUMNS|    X         R         1.250000000000e+01 # min 0; X 0; R: 12.5 0..inf
          """)
  void readsAwkwardNamesAndLayouts(String text, String summary) throws IOException {
    assertThat(Reading.of(file(text)).summary()).isEqualTo(summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          @| y r 2,5 # 6 # a number
          @| y r 1d # 6 # a number
          @| y r 0x10 # 6 # a number
          @| y r Inf # 6 # number
          @|RHS| b q 1 # 7 # declared in ROWS
          @|RANGES| b q 1 # 7 # declared in ROWS
          @|QUADOBJ| x x 1 # 6 # quadratic
          @|QCMATRIX r| x x 1 # 6 # quadratic
          @|QSECTION z| x x 1 # 6 # quadratic
          @|CSECTION k 0 QUAD| x # 6 # conic
          @|INDICATORS| IF r x 1 # 6 # indicator
          @|GENCONS| ABS g| x| x # 6 # general
          @| s 'MARKER' 'SOSORG' # 6 # special ordered sets
          OBJNAME r|@ # 1 # an N row
          OBJNAME| q|@ # 2 # an N row
          OBJSENSE| UP|@ # 2 # MAX or MIN
          ROWS| N a 2 1 0 0| N b 1 1 0 0 # 2 # multiple objectives
          """)
  void refuses(String text, int line, String message) {
    Diagnostic refusal = Reading.refusal(file(text));
    assertThat(refusal.line()).isEqualTo(line);
    assertThat(refusal.message()).contains(message);
  }
}
