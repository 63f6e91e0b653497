package org.pivotlp.certificate.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import org.pivotlp.certificate.modular.PrimeField;
import org.pivotlp.program.Deadline;

/**
 * The first digits in base p of a rational vector, and the vector that they suggest.
 *
 * <p>Only one number, a random combination of the entries, is reconstructed in full. Its
 * denominator is that of the whole vector but for a small factor, so an entry costs one modular
 * product, on little more than half of its digits.
 */
final class PadicExpansion {
  /** A fraction must be this much shorter than chance would make it before it is believed. */
  private static final int SPARE_BITS = 16;

  /** Room for entries that exceed the combination, and for the factor that it lost. */
  private static final int HEADROOM_BITS = 128;

  /** So many half digits, with weights below this, add up within a word. */
  private static final int WEIGHT_LIMIT = 1 << 10;

  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final PrimeField field;
  private final int size;
  private final Deadline deadline;
  private final List<long[]> digits = new ArrayList<>();
  private final Map<Integer, BigInteger> powers = new HashMap<>();
  private final Random random = new Random(1);

  PadicExpansion(PrimeField field, int size, Deadline deadline) {
    this.field = field;
    this.size = size;
    this.deadline = deadline;
  }

  int length() {
    return digits.size();
  }

  void append(long[] nextDigits) {
    digits.add(nextDigits);
  }

  /** Returns a vector with these digits, if a short one is found. It may still be the wrong one. */
  Optional<Fractions> guess() {
    int[] weights = random.ints(size, 1, WEIGHT_LIMIT).toArray();
    BigInteger modulus = power(length());
    BigInteger combination = assemble(place -> weigh(digits.get(place), weights), 0, length());
    int bits = modulus.bitLength() / 2 - SPARE_BITS;
    Fraction probe = RationalReconstruction.of(combination.mod(modulus), modulus, bits, deadline);
    if (probe.denominator().bitLength() > bits) {
      return Optional.empty();
    }
    int numeratorBits = probe.numerator().bitLength() + HEADROOM_BITS;
    int places = (numeratorBits + HEADROOM_BITS) / PrimeField.BITS + 1;
    if (places < length()) {
      Optional<Fractions> quick = entries(probe.denominator(), places, numeratorBits);
      if (quick.isPresent()) {
        return quick;
      }
    }
    return entries(probe.denominator(), length(), bits + SPARE_BITS);
  }

  private Optional<Fractions> entries(BigInteger likelyDenominator, int places, int numeratorBits) {
    BigInteger modulus = power(places);
    BigInteger denominator = likelyDenominator;
    BigInteger[] numerators = new BigInteger[size];
    for (int index = 0; index < size; index++) {
      deadline.check();
      int entry = index;
      BigInteger residue =
          assemble(place -> BigInteger.valueOf(digits.get(place)[entry]), 0, places)
              .multiply(denominator)
              .mod(modulus);
      Fraction rest = RationalReconstruction.of(residue, modulus, numeratorBits, deadline);
      BigInteger lost = rest.denominator();
      if (!lost.equals(BigInteger.ONE)) {
        if (lost.bitLength() + numeratorBits + SPARE_BITS > modulus.bitLength()) {
          return Optional.empty();
        }
        denominator = denominator.multiply(lost);
        for (int earlier = 0; earlier < index; earlier++) {
          deadline.check();
          numerators[earlier] = numerators[earlier].multiply(lost);
        }
      }
      numerators[index] = rest.numerator();
    }
    return Optional.of(new Fractions(numerators, denominator));
  }

  /** Joins digits by halves, which lets the long products use fast multiplication. */
  private BigInteger assemble(IntFunction<BigInteger> digit, int from, int count) {
    if (count == 1) {
      return digit.apply(from);
    }
    int half = count / 2;
    BigInteger high = assemble(digit, from + half, count - half);
    return high.multiply(power(half)).add(assemble(digit, from, half));
  }

  private BigInteger power(int exponent) {
    return powers.computeIfAbsent(exponent, field.modulus::pow);
  }

  private static BigInteger weigh(long[] entries, int[] weights) {
    BigInteger sum = BigInteger.ZERO;
    // In blocks, so that no number of entries overflows.
    for (int start = 0; start < entries.length; start += WEIGHT_LIMIT) {
      long high = 0;
      long low = 0;
      for (int k = start; k < Math.min(entries.length, start + WEIGHT_LIMIT); k++) {
        high += (entries[k] >>> Integer.SIZE) * weights[k];
        low += (entries[k] & LOW_HALF) * weights[k];
      }
      sum = sum.add(BigInteger.valueOf(high).shiftLeft(Integer.SIZE)).add(BigInteger.valueOf(low));
    }
    return sum;
  }
}
