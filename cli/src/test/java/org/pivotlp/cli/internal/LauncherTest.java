package org.pivotlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the launcher in a mock project, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo run >> builds
      echo chatter
      cat > /dev/null
      [ ! -e broken ] || exit 1
      while [ -e hold ] && [ ! -e ../waiting ] && [ $(wc -l < builds) -eq 1 ]; do
        command -p sleep 0.05
      done
      mkdir -p cli/target/lib
      touch cli/target/pivotlp-cli.jar cli/target/lib/pivotlp-solver-1.jar cli/target/built
      """;

  @TempDir Path home;
  private Path project;
  private Path launcher;

  @BeforeEach
  void layOutProject() throws IOException {
    project = Files.createDirectories(home.resolve("my project"));
    launcher = Files.copy(Path.of("../pivotlp"), project.resolve("pivotlp"));
    Files.setLastModifiedTime(
        Files.createFile(project.resolve("pom.xml")), FileTime.from(Instant.EPOCH));
    Files.createDirectories(home.resolve("bin"));
    script("mvn", MAVEN);
    script("java", "printf '%s\\n' \"$@\"; cat; exit 3");
  }

  @Test
  void buildsOnceAndPassesEverythingOn() throws Exception {
    Path link = Files.createSymbolicLink(home.resolve("bin/lp"), Path.of("../my project/pivotlp"));

    Process first = start(link);
    assertThat(output(first))
        .contains("-Xmx9m", "*")
        .endsWith("solve", "a b.mps", "piped")
        .doesNotContain("chatter");
    assertThat(first.waitFor()).isEqualTo(3);
    assertThat(start(launcher).waitFor()).isEqualTo(3);
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void buildsAgainAfterAChange() throws Exception {
    start(launcher).waitFor();
    Files.setLastModifiedTime(project.resolve("cli/target/built"), FileTime.fromMillis(1000));
    Files.createDirectories(project.resolve("src/main"));
    start(launcher).waitFor();

    assertThat(builds()).isEqualTo(2);
  }

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void twoAtOnceShareOneBuild() throws Exception {
    // The build is held until the other launcher sleeps at the lock, or wrongly builds as well.
    Files.createFile(project.resolve("hold"));
    script("sleep", "touch waiting; command -p sleep 0.05");

    Process first = start(launcher);
    Process second = start(launcher);

    assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(3);
    assertThat(home.resolve("waiting")).exists();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void takesOverTheLockOfADeadProcess() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Path lock = Files.createDirectories(project.resolve("target")).resolve("launcher.lock");
    Files.createSymbolicLink(lock, Path.of(Long.toString(dead.pid())));

    assertThat(start(launcher).waitFor()).isEqualTo(3);
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
    Files.createFile(project.resolve("broken"));

    Process process = start(launcher);

    assertThat(output(process)).isEmpty();
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("chatter", "the build failed");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(home.resolve("bin").resolve(name), "#!/bin/sh\n" + body);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Process start(Path script) throws IOException {
    Path input = Files.writeString(Files.createTempFile(home, "input", ""), "piped\n");
    ProcessBuilder builder = new ProcessBuilder("sh", script.toString(), "solve", "a b.mps");
    builder.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", home.toString());
    builder.environment().put("JAVA_OPTS", "-Xmx9m *");
    return builder.directory(home.toFile()).redirectInput(input.toFile()).start();
  }

  private static List<String> output(Process process) throws IOException {
    byte[] bytes = process.getInputStream().readAllBytes();
    return new String(bytes, StandardCharsets.UTF_8).lines().toList();
  }

  private int builds() throws IOException {
    return Files.readAllLines(project.resolve("builds")).size();
  }
}
