package org.pivotlp.formats.write;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Hands out legal, distinct names, and leaves alone those that are legal already. */
final class LegalNames {
  private final Dialect dialect;
  private final boolean portable;
  private final Predicate<String> inModel;
  private final Set<String> invented = new HashSet<>();
  private int serial;

  LegalNames(Dialect dialect, boolean portable, Predicate<String> inModel) {
    this.dialect = dialect;
    this.portable = portable;
    this.inModel = inModel;
  }

  String keepOrReplace(String name) {
    boolean legal =
        name.length() <= dialect.longestName(portable)
            && name.chars().allMatch(character -> dialect.allows(character, portable))
            && !dialect.reserves(name);
    return legal ? name : invent(name);
  }

  /** Returns an unused name that resembles the wanted one. */
  String invent(String wanted) {
    StringBuilder stem = new StringBuilder();
    wanted.chars().forEach(each -> stem.append(dialect.allows(each, portable) ? (char) each : '_'));
    if (dialect.reserves(stem.toString())) {
      stem.insert(0, '_');
    }
    for (String suffix = ""; ; suffix = "_" + Integer.toString(++serial, Character.MAX_RADIX)) {
      int room = dialect.longestName(portable) - suffix.length();
      String name = stem.substring(0, Math.min(stem.length(), room)) + suffix;
      if (!inModel.test(name) && invented.add(name)) {
        return name;
      }
    }
  }
}
