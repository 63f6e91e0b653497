package org.pivotlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;

/** The archive without OR-Tools does all but the cross-checks, under a path with spaces. */
@DisabledOnOs(OS.WINDOWS)
class SmallArchiveIT {
  private static final String PROPERTY = "pivotlp.smallArchive";
  private static final String MODEL = "my model.lp";

  @TempDir static Path home;
  private static UnpackedArchive archive;

  @BeforeAll
  static void unpack() throws Exception {
    archive = UnpackedArchive.of(PROPERTY, home);
  }

  @Test
  void isSmallAndHasAReadmeAndCompletionOfItsOwn() throws Exception {
    assertThat(Files.size(Path.of(System.getProperty(PROPERTY)))).isLessThan(8_000_000);
    assertThat(archive.readme())
        .contains("This is the small archive")
        .doesNotContain("bin/pivotlp verify");
    assertThat(archive.completions("pivotlp solve --val")).isEqualTo("--values");
  }

  @Test
  void convertsSolvesChecksAndExplains() throws Exception {
    archive.pivotlp(0, "convert", MODEL, "my model.mps.bz2");

    assertThat(archive.pivotlp(0, "solve", "--solution", "my answer.csv", "my model.mps.bz2"))
        .contains("Objective  36 (maximum)");
    assertThat(archive.pivotlp(0, "check", MODEL, "my answer.csv")).containsIgnoringCase("optimal");
    assertThat(archive.pivotlp(0, "explain", MODEL)).contains("36");
  }

  @Test
  void stressesWithoutAReference() throws Exception {
    assertThat(archive.pivotlp(0, "stress", "--no-reference", "--count", "3", Run.AMPLE_TIME))
        .containsPattern("all +3 +0 +0");
  }

  @ParameterizedTest
  @CsvSource({"verify,pivotlp solve", "bench,--solvers pivotlp", "stress,--no-reference"})
  void aCrossCheckNamesTheFullArchiveAndWhatWorksHere(String command, String instead)
      throws Exception {
    assertThat(archive.pivotlp(3, command, MODEL))
        .contains("the small archive leaves it out", "Use the full archive", instead)
        .doesNotContain("Exception", "NoClassDef");
  }

  @Test
  void theHelpSaysWhatIsMissing() throws Exception {
    assertThat(archive.pivotlp(0, "--help")).contains("  solve ", "has no OR-Tools");
  }

  @Test
  void aPlugInIsListedAndServesAsThePeer() throws Exception {
    String variable = "PIVOTLP_CLASSPATH=" + writePlugIn();
    String launcher = archive.launcher().toString();

    assertThat(archive.run(0, "env", variable, launcher, "--version"))
        .contains("Solvers: pivotlp, twin\n", "has no OR-Tools");
    assertThat(archive.run(0, "env", variable, launcher, "verify", "--reference=twin", MODEL))
        .contains("1 of 1 match twin");
    assertThat(
            archive.run(
                0,
                "env",
                variable,
                launcher,
                "bench",
                "--solvers=pivotlp,twin",
                "--warm-up=0",
                MODEL))
        .containsPattern("pivotlp .*twin");
  }

  private static Path writePlugIn() throws IOException {
    Path folder = home.resolve("my plug-in");
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Solver.class.getName()), Twin.class.getName());
    String name = Twin.class.getName().replace('.', '/') + ".class";
    Files.createDirectories(folder.resolve(name).getParent());
    try (InputStream bytes = Twin.class.getResourceAsStream("/" + name)) {
      Files.copy(bytes, folder.resolve(name));
    }
    return folder;
  }

  /** A plug-in that lets PivotLP do the work. */
  public static final class Twin implements Solver {
    @Override
    public String name() {
      return "twin";
    }

    @Override
    public Solution solve(Model model, Options options) {
      return new SimplexSolver().solve(model, options);
    }
  }
}
