package org.pivotlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeantCommandTest {
  @ParameterizedTest
  @CsvSource({
    "slove a.mps,solve",
    "SOLVE,solve",
    "--solve a.mps,solve",
    "solver,solve",
    "ifno,info",
    "chek,check",
    "verfiy,verify",
    "gen,generate",
    "benchmark,bench",
    "version,--version",
    "--json solve a.mps,solve --json ...",
    "../netlib-subset/afiro.mps,solve ../netlib-subset/afiro.mps",
  })
  void namesWhatWasMeantAndRunsNothing(String line, String meant) {
    Run run = Run.of((Object[]) line.split(" "));

    assertThat(run.err()).contains("unknown command", "Did you mean 'pivotlp " + meant + "'?");
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"frobnicate", "x", "--", "missing.lp", "a\0b"})
  void listsTheCommandsIfNoneIsNear(String word) {
    Run run = Run.of(word);

    assertThat(run.err()).contains("unknown command", "  explain ").doesNotContain("Did you mean");
    assertThat(run.exit()).isEqualTo(2);
  }
}
