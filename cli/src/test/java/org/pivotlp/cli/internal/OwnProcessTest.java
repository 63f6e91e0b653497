package org.pivotlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a fresh JVM can show. */
class OwnProcessTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path scratch;

  @Test
  void solveLoadsNothingOfVerify() throws Exception {
    Run run = Run.process(scratch, CLASS_PATH, List.of("-verbose:class"), "solve", Run.AFIRO);

    assertThat(run.out())
        .contains("org.pivotlp.SimplexSolver")
        .doesNotContain("com.google.ortools", "VerifyCommand", "org.ejml");
    assertThat(run.exit()).isZero();
  }

  @Test
  void withoutTheNativeLibraryVerifySaysSoAndSolveWorks() throws Exception {
    String withoutNatives =
        Arrays.stream(CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*ortools-(linux|darwin|win32).*"))
            .collect(Collectors.joining(File.pathSeparator));

    Run verify = Run.process(scratch, withoutNatives, List.of(), "verify", Run.AFIRO);

    assertThat(verify.err()).contains("cannot load the native library").doesNotContain("\tat ");
    assertThat(verify.exit()).isEqualTo(3);
    assertThat(Run.process(scratch, withoutNatives, List.of(), "solve", Run.AFIRO).exit()).isZero();
  }

  @Test
  void outputIgnoresTheLocale() throws Exception {
    List<String> turkish = List.of("-Duser.language=tr", "-Duser.country=TR");

    Run run = Run.process(scratch, CLASS_PATH, turkish, "verify", "--pricing=DANTZIG", Run.AFIRO);

    assertThat(run.out()).containsPattern("MATCH +dantzig +-464\\.753142857 .* \\d+\\.\\d{3} ");
  }
}
