package org.pivotlp.classroom.step;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A number to show.
 *
 * @param value the number, without its multiple of M
 * @param fraction the same as {@code 35/9} or {@code -4}, where the method works in fractions
 * @param penalty the multiple of a symbolic M to add, if it is not zero
 */
public record Quantity(double value, @Nullable String fraction, @Nullable Quantity penalty) {
  /** Enough to compare with a course's answers, and too few to show rounding errors. */
  private static final MathContext SHOWN_DIGITS = new MathContext(10);

  /** Returns a plain floating-point number. */
  public static Quantity of(double value) {
    return new Quantity(value + 0.0, null, null);
  }

  /** Returns the text to print, such as {@code 1.5}, {@code 35/9} or {@code 3 - 2M}. */
  @Override
  public String toString() {
    String plain = fraction == null ? decimal(value) : fraction;
    if (penalty == null) {
      return plain;
    }
    boolean negative = penalty.value < 0;
    String size = penalty.toString().substring(negative ? 1 : 0);
    String multiple = size.equals("1") ? "M" : size.contains("/") ? "(" + size + ")M" : size + "M";
    if (plain.equals("0")) {
      return (negative ? "-" : "") + multiple;
    }
    return plain + (negative ? " - " : " + ") + multiple;
  }

  private static String decimal(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal rounded = BigDecimal.valueOf(number).round(SHOWN_DIGITS).stripTrailingZeros();
    boolean whole = rounded.scale() < 0 && -rounded.scale() <= SHOWN_DIGITS.getPrecision();
    return whole ? rounded.toPlainString() : rounded.toString();
  }
}
