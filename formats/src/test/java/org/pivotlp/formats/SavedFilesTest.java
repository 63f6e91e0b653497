package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every format, as editors save it and as it is pasted from documents. */
class SavedFilesTest {
  private static final String SUMMARY = "min 0; x1 -1; r1: -2 -3..-3";
  private static final String FIXED_MPS =
      "ROWS| N  Z 1| E  r1|COLUMNS|    x1        Z 1       -1|              r1        -2|"
          + "RHS|              r1        -3|ENDATA";
  private static final List<String> FREE_FORMS =
      List.of(
          "ROWS| N z| E r1|COLUMNS| x1 z -1 r1 -2|RHS| b r1 -3|ENDATA",
          "min -x1|st|r1: -2 x1 = -3|End",
          "c=| -1|A=| -2|b=| -3",
          "A = [-2]; b = [-3];|c = [-1];");

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '', \u2212",
    "UTF-8, \ufeff, \u2013",
    "UTF-8, '', \u2010",
    "UTF-8, '', \u2011",
    "UTF-8, '', \u2012",
    "UTF-8, '', \u2014",
    "UTF-8, '', \uff0d",
    "ISO-8859-1, '', -",
    "windows-1252, '', \u2013",
    "windows-1252, '', \u2014",
    "UTF-16LE, \ufeff, \u2212",
    "UTF-16BE, \ufeff, \u2212",
    "UTF-16LE, '', -",
    "UTF-16BE, '', -",
    "UTF-32LE, \ufeff, \u2212",
    "UTF-32BE, \ufeff, \u2212"
  })
  void readsEveryEncodingLineEndAndMinus(String charset, String mark, String minus)
      throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (String form : FREE_FORMS) {
        for (String blank : List.of(" ", "\t", "\u00a0")) {
          check(mark + form.replace(" ", blank).replace("-", minus), lineEnd, charset);
        }
      }
      check(mark + FIXED_MPS.replace(' ', '\u00a0').replace("-", minus), lineEnd, charset);
    }
  }

  private static void check(String lines, String lineEnd, String charset) throws IOException {
    for (String ending : List.of("", "|", " ||", "|\u001a")) {
      Reading reading = Reading.of((lines + ending).replace("|", lineEnd).getBytes(charset));
      assertThat(reading.summary()).as(lines).isEqualTo(SUMMARY);
      assertThat(reading.warnings()).as(lines).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"\u2264, \u2265", "\u2266, \u2267", "\u2a7d, \u2a7e"})
  void readsPastedComparisons(String less, String greater) throws IOException {
    assertThat(Reading.of("min|st|x" + less + "2|x" + greater + "1|End").summary())
        .isEqualTo("min 0; x 0; c1: 1 -inf..2; c2: 1 1..inf");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00d7", "\u00b7", "\u22c5", "\u2217", " \u00d7 "})
  void readsPastedMultiplicationSigns(String times) throws IOException {
    assertThat(Reading.of("min x|st|2" + times + "x >= 1|End").summary())
        .isEqualTo("min 0; x 1; c1: 2 1..inf");
  }

  @ParameterizedTest
  @ValueSource(strings = {"model", "MODEL.LP", "model.Mps.GZ", "model.TXT"})
  void theNameDoesNotMatter(String name, @TempDir Path folder) throws IOException {
    for (String form : FREE_FORMS) {
      Path file = Files.writeString(folder.resolve(name), form.replace('|', '\n'));
      assertThat(Models.read(file)).isEqualTo(Reading.of(form).model());
    }
    assertThat(Models.hasModelExtension(Path.of(name))).isEqualTo(name.contains("."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \t\r\n\n", "\ufeff"})
  void saysThatAFileIsEmpty(String content, @TempDir Path folder) throws IOException {
    for (String name : List.of("model", "model.mps", "model.lp", "model.txt")) {
      Path file = Files.write(folder.resolve(name), content.getBytes(UTF_8));
      assertThatThrownBy(() -> Models.read(file)).hasMessageContaining("the file is empty");
      assertThatThrownBy(() -> Models.read(file, ReadOptions.defaults().withFormat("lp")))
          .hasMessageContaining("the file is empty");
    }
  }

  @ParameterizedTest
  @CsvSource({"504b0304, zip", "28b52ffd, zstd", "7f454c460200, binary data"})
  void namesWhatIsNotText(String hexadecimal, String message) {
    assertThatThrownBy(() -> Reading.of(HexFormat.of().parseHex(hexadecimal)))
        .isInstanceOf(ReadException.class)
        .hasMessageContaining(message);
  }
}
