package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsTest {
  /** Five lines, so that what a test adds starts on line 6. */
  private static final String START = "ROWS| N z| G r|COLUMNS| x z 1 r 2|";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          mps-fixed-blank-column.mps # min 0; X 2; Y 3; R1: 1 2 8..inf; R2: 1 0 2..inf
          mps-fixed-blank-sets.mps # min 0; X 1; Y -2 ..3; Z 1; 10: 1 1 0 6..10; 20: 0 0 1 2..inf
          mps-multiple-sets.mps # min 0; X 1; Y -1; Z -1 ..7; R1: 1 0 0 3..inf; R2: 0 1 0 0..5
          mps-ranges-equality.mps # min 0; X -1; Y 10; R1: 1 0 5..7; R2: 0 1 2..5
          mps-marker-default.mps # min 0; X -1 ..1 INTEGER; Y -10; R1: 2 0 -inf..9; R2: 0 1 -inf..3
          """)
  void readsCase(String file, String summary) throws IOException {
    assertThat(Reading.of(Reading.caseFile(file)).summary()).isEqualTo(summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          RHS| r 0.1|RANGES| r 0.2 # min 0; x 1; r: 2 0.1..0.3 # ''
          RHS| b r 1.5D1 $ remark # min 0; x 1; r: 2 15..inf # ''
          RHS|RHS r -1e20 # min 0; x 1; r: 2 -inf..inf # ''
          rhs| z 4| r 1| r 2| r 3 # min -4; x 1; r: 2 3..inf # 7 9
          RANGES| z 4 # min 0; x 1; r: 2 0..inf # 7
          BOUNDS| UP x -2 # min 0; x 1 -inf..-2; r: 2 0..inf # 7
          BOUNDS| UP x -2| LO x 0 # min 0; x 1 ..-2; r: 2 0..inf # ''
          BOUNDS| FR x 0 # min 0; x 1 -inf..inf; r: 2 0..inf # ''
          BOUNDS| MI b x| UP b y 3 # min 0; x 1 -inf..inf; y 0 ..3; r: 2 0 0..inf # 8
          BOUNDS| SI b x 9| LO b x 2 # min 0; x 1 2..9 SEMI_INTEGER; r: 2 0..inf # ''
          OBJSENSE MAXIMIZE # max 0; x 1; r: 2 0..inf # ''
          """)
  void readsEnding(String ending, String summary, String warningLines) throws IOException {
    Reading reading = Reading.of(START + ending + "|ENDATA");
    assertThat(reading.summary()).isEqualTo(summary);
    assertThat(reading.warningLines()).isEqualTo(warningLines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          y r 1f # 6 # a number
          y r NaN # 6 # a number
          y r 1e999 # 6 # a finite number
          y r 1| x r 3 # 7 # found a second
          RHS| r inf # 7 # can reach
          RHS| b r # 7 # a number
          BOUNDS| LO b x 1e30 # 7 # below infinity
          BOUNDS| XX b x 1 # 7 # bound type
          SOS| S1 SOS s 1| s x 1 # 6 # special ordered sets
          ELEMENTS # 6 # known section
          ENDATA|QMATRIX| x x 1 # 7 # quadratic
          """)
  void refusesEnding(String ending, int line, String message) {
    Diagnostic refusal = Reading.refusal(START + ending + "|ENDATA");
    assertThat(refusal.line()).isEqualTo(line);
    assertThat(refusal.message()).contains(message);
  }

  @Test
  void keepsLazyAndFreeRowsAndDropsCuts() throws IOException {
    String rows = "OBJNAME z|ROWS| N f| N z|LAZYCONS| L l|USERCUTS| L u|";
    Reading reading = Reading.of(rows + "COLUMNS| x z 1 f 2| x l 3 u 4|ENDATA");
    assertThat(reading.summary()).isEqualTo("min 0; x 1; f: 2 -inf..inf; l: 3 -inf..0");
    assertThat(reading.warningLines()).isEqualTo("8");
  }

  @Test
  void reportsTheErrorOfTheLayoutThatGotFurther() {
    assertThat(Reading.refusal("ROWS| N  MY COST|COLUMNS|    X 1       MY COST   one|ENDATA"))
        .isEqualTo(
            new Diagnostic(
                "in", 4, 25, "expected a number, found 'one'", "    X 1       MY COST   one"));
  }
}
