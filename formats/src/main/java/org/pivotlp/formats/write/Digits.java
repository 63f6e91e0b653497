package org.pivotlp.formats.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.pivotlp.formats.text.Numbers;

/** Turns finite numbers into the shortest text that reads back exactly. */
final class Digits {
  /** The width of a number's field in fixed MPS. */
  static final int FIXED_WIDTH = 12;

  /** No two decimals of this many digits give the same normal double. */
  private static final int UNIQUE_DIGITS = 15;

  /** Up to this length a number is easier to read without an exponent. */
  private static final int PLAIN_LENGTH = 10;

  private Digits() {}

  static String of(double value) {
    return value == (int) value ? Integer.toString((int) value) : text(shortest(value));
  }

  /** Before Java 19, {@code Double.toString} may give more digits than are needed. */
  static BigDecimal shortest(double value) {
    BigDecimal usual = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
    if (normal && usual.precision() <= UNIQUE_DIGITS) {
      return usual;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = normal ? UNIQUE_DIGITS : 1; ; digits++) {
      // At a power of two, the decimals that read back reach further away from zero.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (Numbers.round(rounded) == value) {
          return rounded.stripTrailingZeros();
        }
      }
    }
  }

  static String text(BigDecimal value) {
    BigDecimal number = value.stripTrailingZeros();
    String plain = number.toPlainString();
    int exponent = number.precision() - number.scale() - 1;
    String scientific = number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    return plain.length() <= Math.max(PLAIN_LENGTH, scientific.length()) ? plain : scientific;
  }

  /** Like {@link #text}, but saves characters where the fixed field is too narrow. */
  static String compact(BigDecimal value) {
    BigDecimal number = value.stripTrailingZeros();
    String usual = text(number);
    if (usual.length() <= FIXED_WIDTH) {
      return usual;
    }
    String plain = number.toPlainString().replaceFirst("^(-?)0\\.", "$1.");
    return plain.length() <= FIXED_WIDTH ? plain : number.unscaledValue() + "e" + -number.scale();
  }

  /** Rounds to as many digits as the fixed field holds, but never up to a value meaning "none". */
  static BigDecimal fitted(double value) {
    BigDecimal exact = shortest(value);
    BigDecimal rounded = exact;
    for (int digits = FIXED_WIDTH; compact(rounded).length() > FIXED_WIDTH; digits--) {
      rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      double size = Math.abs(Numbers.round(rounded));
      if (size == Numbers.INFINITE_BOUND || Double.isInfinite(size)) {
        rounded = exact.round(new MathContext(digits, RoundingMode.DOWN));
      }
    }
    return rounded;
  }
}
