package org.pivotlp.certificate.exact;

import java.math.BigInteger;

/**
 * Arithmetic modulo a prime below 2^62, without division (Montgomery 1985). A <i>factor</i> is a
 * residue times 2^64. The product of two factors is a factor; that of a factor and a plain residue
 * is a plain residue.
 */
final class PrimeField {
  /** Every prime in use has at least this many bits after its leading one. */
  static final int BITS = 61;

  static final PrimeField FIRST = new PrimeField(BigInteger.valueOf(3L << (BITS - 1)));

  final BigInteger modulus;
  final long prime;

  /** The prime's inverse modulo 2^64. Multiplying by it divides a multiple of the prime. */
  final long wordInverse;

  /** The factor of 2^64. */
  private final long wordFactor;

  private PrimeField(BigInteger below) {
    modulus = below.nextProbablePrime();
    prime = modulus.longValueExact();
    wordInverse = modulus.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    wordFactor = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(modulus).longValueExact();
  }

  PrimeField next() {
    return new PrimeField(modulus);
  }

  long residue(BigInteger number) {
    return number.bitLength() < Long.SIZE
        ? Math.floorMod(number.longValue(), prime)
        : number.mod(modulus).longValue();
  }

  long factor(BigInteger number) {
    return multiply(wordFactor, residue(number));
  }

  long multiply(long factor, long other) {
    long quotient = factor * other * wordInverse;
    return subtract(Math.multiplyHigh(factor, other), Math.multiplyHigh(quotient, prime));
  }

  long subtract(long first, long second) {
    long difference = first - second;
    return difference + ((difference >> (Long.SIZE - 1)) & prime);
  }

  /** Inverts a nonzero factor by Fermat's little theorem. */
  long invert(long factor) {
    long result = multiply(wordFactor, 1);
    long square = factor;
    for (long exponent = prime - 2; exponent > 0; exponent >>= 1) {
      if ((exponent & 1) != 0) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }
}
