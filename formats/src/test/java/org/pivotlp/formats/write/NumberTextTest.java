package org.pivotlp.formats.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlp.decimal.ShortestDecimal;

class NumberTextTest {
  private static final int TRIALS = Integer.getInteger("trials", 3000);

  /** Powers of two and ten with their neighbours, short decimals, and any bits. */
  private static DoubleStream numbers() {
    Random random = new Random(1);
    DoubleStream powers =
        DoubleStream.concat(
                IntStream.rangeClosed(-1074, 1023).mapToDouble(power -> Math.scalb(1.0, power)),
                IntStream.rangeClosed(-30, 30).mapToDouble(power -> Math.pow(10, power)))
            .flatMap(power -> DoubleStream.of(Math.nextDown(power), -power, Math.nextUp(power)));
    DoubleStream drawn =
        random
            .longs(TRIALS)
            .boxed()
            .flatMapToDouble(
                bits ->
                    DoubleStream.of(
                        Double.longBitsToDouble(bits),
                        BigDecimal.valueOf(bits >> (bits & 63), Math.floorMod(bits, 13))
                            .doubleValue()));
    return DoubleStream.concat(powers, drawn).filter(Double::isFinite);
  }

  @Test
  void printsTheDecimalThatExactProofsAreAbout() {
    numbers()
        .forEach(value -> assertThat(NumberText.of(value)).isEqualTo(ShortestDecimal.text(value)));
  }

  @Test
  void aFixedFieldHoldsTheNumberRoundedToTheDigitsThatItShows() {
    FixedField field = new FixedField();
    char[] text = new char[NumberText.MOST_CHARACTERS];
    numbers()
        .filter(value -> Math.abs(value) < 1e19)
        .forEach(
            value -> {
              int length = field.fit(value).printCompact(text, 0, FixedField.WIDTH);
              BigDecimal shown = new BigDecimal(text, 0, length);
              // A sign, an exponent of three digits and its own sign leave room for six digits.
              int digits = Math.max(6, shown.stripTrailingZeros().precision());
              MathContext rounding = new MathContext(digits, RoundingMode.HALF_EVEN);
              assertThat(length).isLessThanOrEqualTo(FixedField.WIDTH);
              assertThat(shown).isEqualByComparingTo(ShortestDecimal.of(value).round(rounding));
            });
  }
}
