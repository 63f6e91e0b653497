package org.pivotlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An archive that was unpacked under a path with spaces.
 *
 * @param home another folder, in which the commands run; it holds "my model.lp"
 */
record UnpackedArchive(Path home, Path root) {
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#]+)");

  /** Unpacks the archive whose path the build has put in a system property. */
  static UnpackedArchive of(String property, Path home) throws Exception {
    assumeTrue(isInstalled("unzip") && isInstalled("bash"));
    Path archive = Path.of(System.getProperty(property));
    String name = archive.getFileName().toString().replace(".zip", "");
    UnpackedArchive unpacked =
        new UnpackedArchive(home, home.resolve("my tools (new)").resolve(name));
    unpacked.run(0, "unzip", "-q", archive.toString(), "-d", "my tools (new)");
    Files.writeString(home.resolve("my model.lp"), Run.PLANTS);
    return unpacked;
  }

  Path launcher() {
    return root.resolve("bin/pivotlp");
  }

  /** Runs the launcher, and returns both of its streams. */
  String pivotlp(int exitCode, String... arguments) throws Exception {
    return run(
        exitCode,
        Stream.concat(Stream.of(launcher().toString()), Stream.of(arguments))
            .toArray(String[]::new));
  }

  String run(int exitCode, String... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
    return output;
  }

  String completions(String line) throws Exception {
    String script =
        """
        source "$1"
        COMP_LINE=$2 COMP_WORDS=($2)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_pivotlp 2>/dev/null
        echo "${COMPREPLY[@]}"
        """;
    Path completion = root.resolve("completion/pivotlp.bash");
    return run(0, "bash", "-c", script, "bash", completion.toString(), line).strip();
  }

  /** Returns the README, once it is known to be complete and to link only to what is there. */
  String readme() throws IOException {
    String text = Files.readString(root.resolve("README.md"));
    List<String> links = LINK.matcher(text).results().map(link -> link.group(1)).toList();
    assertThat(links)
        .contains("docs/command-line.md")
        .allMatch(link -> Files.exists(root.resolve(link)));
    assertThat(text).doesNotContain("%VERSION%", "%PAGES%", "mvn ");
    return text;
  }

  private static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
