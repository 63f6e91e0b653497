package org.pivotlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive under a path with spaces, and uses it from another folder. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String MODEL =
      """
      Maximize
       profit: 3 x + 5 y
      Subject To
       first: x <= 4
       second: 2 y <= 12
       third: 3 x + 2 y <= 18
      End
      """;

  @TempDir static Path home;
  private static Path unpacked;
  private static String launcher;

  @BeforeAll
  static void unpack() throws Exception {
    assumeTrue(isInstalled("unzip") && isInstalled("bash"));
    Path archive = Path.of(System.getProperty("pivotlp.archive"));
    run(0, "unzip", "-q", archive.toString(), "-d", "my tools (new)");
    String name = archive.getFileName().toString().replace(".zip", "");
    unpacked = home.resolve("my tools (new)").resolve(name);
    launcher = unpacked.resolve("bin/pivotlp").toString();
    Files.writeString(home.resolve("my model.lp"), MODEL);
  }

  @Test
  void convertsAndSolves() throws Exception {
    run(0, launcher, "convert", "my model.lp", "my model.mps.xz");

    assertThat(run(0, launcher, "solve", "--json", "my model.mps.xz"))
        .contains("\"OPTIMAL\"")
        .containsPattern("\"objective\": ?36[.,]");
  }

  @Test
  void verifiesThroughASymbolicLink() throws Exception {
    Path link = home.resolve("lp");
    Files.createSymbolicLink(link, home.relativize(Path.of(launcher)));

    assertThat(run(0, link.toString(), "verify", "my model.lp")).contains("1 of 1 match");
  }

  @Test
  void aLauncherWithoutItsJarsSaysSo() throws Exception {
    Path copy = Files.createDirectories(home.resolve("elsewhere")).resolve("pivotlp");
    Files.copy(Path.of(launcher), copy);

    assertThat(run(2, "sh", copy.toString(), "--version")).contains("link to the launcher");
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() throws IOException {
    assertThat(Files.readString(unpacked.resolve("bin/pivotlp.cmd")))
        .startsWith("@echo off\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void completesCommandsAndTheirFlags() throws Exception {
    assertThat(completions("pivotlp con")).isEqualTo("convert");
    assertThat(completions("pivotlp solve --pri")).isEqualTo("--pricing");
    assertThat(completions("pivotlp verify --bas")).contains("--baseline");
  }

  private static String completions(String line) throws Exception {
    String script =
        """
        source "$1"
        COMP_LINE=$2 COMP_WORDS=($2)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_pivotlp 2>/dev/null
        echo "${COMPREPLY[@]}"
        """;
    Path completion = unpacked.resolve("completion/pivotlp.bash");
    return run(0, "bash", "-c", script, "bash", completion.toString(), line).strip();
  }

  private static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  private static String run(int exitCode, String... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
    return output;
  }
}
