package org.pivotlp.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafeFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTargetChangesOnlyAtTheCommit(boolean partial) throws IOException {
    Path target = Files.writeString(folder.resolve("a.txt"), "old");

    try (SafeFile file = open(target, partial)) {
      file.writer().append("né\r\n").flush();
      assertThat(target).hasContent("old");
      file.commit();
    }

    assertThat(Files.readString(target)).isEqualTo("né\r\n");
    assertThat(files()).containsExactly(target);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void closingWithoutACommitLeavesNoTrace(boolean partial) throws IOException {
    Path target = Files.writeString(folder.resolve("a.txt"), "old");

    try (SafeFile file = open(target, partial)) {
      file.writer().append("half").flush();
    }

    assertThat(target).hasContent("old");
    assertThat(files()).containsExactly(target);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @DisabledOnOs(OS.WINDOWS)
  void followsALinkAndKeepsThePermissions(boolean partial) throws IOException {
    Path real = Files.writeString(folder.resolve("real.txt"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), real);

    try (SafeFile file = open(link, partial)) {
      file.writer().write("new");
      file.commit();
    }

    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @ParameterizedTest
  @CsvSource({"a.gz, gz", "a.BZ2, bzip2", "a.xz, xz"})
  void compressesAsTheNameSays(String name, String compressor) throws IOException {
    SafeFile.write(folder.resolve(name), "text\n");

    try (InputStream packed = Files.newInputStream(folder.resolve(name));
        InputStream text =
            new CompressorStreamFactory().createCompressorInputStream(compressor, packed)) {
      assertThat(new String(text.readAllBytes(), UTF_8)).isEqualTo("text\n");
    }
  }

  @Test
  void twoWritersOfOneTargetDoNotMix() throws IOException {
    Path target = folder.resolve("a.txt");

    try (SafeFile first = SafeFile.open(target)) {
      first.writer().append("first").flush();
      SafeFile.write(target, "the second");
      first.commit();
    }

    assertThat(target).hasContent("first");
  }

  @Test
  void flushedTextReplacesAnEarlierPartialFile() throws IOException {
    Path partial = Files.writeString(folder.resolve("a.csv.partial"), "from an earlier run");

    try (SafeFile file = SafeFile.openPartial(folder.resolve("a.csv"))) {
      file.writer().append("row").flush();

      assertThat(partial).hasContent("row");
      assertThat(files()).containsExactly(partial);
    }
  }

  @Test
  void refusesAFolderAndAPathWithoutOne() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("a.partial"));

    assertThatThrownBy(() -> SafeFile.open(inner))
        .isInstanceOf(UnusableTargetException.class)
        .hasMessage(inner + ": expected a file to write, not a folder or a device");
    assertThatThrownBy(() -> SafeFile.openPartial(inner)).hasMessage(inner + ": is a folder");
    assertThatThrownBy(() -> SafeFile.openPartial(folder.resolve("a")))
        .hasMessageEndingWith("a.partial is a folder or a device");
    assertThatThrownBy(() -> SafeFile.open(folder.resolve("none/a")))
        .hasMessageEndingWith("its folder does not exist");
    assertThat(files()).containsExactly(inner);
  }

  private static SafeFile open(Path target, boolean partial) throws IOException {
    return partial ? SafeFile.openPartial(target) : SafeFile.open(target);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
