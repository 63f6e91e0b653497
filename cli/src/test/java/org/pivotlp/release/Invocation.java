package org.pivotlp.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command line of runs.txt, whose notation the README beside the releases explains. */
record Invocation(String line) {
  private static final Pattern CHOICE = Pattern.compile("\\(([^()]*)\\)");

  /** Returns a command line for each way to choose among the heading's {@code (a|b)}. */
  static List<Invocation> expand(String heading) {
    Matcher choice = CHOICE.matcher(heading);
    if (!choice.find()) {
      return List.of(new Invocation(heading));
    }
    String before = heading.substring(0, choice.start());
    String after = heading.substring(choice.end());
    return Stream.of(choice.group(1).split("\\|", -1))
        .flatMap(chosen -> expand(before + chosen + after).stream())
        .toList();
  }

  /** What a run did, and what it told the user on standard error. */
  record Outcome(Set<String> facts, String err) {}

  /**
   * Runs the line.
   *
   * @param scratch an empty folder
   * @param kept where the files go that a release stores
   */
  Outcome run(Release release, Path scratch, Path kept) throws IOException {
    List<String> arguments = new ArrayList<>();
    List<Path> outputs = new ArrayList<>();
    byte[] input = {};
    for (String word : words()) {
      if (word.startsWith("<")) {
        input = Files.readAllBytes(release.folder().resolve(word.substring(1)));
      } else if (word.startsWith(">")) {
        outputs.add(kept.resolve(word.substring(1)));
        arguments.add(kept.resolve(word.substring(1)).toString());
      } else if (word.startsWith("~/")) {
        arguments.add(scratch + word.substring(1));
      } else if (word.startsWith("inputs/") || word.startsWith("stored/")) {
        arguments.add(release.folder().resolve(word).toString());
      } else {
        arguments.add(word);
      }
    }
    Cli run = Cli.run(input, arguments);
    Set<String> facts = new LinkedHashSet<>(List.of("exit " + run.exit()));
    if (arguments.contains("--json")) {
      List<String> objects = run.out().lines().toList();
      facts.add("objects " + objects.size());
      for (int index = 0; index < objects.size(); index++) {
        String label = objects.size() == 1 ? "json " : "json " + (index + 1) + " ";
        Shapes.ofJson(objects.get(index)).forEach(fact -> facts.add(label + fact));
      }
    } else if (!run.out().isEmpty()) {
      facts.add("prints");
    }
    if (run.exit() == 2 && !run.err().isEmpty()) {
      facts.add("complains");
    }
    for (Path output : outputs) {
      if (Files.exists(output)) {
        facts.add("writes " + output.getFileName());
        Shapes.ofFile(output).forEach(fact -> facts.add(output.getFileName() + " " + fact));
      }
    }
    try (Stream<Path> files = Files.walk(scratch)) {
      files
          .filter(Files::isRegularFile)
          .map(file -> "writes ~/" + scratch.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .forEach(facts::add);
    }
    return new Outcome(facts, run.err());
  }

  List<String> words() {
    return Stream.of(line.split(" ", -1)).filter(word -> !word.isEmpty()).skip(1).toList();
  }
}
