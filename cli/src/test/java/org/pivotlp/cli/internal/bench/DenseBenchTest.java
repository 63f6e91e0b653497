package org.pivotlp.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlp.cli.internal.Run;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.terminal.Terminal;

class DenseBenchTest {
  @Test
  void theDenseBenchmarkSolvesEachSize() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, out, false);

    assertThat(DenseBench.compare(terminal, List.of(500, 50), 2, 1)).isEqualTo(ExitCode.ANSWERED);
    assertThat(out.toString(StandardCharsets.UTF_8)).contains("0.03745206226", "0.02842425579");
  }

  @Test
  void theDenseBenchmarkTakesNoPaths() {
    assertThat(Run.of("bench", "--dense", Run.AFIRO).err()).contains("makes its own models");
  }
}
