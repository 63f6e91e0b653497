package org.pivotlp.cli.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Guesses what was meant by a first word that is no command. picocli's own guess counts pairs of
 * neighbouring letters, which a swap destroys: it takes "ifno" for "verify".
 */
final class MeantCommand {
  /** A word is near a command if at most one in so many of the command's letters is off. */
  private static final int LETTERS_PER_SLIP = 3;

  /** A shorter start of a word says too little. */
  private static final int SHORTEST_PREFIX = 3;

  private MeantCommand() {}

  /** Returns what to type after "pivotlp" instead, if anything suggests itself. */
  static Optional<String> of(List<String> words) {
    String first = words.get(0);
    // A bare word is more likely a slip than a folder of that name; "info.lp" is a model.
    if (first.matches(".*[./\\\\].*") && isPath(first)) {
      return Optional.of(solving(first));
    }
    if (first.startsWith("-")) {
      for (String word : words) {
        if (Subcommand.named(word) != null) {
          return Optional.of(word + " " + first + " ...");
        }
      }
    }
    return nearest(first.toLowerCase(Locale.ROOT).replaceFirst("^-+", ""))
        .or(() -> isPath(first) ? Optional.of(solving(first)) : Optional.empty());
  }

  private static Optional<String> nearest(String typed) {
    Map<String, String> spellings = new LinkedHashMap<>();
    for (Subcommand each : Subcommand.values()) {
      spellings.put(each.word, each.word);
    }
    spellings.put("help", "--help");
    spellings.put("version", "--version");
    Optional<String> nearest = Optional.empty();
    int least = Integer.MAX_VALUE;
    for (Map.Entry<String, String> each : spellings.entrySet()) {
      String word = each.getKey();
      boolean begun =
          typed.length() >= SHORTEST_PREFIX && (word.startsWith(typed) || typed.startsWith(word));
      int distance = begun ? 0 : bagDistance(typed, word);
      if (distance < least && distance <= word.length() / LETTERS_PER_SLIP) {
        least = distance;
        nearest = Optional.of(each.getValue());
      }
    }
    return nearest;
  }

  /** Counts the letters of the longer word that the other lacks, whatever their order. */
  private static int bagDistance(String first, String second) {
    StringBuilder unmatched = new StringBuilder(second);
    for (int index = 0; index < first.length(); index++) {
      int place = unmatched.indexOf(first.substring(index, index + 1));
      if (place >= 0) {
        unmatched.deleteCharAt(place);
      }
    }
    return unmatched.length() + Math.max(0, first.length() - second.length());
  }

  private static boolean isPath(String word) {
    try {
      return Files.exists(Path.of(word));
    } catch (InvalidPathException noPath) {
      return false;
    }
  }

  private static String solving(String path) {
    return Subcommand.SOLVE.word + " " + (path.contains(" ") ? '"' + path + '"' : path);
  }
}
