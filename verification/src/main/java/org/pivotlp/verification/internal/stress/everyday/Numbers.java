package org.pivotlp.verification.internal.stress.everyday;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;

/** Draws a model's numbers, either as a person types them or as a program computes them. */
final class Numbers {
  /** Prices and amounts are typed in about so many digits. */
  private static final int TYPED_DIGITS = 3;

  /** So many digits of a few operations on doubles are those of the same operations on decimals. */
  private static final int RELIABLE_DIGITS = 15;

  private final SplittableRandom random;
  private final boolean computed;

  Numbers(SplittableRandom random, boolean computed) {
    this.random = random;
    this.computed = computed;
  }

  /** Returns a datum that is uniform in a range. */
  double between(double least, double most) {
    return datum(random.nextDouble(least, most));
  }

  /** Returns a datum whose logarithm is uniform in a range. */
  double magnitude(double least, double most) {
    return datum(least * StrictMath.pow(most / least, random.nextDouble()));
  }

  /** Returns a number as it would be given to the model. */
  double datum(double value) {
    return computed ? value : round(value, TYPED_DIGITS);
  }

  /** Returns the result of arithmetic on data, with its rounding errors only if it is computed. */
  double result(double value) {
    return computed ? value : round(value, RELIABLE_DIGITS);
  }

  double powerOfTen(int least, int most) {
    return Double.parseDouble("1e" + whole(least, most));
  }

  /** Both ends are included. */
  int whole(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  int sign() {
    return chance(0.5) ? 1 : -1;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Goes by way of text, since older JDKs misround in {@code doubleValue}. */
  static double round(double value, int digits) {
    return Double.isInfinite(value)
        ? value
        : Double.parseDouble(new BigDecimal(value, new MathContext(digits)).toString());
  }
}
