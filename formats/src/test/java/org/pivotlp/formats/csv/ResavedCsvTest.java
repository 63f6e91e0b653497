package org.pivotlp.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResavedCsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "cp1252"})
  void namesSurviveEveryEncoding(String encoding) throws IOException {
    ResavedCsv table = read("name\tvalue\r\nä–b\t1\r\n".getBytes(Charset.forName(encoding)));
    assertThat(table.body()).map(CsvRow::cells).containsExactly(List.of("ä–b", "1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFname,value/a,1",
        "sep=|/ NAME | Value /a|1",
        "\"sep=;\"\rname;value\ra;1",
        "\"Our\" results, May, final;;//;;/;value;name/;;/;1; a /;;",
        "name\tnote\tvalue/\"a\"\t\t1"
      })
  void theTableIsFound(String text) throws IOException {
    ResavedCsv table = read(text);
    assertThat(table.body())
        .map(row -> table.cell(row, "name") + table.cell(row, "value"))
        .containsExactly("a1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,value/a,1.234                | 1.234
          name,value/a,"1,234.5"            | 1234.5
          name,value/a,"1,234"/b,"2,5"      | 1.234
          name,value/a,"1,234"/b,"2,000.5"  | 1234
          name,value/a,"12,34,567"          | 1234567
          name;value/a;1,234                | 1.234
          name;value/a;0.125                | 0.125
          name;value/a;1.234/b;2.5          | 1.234
          name;value/a;1.234/b;1.000.000    | 1234
          name;value/a;−1 234,5             | -1234.5
          name;value/a;1'234.5              | 1234.5
          name;value/a;3,33E+02             | 333
          """)
  void numbersAreReadInEitherNotation(String text, double number) throws IOException {
    assertThat(firstNumber(read(text))).isEqualTo(number);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,value/a,"1,234"              | t:2: the value '1,234' in cell B2 is ambiguous
          sep=;/Title//name;value/a;1.234   | t:5: the value '1.234' in cell B4 is ambiguous
          name;value/a;1.234/b;2,5          | t:2: the value '1.234' in cell B2 is ambiguous
          name;value/a;1,234/b;2,5/c;2.5    | t:2: the value '1,234' in cell B2 is ambiguous
          name,value/a,-464,75              | t:2: the value '-464' in cell B2 seems to go on
          name;value/a;01.02.2024           | t:2: the value '01.02.2024' in cell B2 is not a
          name;value/a;1,2,3                | t:2: the value '1,2,3' in cell B2 is not a
          name;value/a;1e999999999          | t:2: the value '1e999999999' in cell B2 is not a
          name;value/"a/b";1/c;"2           | t:4: expected a CSV record
          name;worth/a;1                    | t:1: the header must name the columns name, value
          """)
  void faultsNameTheirPlace(String text, String message) {
    assertThatIOException()
        .isThrownBy(() -> firstNumber(read(text)))
        .withMessageStartingWith(message);
  }

  @Test
  void aMutatedTableEndsInNumbersOrALocatedError() throws IOException {
    byte[] whole =
        "sep=;\nTitle\nname;value\n\"a;b\";1.234,5\nc;2,5E+01\n".getBytes(StandardCharsets.UTF_8);
    String marks = "\n\r\t\",;. e-\0\u00ff";
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] bytes = whole.clone();
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        bytes[random.nextInt(bytes.length)] = (byte) marks.charAt(random.nextInt(marks.length()));
      }
      try {
        ResavedCsv table = read(bytes);
        for (CsvRow row : table.body()) {
          new CsvNumbers(table, 1).read(row, 1, "value");
        }
      } catch (CsvException e) {
        assertThat(e.line()).isPositive();
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 2999);
  }

  private static double firstNumber(ResavedCsv table) throws CsvException {
    return new CsvNumbers(table, 1).read(table.body().get(0), 1, "value").doubleValue();
  }

  private static ResavedCsv read(String text) throws IOException {
    return read(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
  }

  private static ResavedCsv read(byte[] bytes) throws IOException {
    return ResavedCsv.read("t", new ByteArrayInputStream(bytes), List.of("name", "value"));
  }
}
