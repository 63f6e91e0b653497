package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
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
