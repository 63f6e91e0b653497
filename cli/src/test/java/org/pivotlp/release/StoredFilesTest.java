package org.pivotlp.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The models, bases and solutions that a release wrote open whole. Baselines are in runs.txt. */
class StoredFilesTest {
  private interface Check {
    void run(Release release, String heading, List<String> released) throws IOException;
  }

  @TestFactory
  List<DynamicTest> modelsAndBasesHoldEveryValue() throws IOException {
    return forEachHeading(
        Release.CONTENTS,
        (release, heading, released) ->
            assertThat(Contents.of(release, heading))
                .as(heading)
                .containsExactlyElementsOf(released));
  }

  @TestFactory
  List<DynamicTest> everyNumberOfASolutionIsRead() throws IOException {
    return forEachHeading(
        Release.EDITS,
        (release, heading, released) ->
            assertThat(Edits.noticed(release, heading))
                .as(heading)
                .contains("unedited: exit 0")
                .containsAll(released));
  }

  private static List<DynamicTest> forEachHeading(String listing, Check check) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Release release : Release.all()) {
      release
          .read(listing)
          .forEach(
              (heading, facts) ->
                  tests.add(
                      dynamicTest(
                          release + ": " + heading, () -> check.run(release, heading, facts))));
    }
    return tests;
  }
}
