package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pivotlp.formats.Packer.decimal;
import static org.pivotlp.formats.Packer.index;
import static org.pivotlp.formats.Packer.integer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.model.Model;

class PackedTest {
  static final String COUNTS = "3 2 2 4 1 2 1 1\n1 2 1";
  static final List<String> BODY =
      List.of(
          decimal(false, -1, 25),
          ":OBJSENSE MAX",
          "NCOST",
          "LROW 1",
          "E2",
          index(0) + "X 1",
          index(1) + integer(-3) + index(2) + index(1) + index(0) + "Y",
          index(2) + integer(70_000) + index(3) + decimal(true, -14, 123_456_789, 1_012_345),
          index(0),
          index(2) + integer(10) + index(1) + integer(1),
          index(0) + "R",
          index(2) + integer(4),
          index(0) + "B",
          index(1) + index(1) + index(1) + index(4) + index(2),
          ":* the end");
  static final String SAMPLE = Packer.problem("SAMPLE", COUNTS, BODY);

  private static Reading read(String text) throws IOException {
    return Reading.of(text.getBytes(UTF_8));
  }

  @Test
  void readsEverySectionAndKindOfNumber() throws IOException {
    Reading reading = read("From: netlib\n\n" + SAMPLE.replace("\n", "\r\n"));
    assertThat(reading.summary())
        .isEqualTo(
            "max -1; X 1 -3 ..2.5; Y 0 -inf..inf; ROW 1: 2.5 70000 6..10;"
                + " 2: 0 -1.23456789012345 0..0");
    assertThat(reading.warningLines()).isEqualTo("15");
  }

  @ParameterizedTest
  @ValueSource(ints = {68, 69, 70, 140, 1200})
  void readsSeveralProblemsWhereverTheLastGroupEnds(int rows) throws IOException {
    List<String> body = new ArrayList<>();
    for (int row = 1; row <= rows; row++) {
      body.add("GR" + row);
    }
    body.addAll(List.of(index(0) + "X", index(rows) + integer(7)));
    String tall = Packer.problem("TALL", rows + " 1 1 1 0 0 0 0\n0 0 0", body);
    List<Problem> problems = read(tall + SAMPLE + tall).problems();
    assertThat(problems).extracting(Problem::id).containsExactly("TALL", "SAMPLE", "TALL");
    Model model = problems.get(2).model();
    assertThat(model.coefficient(rows - 1, 0)).isEqualTo(7);
  }

  @Test
  void namesTheDamagedLineAndNoticesACut() {
    assertThatThrownBy(() -> read(SAMPLE.replace("ROW 1", "ROW 2")))
        .hasMessageContaining("in:7:1")
        .hasMessageContaining("checksum");
    assertThatThrownBy(() -> read(SAMPLE.substring(0, SAMPLE.indexOf("E2"))))
        .hasMessageContaining("cut short");
  }
}
