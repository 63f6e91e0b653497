package org.pivotlp.decimal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pivotlp.model.Model;

/** The decimal that a double stands for: the shortest that reads back as it, and the nearest. */
public final class ShortestDecimal {
  /** Finding one costs about as much as so many operations on words. */
  public static final long WORK = 100;

  /** No two decimals of this many digits give the same normal double. */
  private static final int UNIQUE_DIGITS = 15;

  /** At a power of two, the decimals that read back reach further away from zero. */
  private static final List<RoundingMode> ROUNDINGS =
      List.of(RoundingMode.HALF_EVEN, RoundingMode.UP);

  /** Up to this length a number is easier to read without an exponent. */
  private static final int PLAIN_LENGTH = 10;

  private ShortestDecimal() {}

  /** Takes a finite number. Before Java 19, {@code Double.toString} may give needless digits. */
  public static BigDecimal of(double value) {
    if (value == (int) value) {
      return BigDecimal.valueOf((int) value);
    }
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    if (normal && printed.precision() <= UNIQUE_DIGITS) {
      return printed;
    }
    BigDecimal binary = new BigDecimal(value);
    for (int digits = normal ? UNIQUE_DIGITS : 1; ; digits++) {
      for (RoundingMode rounding : ROUNDINGS) {
        BigDecimal rounded = binary.round(new MathContext(digits, rounding));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded.stripTrailingZeros();
        }
      }
    }
  }

  /** Prints a finite number, so that it reads back exactly. */
  public static String text(double value) {
    return value == (int) value ? Integer.toString((int) value) : text(of(value));
  }

  /** Prints every digit of a decimal, with an exponent where that shortens a long number. */
  public static String text(BigDecimal value) {
    BigDecimal number = value.stripTrailingZeros();
    String plain = number.toPlainString();
    int exponent = number.precision() - number.scale() - 1;
    String scientific = number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    return plain.length() <= Math.max(PLAIN_LENGTH, scientific.length()) ? plain : scientific;
  }

  /** Returns a number of the model that is so long that it may have been rounded on its way in. */
  public static Optional<BigDecimal> findLong(Model model) {
    DoubleStream entries = IntStream.range(0, model.nonzeroCount()).mapToDouble(model::entryValue);
    DoubleStream.Builder others = DoubleStream.builder().add(model.objectiveConstant());
    for (int column = 0; column < model.columnCount(); column++) {
      others.add(model.cost(column)).add(model.columnLower(column)).add(model.columnUpper(column));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      others.add(model.rowLower(row)).add(model.rowUpper(row));
    }
    return DoubleStream.concat(entries, others.build())
        .filter(Double::isFinite)
        .mapToObj(ShortestDecimal::of)
        .filter(decimal -> decimal.precision() > UNIQUE_DIGITS)
        .findFirst();
  }
}
