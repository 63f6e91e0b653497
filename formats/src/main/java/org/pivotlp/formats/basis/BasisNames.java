package org.pivotlp.formats.basis;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Finds rows or columns by name, also without the name's blanks, which is how CLP writes it. */
final class BasisNames {
  /** The width of a name in fixed MPS. */
  static final int FIELD_WIDTH = 8;

  private static final Pattern BLANKS = Pattern.compile("\\s");

  private final Map<String, Integer> indices = new HashMap<>();

  BasisNames(int count, IntFunction<String> names) {
    for (int index = 0; index < count; index++) {
      indices.merge(withoutBlanks(names.apply(index)), index, (first, second) -> -1);
    }
    for (int index = 0; index < count; index++) {
      indices.put(names.apply(index), index);
    }
  }

  static String withoutBlanks(String name) {
    return BLANKS.matcher(name).replaceAll("");
  }

  /** Returns the index, or -1 if the name is unknown or could mean several. */
  int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }
}
