package org.pivotlp.naming;

/** Counts typing slips: a character added, dropped, changed, or swapped with its neighbour. */
public final class Slips {
  private Slips() {}

  /** Returns the slips that turn one word into the other, or one more than the most asked for. */
  public static int between(String typed, String meant, int most) {
    return Math.abs(typed.length() - meant.length()) > most
        ? most + 1
        : count(typed, 0, meant, 0, most);
  }

  private static int count(String typed, int typedStart, String meant, int meantStart, int most) {
    int left = typedStart;
    int right = meantStart;
    while (left < typed.length()
        && right < meant.length()
        && typed.charAt(left) == meant.charAt(right)) {
      left++;
      right++;
    }
    if (left == typed.length() || right == meant.length()) {
      return Math.min(most + 1, typed.length() - left + meant.length() - right);
    }
    if (most == 0) {
      return 1;
    }
    int rest = count(typed, left + 1, meant, right + 1, most - 1);
    rest = Math.min(rest, count(typed, left + 1, meant, right, most - 1));
    rest = Math.min(rest, count(typed, left, meant, right + 1, most - 1));
    if (typed.regionMatches(left, meant, right + 1, 1)
        && typed.regionMatches(left + 1, meant, right, 1)) {
      rest = Math.min(rest, count(typed, left + 2, meant, right + 2, most - 1));
    }
    return 1 + rest;
  }
}
