package org.pivotlp.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this module to each release; cli/src/test/resources/release/README.md says how. */
class ExportedApiTest {
  static Stream<Path> releases() throws IOException {
    return Files.list(Path.of("src/test/resources/release")).filter(Files::isDirectory);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void nothingIsRemovedOrChanged(Path release) throws IOException, ClassNotFoundException {
    assertThat(Files.readAllLines(release.resolve("api.txt")))
        .isNotEmpty()
        .isSubsetOf(ApiListing.facts());
  }
}
