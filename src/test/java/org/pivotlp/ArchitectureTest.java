package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the solver's packages depending one way; Maven does the same for the modules. */
class ArchitectureTest {
  private static final Path SOURCES = Path.of("main/java/org/pivotlp");

  /** The group is the package below org.pivotlp, and empty for a class of that package itself. */
  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?org\\.pivotlp\\.([a-z]*)");

  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          "model", List.of(),
          "linalg", List.of(),
          "program", List.of("model", "linalg"),
          "simplex", List.of("model", "linalg", "program"),
          "presolve", List.of("model", "linalg", "program"),
          "certificate", List.of("model", "linalg", "program"),
          "", List.of("model", "linalg", "program", "simplex", "presolve", "certificate"),
          "analysis",
              List.of("", "model", "linalg", "program", "presolve", "simplex", "certificate"));

  @Test
  void packagesDependOneWay() throws IOException {
    for (Path file : sources()) {
      Path relative = SOURCES.relativize(file);
      String own = relative.getNameCount() == 1 ? "" : relative.getName(0).toString();
      assertThat(MAY_USE).containsKey(own);
      assertThat(IMPORT.matcher(Files.readString(file)).results().map(match -> match.group(1)))
          .as("the imports of %s", relative)
          .filteredOn(used -> !used.equals(own))
          .isSubsetOf(MAY_USE.get(own));
    }
  }

  @Test
  void theLibraryNeitherPrintsNorExits() throws IOException {
    for (Path file : sources()) {
      assertThat(Files.readString(file))
          .as("%s", file)
          .doesNotContain("System.out", "System.err", "System.exit", "printStackTrace");
    }
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      List<Path> found = files.filter(file -> file.toString().endsWith(".java")).toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }
}
