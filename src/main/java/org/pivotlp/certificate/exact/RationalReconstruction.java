package org.pivotlp.certificate.exact;

import java.math.BigInteger;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.program.Deadline;

/**
 * Finds the fraction that a residue stands for (Wang 1981): Euclid's algorithm on the modulus and
 * the residue, stopped at the first short remainder. Steps are taken in batches that the leading
 * bits decide (Lehmer 1938).
 */
final class RationalReconstruction {
  /** Leading parts of this many bits leave room in a word for the batch's sums. */
  private static final int LEADING_BITS = 60;

  private BigInteger previous;
  private BigInteger remainder;

  /** A remainder is congruent to its cofactor times the residue. */
  private BigInteger previousCofactor = BigInteger.ZERO;

  private BigInteger cofactor = BigInteger.ONE;

  private RationalReconstruction(BigInteger residue, BigInteger modulus) {
    previous = modulus;
    remainder = residue;
  }

  /** Returns a fraction congruent to the residue, with a numerator of at most so many bits. */
  static Fraction of(BigInteger residue, BigInteger modulus, int numeratorBits, Deadline deadline) {
    BigInteger negative = residue.subtract(modulus);
    if (negative.bitLength() <= numeratorBits && residue.bitLength() > numeratorBits) {
      return new Fraction(negative, BigInteger.ONE);
    }
    RationalReconstruction euclid = new RationalReconstruction(residue, modulus);
    while (euclid.remainder.bitLength() > numeratorBits) {
      deadline.check();
      if (euclid.remainder.bitLength() <= numeratorBits + LEADING_BITS || !euclid.takeBatch()) {
        euclid.takeStep();
      }
    }
    BigInteger numerator =
        euclid.cofactor.signum() < 0 ? euclid.remainder.negate() : euclid.remainder;
    return new Fraction(numerator, euclid.cofactor.abs());
  }

  /** Returns the greatest common divisor; the JDK's is slower on long numbers, and cannot stop. */
  static BigInteger gcd(BigInteger number, BigInteger positive, WorkMeter meter) {
    RationalReconstruction euclid = new RationalReconstruction(number.mod(positive), positive);
    // No cofactors are wanted, and zeros cost nothing to carry along.
    euclid.cofactor = BigInteger.ZERO;
    while (euclid.remainder.signum() != 0) {
      meter.count(euclid.previous.bitLength());
      if (euclid.remainder.bitLength() <= LEADING_BITS || !euclid.takeBatch()) {
        euclid.takeStep();
      }
    }
    return euclid.previous;
  }

  private void takeStep() {
    BigInteger[] division = previous.divideAndRemainder(remainder);
    BigInteger nextCofactor = previousCofactor.subtract(division[0].multiply(cofactor));
    previous = remainder;
    remainder = division[1];
    previousCofactor = cofactor;
    cofactor = nextCofactor;
  }

  /** Returns false if the leading bits decide no step. */
  private boolean takeBatch() {
    int shift = previous.bitLength() - LEADING_BITS;
    // Each triple is a leading part, and the multiples of the two remainders that it is made of.
    long[] above = {previous.shiftRight(shift).longValue(), 1, 0};
    long[] below = {remainder.shiftRight(shift).longValue(), 0, 1};
    while (below[0] + below[1] > 0 && below[0] + below[2] > 0) {
      long quotient = (above[0] + above[1]) / (below[0] + below[1]);
      if (quotient != (above[0] + above[2]) / (below[0] + below[2])) {
        break;
      }
      for (int k = 0; k < above.length; k++) {
        long next = above[k] - quotient * below[k];
        above[k] = below[k];
        below[k] = next;
      }
    }
    if (above[2] == 0) {
      return false;
    }
    BigInteger nextRemainder = combine(below, previous, remainder);
    BigInteger nextCofactor = combine(below, previousCofactor, cofactor);
    previous = combine(above, previous, remainder);
    previousCofactor = combine(above, previousCofactor, cofactor);
    remainder = nextRemainder;
    cofactor = nextCofactor;
    return true;
  }

  private static BigInteger combine(long[] triple, BigInteger first, BigInteger second) {
    return first
        .multiply(BigInteger.valueOf(triple[1]))
        .add(second.multiply(BigInteger.valueOf(triple[2])));
  }
}
