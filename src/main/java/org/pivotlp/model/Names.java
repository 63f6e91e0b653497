package org.pivotlp.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distinct names of a model's rows or columns; the index for look-up is built on first use. */
final class Names {
  private final String[] names;
  private volatile @Nullable Map<String, Integer> indices;

  Names(String[] names) {
    this.names = names;
  }

  String[] all() {
    return names;
  }

  int indexOf(String name) {
    Map<String, Integer> known = indices;
    if (known == null) {
      known = new HashMap<>(2 * names.length);
      for (int index = 0; index < names.length; index++) {
        known.put(names[index], index);
      }
      indices = known;
    }
    return known.getOrDefault(name, -1);
  }
}
