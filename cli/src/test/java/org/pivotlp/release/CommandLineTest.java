package org.pivotlp.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A script that was written for a release gets the same exit codes, keys, columns and files. */
class CommandLineTest {
  /** This benchmark takes minutes, so only the help shows that it is there. */
  private static final String TOO_SLOW = "--dense";

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> everyRecordedRunEndsAsItDid() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Release release : Release.all()) {
      for (Map.Entry<String, List<String>> run : release.read(Release.RUNS).entrySet()) {
        for (Invocation invocation : Invocation.expand(run.getKey())) {
          String name = release + ": " + invocation.line();
          tests.add(dynamicTest(name, () -> repeat(release, invocation, run.getValue())));
        }
      }
    }
    return tests;
  }

  @ParameterizedTest
  @MethodSource("org.pivotlp.release.Release#all")
  void everyReleasedFlagIsInTheHelpAndInAnAcceptedRun(Release release) throws IOException {
    List<List<String>> accepted =
        release.read(Release.RUNS).entrySet().stream()
            .filter(run -> !run.getValue().contains("exit 2"))
            .flatMap(run -> Invocation.expand(run.getKey()).stream())
            .map(Invocation::words)
            .toList();
    Map<String, List<String>> flags = release.read(Release.FLAGS);

    assertThat(flags).isNotEmpty();
    flags.forEach(
        (command, released) -> {
          List<String> used =
              accepted.stream()
                  .filter(words -> words.indexOf(command) == 0)
                  .flatMap(List::stream)
                  .toList();
          assertThat(released).as(command).isNotEmpty().isSubsetOf(Help.flags(command));
          assertThat(released)
              .as(command)
              .filteredOn(flag -> !flag.equals(TOO_SLOW))
              .isSubsetOf(used);
        });
  }

  private void repeat(Release release, Invocation invocation, List<String> released)
      throws IOException {
    Invocation.Outcome today =
        invocation.run(
            release,
            Files.createTempDirectory(folder, "scratch"),
            Files.createTempDirectory(folder, "kept"));

    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(fact -> !holds(fact, today.facts())))
        .as(
            "lost since %s by %s%n%s%ntoday: %s",
            release, invocation.line(), today.err(), today.facts())
        .isEmpty();
  }

  /** Whoever reads 36.0 from JSON also reads 36, but not the other way round. */
  private static boolean holds(String fact, Set<String> today) {
    return today.contains(fact) || today.contains(fact.replace(": number", ": integer"));
  }
}
