package org.pivotlp.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was compiled against a release still compiles, links and finds its services. */
class ExportedApiTest {
  /** Programs switch over all the constants of these. */
  private static final Set<String> CLOSED_ENUMS =
      Set.of("org.pivotlp.model.Status", "org.pivotlp.verification.Verdict");

  @ParameterizedTest
  @MethodSource("org.pivotlp.release.Release#all")
  void nothingIsRemovedOrChanged(Release release) throws Exception {
    Map<String, List<String>> released = release.read(Release.API);
    Map<String, Set<String>> today = today(released);

    assertThat(released.keySet()).isNotEmpty().isSubsetOf(today.keySet());
    List<String> lost =
        released.entrySet().stream()
            .flatMap(
                type ->
                    type.getValue().stream()
                        .filter(fact -> !fact.startsWith(ApiListing.MUST_IMPLEMENT))
                        .filter(fact -> !today.get(type.getKey()).contains(fact))
                        .map(fact -> type.getKey() + ": " + fact))
            .toList();
    assertThat(lost).as("removed or changed since " + release).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.pivotlp.release.Release#all")
  void noAdditionBreaksAProgram(Release release) throws Exception {
    Map<String, List<String>> released = release.read(Release.API);
    Map<String, Set<String>> today = today(released);

    assertThat(released).containsKeys(CLOSED_ENUMS.toArray(String[]::new));
    released.forEach(
        (type, facts) -> {
          Set<String> now = today.getOrDefault(type, Set.of());
          assertThat(starting(ApiListing.MUST_IMPLEMENT, now))
              .as("abstract methods of " + type)
              .isSubsetOf(facts);
          if (CLOSED_ENUMS.contains(type)) {
            assertThat(starting(ApiListing.CONSTANT, now))
                .as("constants of " + type)
                .isEqualTo(starting(ApiListing.CONSTANT, facts));
          }
        });
  }

  private static Map<String, Set<String>> today(Map<String, List<String>> released)
      throws Exception {
    return ApiListing.of(
        starting(ApiListing.PACKAGE, released.keySet()).stream()
            .map(heading -> heading.substring(ApiListing.PACKAGE.length()))
            .toList());
  }

  private static List<String> starting(String prefix, Collection<String> lines) {
    return lines.stream().filter(line -> line.startsWith(prefix)).toList();
  }
}
