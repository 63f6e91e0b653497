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
          A = [1];|%{|b = [1]; # 2 # close this comment
          A = [1]; b = [1]; c = [1];|c *= -1; # 2 # given whole
          A = [1]; b = [1]; c = [1];|n = 1, c = -c; # 2 # numbers for c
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ::::|::  Curso 2022-23 : alumno  1 ::|::::|---|simplex : cjt. datos  1, problema PL 4|---|@ # 1.4
          cjt. datos 12, problema PL 4|Warning: one or more outputs not assigned in call (1)|@ # 12.4
          cjt. datos 45, problema PL 3|@ERROR iprob=3 (infact.), iout*=22 # 45.3
          cjt. dades 1, problema PL 1|@[ASP1] Iteraci\u00f3 1 : q = 1, B(p) = 2, z = 3.5, SBFD # 1.1
          @xb* = |Columns 1 through 2||1 2||Column 3||3|VNB*=| 2 1|r*=| 0.5|---- # 1
          %{|A = [9]; b = [9]; c = [9];| %{| %}|c = [8];|%}|m = 1; %{|@ # 1
          m = 1, n = 2, A = [3 4], b = [5], c = [1 2]|q = 1, c = -3, b = 2 # 1
          c=||1    2 |   |A= ||3 4 |b=||5 # 1
          """)
  void skipsWhatSurroundsTheData(String text, String id) throws IOException {
    Reading reading = Reading.of(text.replace("@", DATA));
    assertThat(reading.problems()).extracting(Problem::id).containsExactly(id);
    assertThat(reading.summary()).isEqualTo("min 0; x1 1; x2 2; r1: 3 4 5..5");
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "z*=| -533.9128 ||vb*=| 2 1 ",
        "z*= -533.9128|vb*= 2 1",
        "VB*=|Column 1||2||Column 2||1|xb*=|7 8|VNB*=|3|r*=|9|z*=|-533.9128"
      })
  void readsAnswersInEveryLayout(String answers) throws IOException {
    StatedAnswer answer = Reading.of(DATA + answers).problems().get(0).statedAnswer().orElseThrow();
    assertThat(answer.basis()).containsExactly(2, 1);
    assertThat(answer.agreesWith(-533.91284)).isTrue();
    assertThat(answer.agreesWith(-533.9129)).isFalse();
  }

  @Test
  void scalesEveryGroupOfItsOwnBlockOnly() throws IOException {
    String text = "c=|1.0e+03 *||Column 1||0.0010||Column 2||0.0020|A=|3 4|b=|1.0e-03 *|5000";
    assertThat(Reading.of(text).summary()).isEqualTo("min 0; x1 1; x2 2; r1: 3 4 5..5");
  }
}
