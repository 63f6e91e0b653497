package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.expected.Expected;
import org.pivotlp.verification.internal.expected.ExpectedValues;

class ExpectedValuesTest {
  @TempDir Path folder;

  @Test
  void findsRowsByFileProblemAndRepeat() throws IOException {
    ExpectedValues values =
        read(
            "\uFEFFStatus,file,objective,problem,note\r\nOPTIMAL,a.mps,-1.5,,\"x, y\"\r\n,,,,\r\n"
                + "OPTIMAL,b.txt,2,1.1\r\nUNBOUNDED,b.txt,,1.1\r\nREFUSED,c.lp\r\n");

    assertThat(values.files()).containsExactly("a.mps", "b.txt", "c.lp");
    assertThat(values.find("a.mps", "ANY", 0)).contains(new Expected("", Status.OPTIMAL, -1.5));
    assertThat(values.find("b.txt", "1.1", 1).map(Expected::status)).contains(Status.UNBOUNDED);
    assertThat(values.find("b.txt", "1.2", 0)).isEmpty();
    assertThat(values.isRefused("c.lp")).isTrue();
    assertThat(values.isRefused("a.mps")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          UTF-8        | file;problem;status;objective/ä.txt;12,3;OPTIMAL;-1234,5
          UTF-8        | file,problem,status,objective/ä.txt,12.3,OPTIMAL,"-1,234.5"
          UTF-8        | sep=;/ FILE ;Problem;Status;Objective/ä.txt;12.3;Optimal;-1.234,50
          UTF-16       | file\tproblem\tstatus\tobjective/ä.txt\t12.3\tOPTIMAL\t-1,2345E+03
          UTF-16LE     | file,status,objective/ä.txt,OPTIMAL,-1234.5
          windows-1252 | Our answers, May;;//;;/file;status;objective/;;/ä.txt;OPTIMAL;-1234,5/;;
          """)
  void aSpreadsheetMaySaveIt(String encoding, String lines) throws IOException {
    Files.writeString(
        folder.resolve("expected.csv"), lines.replace("/", "\r\n"), Charset.forName(encoding));

    ExpectedValues values = ExpectedValues.inFolder(folder);

    assertThat(values.files()).containsExactly("ä.txt");
    assertThat(values.find("ä.txt", "12.3", 0).map(Expected::objective)).contains(-1234.5);
  }

  @Test
  void aFolderNeedNotHaveATable() throws IOException {
    assertThat(ExpectedValues.inFolder(folder).files()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,value|:1: the header",
        "file,status/a,OPTIMAL/b,SOLVED|:3: the status",
        "file,status,objective/a,OPTIMAL,NaN|:2: the objective",
        "Title//file;status;objective/a;OPTIMAL;1.234|:4: the objective '1.234' in cell C4 is ambig",
        "file,status,objective/a,OPTIMAL,-464,75|:2: the objective '-464' in cell C2 seems to go on",
        "file,status/,OPTIMAL|:2: the row names no file",
      })
  void namesTheLineOfAFault(String lines, String message) {
    assertThatIOException()
        .isThrownBy(() -> read(lines.replace('/', '\n') + "\n"))
        .withMessageContaining("expected.csv" + message);
  }

  private ExpectedValues read(String text) throws IOException {
    Files.writeString(folder.resolve("expected.csv"), text);
    return ExpectedValues.inFolder(folder);
  }
}
