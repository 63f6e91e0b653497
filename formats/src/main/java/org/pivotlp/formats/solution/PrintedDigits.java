package org.pivotlp.formats.solution;

import java.util.regex.Pattern;

/** Tells from the look of a number to how many significant digits it was rounded. */
final class PrintedDigits {
  /** C's %g prints so many digits. A file whose fractions are all shorter was not rounded. */
  private static final int FEWEST_ROUNDED = 6;

  /** C's %.8f, in which CBC and lp_solve print the objective. */
  private static final Pattern EIGHT_DECIMALS = Pattern.compile("-?\\d+\\.\\d{8}");

  private PrintedDigits() {}

  /** Returns the significant digits of a number with a decimal point, and 0 for any other. */
  static int ofFraction(String number) {
    return number.contains(".")
        ? number.replaceFirst("[eEdD].*", "").replace(".", "").replaceFirst("^[-+0]*", "").length()
        : 0;
  }

  /** Returns the digits of a file of unknown origin, given those of its longest fraction. */
  static int ofFile(int longest) {
    return longest < FEWEST_ROUNDED ? Claim.ALL_DIGITS : Math.min(longest, Claim.ALL_DIGITS);
  }

  /** Returns the digits of an objective that has eight decimals, or else at least so many. */
  static int ofObjective(String number, int fewest) {
    int least = EIGHT_DECIMALS.matcher(number).matches() ? 1 : fewest;
    return Math.min(Math.max(least, ofFraction(number)), Claim.ALL_DIGITS);
  }
}
