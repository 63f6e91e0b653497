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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Loads a page in headless Chromium. A test that calls it is skipped where there is none. */
public final class Chromium {
  /** Not a temporary folder of JUnit's, whose deletion fails if a late child still writes there. */
  private static final Path SCRATCH = Path.of("target/chromium").toAbsolutePath();

  private static final Pattern ANSWER = Pattern.compile("data-answer=\"([^\"]*)\"");
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --dump-dom";

  private Chromium() {}

  /** Runs a function body in a copy of the loaded page, and returns its result as text. */
  public static String evaluate(Path page, String script) throws IOException, InterruptedException {
    Path work = Files.createTempDirectory(Files.createDirectories(SCRATCH), "run");
    String probe =
        "<script>addEventListener('load', () => { let answer; try { answer = (() => {"
            + script
            + "})(); } catch (error) { answer = error; }"
            + " document.documentElement.dataset.answer = encodeURIComponent(answer); });</script>";
    Path copy = Files.writeString(work.resolve("page.html"), Files.readString(page) + probe);
    List<String> command = new ArrayList<>(List.of(program()));
    command.addAll(List.of(FLAGS.split(" ")));
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium does not start as root with its sandbox.
      command.add("--no-sandbox");
    }
    command.addAll(List.of("--user-data-dir=" + work.resolve("profile"), copy.toUri().toString()));
    Path log = work.resolve("log");
    Process process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    String dom = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    Matcher answer = ANSWER.matcher(dom);
    assertThat(answer.find()).as("the page loads: %s", Files.readString(log)).isTrue();
    return URLDecoder.decode(answer.group(1), StandardCharsets.UTF_8);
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
