package org.pivotlp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.Solution;

class CasesTest {
  private static final Map<String, String> WARNING_LINES =
      Map.of(
          "mps-multiple-sets.mps", "12 15 18",
          "mps-negative-up.mps", "10",
          "mps-objective-constant.mps", "8",
          "mps-objsense-constant.mps", "10",
          "mps-sense-comment.mps", "1",
          "mps-split-column.mps", "8",
          "lp-negative-upper.lp", "6",
          "lp-no-end.lp", "6");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/cases/expected.csv", numLinesToSkip = 1)
  void hasItsAnswerAndWarningsOrIsRefusedAtItsLine(
      String file, String problem, String status, Double objective, Integer line)
      throws IOException {
    byte[] content = Reading.caseFile(file);
    if (status.equals("REFUSED")) {
      assertThatThrownBy(() -> Reading.of(content))
          .isInstanceOfSatisfying(
              ReadException.class, e -> assertThat(e.diagnostic().line()).isEqualTo(line));
    } else {
      Reading reading = Reading.of(content);
      String format = file.startsWith("lp-solve") ? "lp-solve" : file.endsWith("lp") ? "lp" : "mps";
      assertThat(reading.problems().get(0).format()).endsWith(format);
      assertThat(reading.warningLines()).isEqualTo(WARNING_LINES.getOrDefault(file, ""));
      Solution solution = new SimplexSolver().solve(reading.model());
      assertThat(solution.status().name()).isEqualTo(status);
      if (objective != null) {
        assertThat(solution.objective()).isCloseTo(objective, within(1e-7));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/cases/expected.csv", numLinesToSkip = 1)
  void survivesDamage(String file) throws IOException {
    checkDamagedCopies(Reading.caseFile(file));
  }

  /** Cuts and changes the content at random: each copy gives a model or a located refusal. */
  static void checkDamagedCopies(byte[] content) throws IOException {
    Random random = new Random(1);
    String replacements = " \n\t$*:;[]()'-+=<>.eE09/\\%";
    for (int trial = 0; trial < 200; trial++) {
      int length = trial % 4 == 0 ? 1 + random.nextInt(content.length) : content.length;
      byte[] copy = Arrays.copyOf(content, length);
      for (int change = 0; change < trial % 4; change++) {
        char replacement = replacements.charAt(random.nextInt(replacements.length()));
        copy[random.nextInt(length)] = (byte) replacement;
      }
      try {
        assertThat(Reading.of(copy).problems()).isNotEmpty();
      } catch (ReadException e) {
        assertThat(e.diagnostic().line()).isPositive();
      }
    }
  }
}
