package org.pivotlp.verification.internal.baseline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Pairs the paths of a baseline with those of a run, which may lie under another root or have been
 * typed from another folder. Paths pair by their ends, the longest common ending first, and each at
 * most once: {@code old/a/x.mps} goes with {@code /new/a/x.mps} rather than {@code /new/b/x.mps}.
 */
final class PathPairing {
  private PathPairing() {}

  /** Splits a path of any operating system into its names. */
  static List<String> names(String path) {
    return Arrays.stream(path.strip().split("[/\\\\]", -1))
        .filter(name -> !name.isEmpty() && !name.equals("."))
        .toList();
  }

  /** Returns the earlier path of each present one that has a partner. */
  static Map<List<String>, List<String>> pair(
      Collection<List<String>> earlier, Collection<List<String>> present) {
    Map<List<String>, List<String>> partners = new HashMap<>();
    List<List<String>> waiting = shallowFirst(earlier);
    List<List<String>> candidates = shallowFirst(present);
    int longest = waiting.stream().mapToInt(List::size).max().orElse(0);
    for (int length = longest; length > 0; length--) {
      Map<List<String>, Deque<List<String>>> byEnding = new HashMap<>();
      for (List<String> path : candidates) {
        if (path.size() >= length && !partners.containsKey(path)) {
          byEnding.computeIfAbsent(ending(path, length), unused -> new ArrayDeque<>()).add(path);
        }
      }
      List<List<String>> unpaired = new ArrayList<>();
      for (List<String> path : waiting) {
        Deque<List<String>> alike =
            path.size() < length ? null : byEnding.get(ending(path, length));
        if (alike == null || alike.isEmpty()) {
          unpaired.add(path);
        } else {
          partners.put(alike.remove(), path);
        }
      }
      waiting = unpaired;
    }
    return partners;
  }

  private static List<List<String>> shallowFirst(Collection<List<String>> paths) {
    Comparator<List<String>> byDepth = Comparator.comparingInt(List::size);
    return paths.stream()
        .distinct()
        .sorted(byDepth.thenComparing(path -> String.join("/", path)))
        .toList();
  }

  private static List<String> ending(List<String> path, int length) {
    return path.subList(path.size() - length, path.size());
  }
}
