package org.pivotlp.naming;

import java.util.ArrayList;
import java.util.Arrays;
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
      if (Math.abs(name.length() - folded.length()) <= least) {
        int distance = distance(folded, name.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest.clear();
        }
        if (distance == least && nearest.size() < MOST_SUGGESTIONS) {
          nearest.add("'" + name + "'");
        }
      }
    }
    return nearest.isEmpty() ? "" : "; did you mean " + String.join(" or ", nearest) + "?";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours (Damerau 1964). */
  private static int distance(String first, String second) {
    int[][] rows = new int[3][second.length() + 1];
    Arrays.setAll(rows[0], j -> j);
    for (int i = 1; i <= first.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i - 1) % 3];
      row[0] = i;
      for (int j = 1; j <= second.length(); j++) {
        int replaced = above[j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, 1 + Math.min(above[j], row[j - 1]));
        if (i > 1
            && j > 1
            && first.charAt(i - 1) == second.charAt(j - 2)
            && first.charAt(i - 2) == second.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i - 2) % 3][j - 2] + 1);
        }
      }
    }
    return rows[first.length() % 3][second.length()];
  }
}
