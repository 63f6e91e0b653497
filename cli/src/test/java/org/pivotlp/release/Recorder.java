package org.pivotlp.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Records the release on the class path in the current folder. It keeps the headings of the
 * listings there, writes the facts under them anew, and fills {@code stored}.
 */
public final class Recorder {
  private Recorder() {}

  private interface Observer {
    Collection<String> observe(String heading) throws IOException;
  }

  /** Takes the names of the exported packages. */
  public static void main(String[] packages) throws Exception {
    // Relative paths keep the name of this folder out of the stored reports.
    Release release = new Release(Path.of(""));
    Files.createDirectories(release.stored(""));
    release.write(Release.API, ApiListing.of(List.of(packages)));
    release.write(Release.FLAGS, Help.flags());
    renew(release, Release.RUNS, heading -> run(release, heading));
    renew(release, Release.CONTENTS, heading -> Contents.of(release, heading));
    renew(release, Release.EDITS, heading -> Edits.noticed(release, heading));
  }

  private static void renew(Release release, String listing, Observer observer) throws IOException {
    Map<String, Collection<String>> sections = new LinkedHashMap<>();
    for (String heading : release.readWithComments(listing).keySet()) {
      sections.put(heading, Release.isComment(heading) ? List.of() : observer.observe(heading));
    }
    release.write(listing, sections);
  }

  /** Returns the facts that hold for every choice, which must all end alike. */
  private static Set<String> run(Release release, String heading) throws IOException {
    Set<String> common = new LinkedHashSet<>();
    for (Invocation invocation : Invocation.expand(heading)) {
      Path scratch = Files.createTempDirectory("pivotlp-release");
      Invocation.Outcome outcome = invocation.run(release, scratch, release.stored(""));
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
      if (common.isEmpty()) {
        common.addAll(outcome.facts());
      }
      common.retainAll(outcome.facts());
      if (common.stream().noneMatch(fact -> fact.startsWith("exit "))) {
        throw new IOException(invocation.line() + " ends unlike the others: " + outcome.err());
      }
    }
    return common;
  }
}
