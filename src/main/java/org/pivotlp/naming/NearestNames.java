package org.pivotlp.naming;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Finds the names that someone may have meant. */
public final class NearestNames {
  private static final int MOST_SUGGESTIONS = 3;

  /** A name is near if at most one in so many of its letters must change, or a single one. */
  private static final int LETTERS_PER_EDIT = 3;

  /** More edits than these are no slip, and looking for them in a million names would take long. */
  private static final int MOST_EDITS = 4;

  private NearestNames() {}

  /** Returns the end of a message, such as "; did you mean 'doors'?"; empty if no name is near. */
  public static String hint(String wanted, int count, IntFunction<String> nameAt) {
    String folded = wanted.toLowerCase(Locale.ROOT);
    int least = Math.min(MOST_EDITS, Math.max(1, wanted.length() / LETTERS_PER_EDIT));
    List<String> nearest = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      String name = nameAt.apply(index);
      int slips = Slips.between(folded, name.toLowerCase(Locale.ROOT), least);
      if (slips < least) {
        least = slips;
        nearest.clear();
      }
      if (slips == least && nearest.size() < MOST_SUGGESTIONS) {
        nearest.add("'" + name + "'");
      }
    }
    return nearest.isEmpty() ? "" : "; did you mean " + String.join(" or ", nearest) + "?";
  }
}
