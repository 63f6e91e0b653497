package org.pivotlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlp.model.Model;

class LpSolveWritingTest {
  @Test
  void hostileModelsComeBackBitForBit() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      Model model = LpSolveModels.hostile(random);
      String text = LpSolveModels.write(model);
      assertThat(Reading.of(text.getBytes(UTF_8)).model()).as(text).isEqualTo(model);
    }
  }

  @Test
  void writtenFilesGiveNoWarnings() throws IOException {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      String text = LpSolveModels.write(LpSolveModels.plain(random));
      assertThat(Reading.of(text.getBytes(UTF_8)).warnings()).as(text).isEmpty();
    }
  }

  @Test
  void theExtensionAloneStillMeansCplexLp(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("model.lp");
    Models.write(Reading.of("max: x;").model(), file);
    assertThat(Files.readString(file)).startsWith("Maximize");
  }

  @Test
  void changesAreReported(@TempDir Path folder) throws IOException {
    Model model = Model.builder().column("1 a", 1, 3, 2).build();
    WriteOptions options = WriteOptions.defaults().withFormat("lp-solve");
    WriteReport report = Models.write(model, folder.resolve("model.lp"), options);
    assertThat(report.renamings())
        .containsExactly(new WriteReport.Renaming("column", "1 a", "n_1_a"));
    assertThat(report.notes()).hasSize(2).anyMatch(note -> note.contains("bounds cross"));
  }
}
