package org.pivotlp.formats.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.formats.text.Numbers;

/** Fits finite numbers into the field that fixed MPS has for them. */
final class FixedField {
  /** A number stands in columns 25 to 36, or 50 to 61. */
  static final int WIDTH = 12;

  private FixedField() {}

  /** Prints every digit, and saves characters where the fixed field is too narrow. */
  static String compact(BigDecimal value) {
    BigDecimal number = value.stripTrailingZeros();
    String usual = ShortestDecimal.text(number);
    if (usual.length() <= WIDTH) {
      return usual;
    }
    String plain = number.toPlainString().replaceFirst("^(-?)0\\.", "$1.");
    return plain.length() <= WIDTH ? plain : number.unscaledValue() + "e" + -number.scale();
  }

  /** Rounds to as many digits as the fixed field holds, but never up to a value meaning "none". */
  static BigDecimal fitted(double value) {
    BigDecimal exact = ShortestDecimal.of(value);
    BigDecimal rounded = exact;
    for (int digits = WIDTH; compact(rounded).length() > WIDTH; digits--) {
      rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      double size = Math.abs(Numbers.round(rounded));
      if (size == Numbers.INFINITE_BOUND || Double.isInfinite(size)) {
        rounded = exact.round(new MathContext(digits, RoundingMode.DOWN));
      }
    }
    return rounded;
  }
}
