package org.pivotlp.cli.internal.info;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.cli.internal.Run;

class InfoCommandTest {
  private static final String MIXED =
      "Maximize\n 3 x + 0.5 y\nSubject To\n a: 2 x - 40 y <= 4\n b: x + z = 7\n"
          + "Bounds\n z free\nBinary\n y\nEnd\n";

  @Test
  void describesWithoutSolving() {
    Run run = Run.withInput(MIXED, "info", "-");

    assertThat(run.out())
        .contains("2 (1 equal, 1 at most)", "3 (2 continuous, 1 binary)", "1 to 40", "0.5 to 3")
        .contains("1 nonnegative, 1 boxed, 1 free");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void jsonGoesOnPastABadFile() {
    Run run = Run.withInput(MIXED, "info", "--json", "missing.lp", "-");

    assertThat(run.out())
        .contains("READ_ERROR", "\"format\":\"lp\"", "\"rightHandSideRange\":[4.0,7.0]");
    assertThat(run.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "info", "verify", "bench", "convert"})
  void everyCommandTakesAFormatAndStandardInput(String command) {
    List<String> words = new ArrayList<>(List.of(command, "--format", "mps", "-"));
    if (command.equals("convert")) {
      words.add("target/never-written.lp");
    }
    Run run = Run.withInput(Run.PLANTS, words.toArray());

    assertThat(run.err()).contains("-:1:1: ", "    Maximize\n    ^\n");
    assertThat(run.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 15, 500})
  void anErrorMarksItsPlaceInAShortHarmlessLine(int terms) {
    String line = " a: x" + " + z".repeat(terms) + " <= <= \033[2J" + " + y".repeat(terms);
    Run run = Run.withInput("Minimize\n x\nSubject To\n" + line + "\nEnd\n", "info", "-");

    List<String> lines = run.err().lines().toList();
    String quoted = lines.get(lines.size() - 2);
    assertThat(quoted.length()).isLessThan(100);
    assertThat(quoted.substring(lines.get(lines.size() - 1).indexOf('^')))
        .matches("<= [ ?]\\[2J.*");
  }

  @Test
  void aCutLineOfAccentedNamesShowsThePlaceWithoutAMark() {
    String line = " a: x" + " + é".repeat(500) + " <= <= 1";
    Run run = Run.withInput("Minimize\n x\nSubject To\n" + line + "\nEnd\n", "info", "-");

    assertThat(run.err()).contains("-:4:2010: ").endsWith(" + é <= <= 1\n");
  }
}
