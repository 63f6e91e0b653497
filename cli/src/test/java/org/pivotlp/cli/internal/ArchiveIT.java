package org.pivotlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the full archive under a path with spaces, and uses it from another folder. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path home;
  private static UnpackedArchive archive;

  @BeforeAll
  static void unpack() throws Exception {
    archive = UnpackedArchive.of("pivotlp.archive", home);
  }

  @Test
  void convertsAndSolves() throws Exception {
    archive.pivotlp(0, "convert", "my model.lp", "my model.mps.xz");

    assertThat(archive.pivotlp(0, "solve", "--json", "my model.mps.xz"))
        .contains("\"OPTIMAL\"")
        .containsPattern("\"objective\": ?36[.,]");
  }

  @Test
  void verifiesThroughASymbolicLink() throws Exception {
    Path link = home.resolve("lp");
    Files.createSymbolicLink(link, home.relativize(archive.launcher()));

    assertThat(archive.run(0, link.toString(), "verify", "my model.lp")).contains("1 of 1 match");
  }

  @Test
  void aLauncherWithoutItsJarsSaysSo() throws Exception {
    Path copy = Files.createDirectories(home.resolve("elsewhere")).resolve("pivotlp");
    Files.copy(archive.launcher(), copy);

    assertThat(archive.run(2, "sh", copy.toString(), "--version")).contains("link to the launcher");
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() throws IOException {
    assertThat(Files.readString(archive.root().resolve("bin/pivotlp.cmd")))
        .startsWith("@echo off\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void completesCommandsAndTheirFlags() throws Exception {
    assertThat(archive.completions("pivotlp con")).isEqualTo("convert");
    assertThat(archive.completions("pivotlp solve --pri")).isEqualTo("--pricing");
    assertThat(archive.completions("pivotlp verify --bas")).contains("--baseline");
  }

  @Test
  void theReadmeIsAboutThisArchive() throws IOException {
    assertThat(archive.readme()).contains("This is the full archive", "bin/pivotlp verify");
  }
}
