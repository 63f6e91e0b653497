package org.pivotlp.formats.write;

import java.util.Locale;
import org.pivotlp.formats.text.Numbers;

/** Fits finite numbers into the field that fixed MPS has for them, and counts what that loses. */
final class FixedField {
  /** A number stands in columns 25 to 36, or 50 to 61. */
  static final int WIDTH = 12;

  /** Only from this power of ten on can rounding reach a value that means "none". */
  private static final int INFINITE_EXPONENT = 20;

  private final NumberText exact = new NumberText();
  private final NumberText rounded = new NumberText();
  private int roundedCount;
  private int mostDigitsLost;
  private double largestChange;

  /**
   * Rounds to as many digits as the field holds, but never up to a value meaning "none". The result
   * is good until the next call.
   */
  NumberText fit(double value) {
    if (exact.set(value).fits(WIDTH)) {
      return exact;
    }
    int digits = WIDTH + 1;
    do {
      rounded.setRounded(exact, --digits, false);
      if (rounded.exponent() >= INFINITE_EXPONENT && meansNone(Math.abs(rounded.toDouble()))) {
        rounded.setRounded(exact, digits, true);
      }
    } while (!rounded.fits(WIDTH));
    roundedCount++;
    mostDigitsLost = Math.max(mostDigitsLost, exact.digitCount() - digits);
    if (mayChangeMost(value)) {
      largestChange = Math.max(largestChange, Math.abs((rounded.toDouble() - value) / value));
    }
    return rounded;
  }

  /** Returns the value that a reader gets from the field. */
  double fittedValue(double value) {
    int before = roundedCount;
    NumberText fitted = fit(value);
    return roundedCount == before ? value : fitted.toDouble();
  }

  private static boolean meansNone(double size) {
    return size == Numbers.INFINITE_BOUND || Double.isInfinite(size);
  }

  /** Spares most numbers the way back to a double, which costs more than printing them. */
  private boolean mayChangeMost(double value) {
    // The doubles lie within an ulp of their decimals, and the distance is rounded too.
    double slack = 4 * Math.ulp(value) / Math.abs(value);
    return exact.relativeDistance(rounded) + slack > largestChange;
  }

  /** Says what the rounding lost, if anything. */
  void report(ModelOutput output) {
    if (roundedCount > 0) {
      output.note(
          String.format(
              Locale.ROOT,
              "numbers rounded to fit fixed MPS: %d; they lost up to %d digits, and changed by up"
                  + " to %.1e of their size",
              roundedCount,
              mostDigitsLost,
              largestChange));
    }
  }
}
