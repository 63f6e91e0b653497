package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.Solution;

/** One small file for each way in which an LP file can be read as another model. */
class LpDialectFilesTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/lp-dialects/expected.csv", numLinesToSkip = 1)
  void hasItsAnswerAndMessage(
      String file, String status, @Nullable Double objective, @Nullable String message)
      throws IOException {
    byte[] content = Files.readAllBytes(Path.of("src/test/resources/lp-dialects", file));
    if (status.equals("REFUSED")) {
      assertThatThrownBy(() -> Reading.of(content))
          .isInstanceOf(ReadException.class)
          .hasMessageContaining(message);
      return;
    }
    Reading reading = Reading.of(content);
    if (message == null) {
      assertThat(reading.warnings()).isEmpty();
    } else {
      assertThat(reading.warnings()).singleElement().asString().contains(message);
    }
    Solution solution = new SimplexSolver().solve(reading.model());
    assertThat(solution.status().name()).isEqualTo(status);
    if (objective != null) {
      assertThat(solution.objective()).isCloseTo(objective, within(1e-7));
    }
    LpKeywordsTest.assertSurvivesWriting(reading.model());
  }
}
