package org.pivotlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Loads a page in headless Chromium. A test that calls it is skipped where there is none. */
public final class Chromium {
  /** Not a temporary folder of JUnit's, whose deletion fails if a late child still writes there. */
  private static final Path SCRATCH = Path.of("target/chromium").toAbsolutePath();

  /** Only a guard against a hang: a page loads in seconds, even on a busy machine. */
  private static final long LONGEST_MINUTES = 10;

  private static final Pattern ANSWER = Pattern.compile("data-answer=\"([^\"]*)\"");
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --dump-dom";

  private Chromium() {}

  /** Runs a function body in a copy of the loaded page, and returns its result as text. */
  public static String evaluate(Path page, String script) throws IOException, InterruptedException {
    String program = program();
    Path work = Files.createTempDirectory(Files.createDirectories(SCRATCH), "run");
    try {
      return evaluate(program, work, page, script);
    } finally {
      delete(work.toFile());
    }
  }

  private static String evaluate(String program, Path work, Path page, String script)
      throws IOException, InterruptedException {
    String probe =
        "<script>addEventListener('load', () => { let answer; try { answer = (() => {"
            + script
            + "})(); } catch (error) { answer = error; }"
            + " document.documentElement.dataset.answer = encodeURIComponent(answer); });</script>";
    Path copy = Files.writeString(work.resolve("page.html"), Files.readString(page) + probe);
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(List.of(FLAGS.split(" ")));
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium does not start as root with its sandbox.
      command.add("--no-sandbox");
    }
    command.addAll(List.of("--user-data-dir=" + work.resolve("profile"), copy.toUri().toString()));
    Path log = work.resolve("log");
    Path dom = work.resolve("dom");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES))
          .as("Chromium ends: %s", Files.readString(log))
          .isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    Matcher answer = ANSWER.matcher(Files.readString(dom));
    assertThat(answer.find()).as("the page loads: %s", Files.readString(log)).isTrue();
    return URLDecoder.decode(answer.group(1), StandardCharsets.UTF_8);
  }

  /** What a late child still writes may stay; {@code mvn clean} takes it. */
  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      Stream.of(children).forEach(Chromium::delete);
    }
    file.delete();
  }

  private static String program() {
    Optional<Path> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), "Chromium is not on the PATH");
    return found.orElseThrow().toString();
  }
}
