package org.pivotlp.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The folder of one release. Its listings are text: a heading in the first column, and under it an
 * indented line for each fact. A heading that starts with {@code #} is a comment.
 */
record Release(Path folder) {
  static final String API = "api.txt";
  static final String RUNS = "runs.txt";
  static final String CONTENTS = "contents.txt";
  static final String EDITS = "edits.txt";
  static final String FLAGS = "flags.txt";

  private static final Path ROOT = Path.of("src/test/resources/release");
  private static final String INDENT = "    ";

  static List<Release> all() throws IOException {
    try (Stream<Path> entries = Files.list(ROOT)) {
      return entries.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  /** Returns a file that the release wrote. */
  Path stored(String name) {
    return folder.resolve("stored").resolve(name);
  }

  /** Returns the facts by heading, with the comments. */
  Map<String, List<String>> readWithComments(String listing) throws IOException {
    Map<String, List<String>> sections = new LinkedHashMap<>();
    List<String> facts = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve(listing))) {
      if (line.startsWith(INDENT)) {
        facts.add(line.substring(INDENT.length()));
      } else if (!line.isEmpty()) {
        facts = new ArrayList<>();
        if (sections.put(line, facts) != null) {
          throw new IOException(folder.resolve(listing) + " has this heading twice: " + line);
        }
      }
    }
    return sections;
  }

  Map<String, List<String>> read(String listing) throws IOException {
    Map<String, List<String>> sections = readWithComments(listing);
    sections.keySet().removeIf(Release::isComment);
    return sections;
  }

  void write(String listing, Map<String, ? extends Collection<String>> sections)
      throws IOException {
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (heading, facts) -> {
          text.append(isComment(heading) && !text.isEmpty() ? "\n" : "").append(heading + "\n");
          facts.forEach(fact -> text.append(INDENT + fact + "\n"));
        });
    Files.writeString(folder.resolve(listing), text);
  }

  static boolean isComment(String heading) {
    return heading.startsWith("#");
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
