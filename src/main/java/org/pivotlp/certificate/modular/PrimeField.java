package org.pivotlp.certificate.modular;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Arithmetic modulo a prime below 2^62, without division (Montgomery 1985). A <i>factor</i> is a
 * residue times 2^64. The product of two factors is a factor; that of a factor and a plain residue
 * is a plain residue.
 */
public final class PrimeField {
  /** Every prime in use has at least this many bits after its leading one. */
  public static final int BITS = 61;

  public static final PrimeField FIRST = new PrimeField(BigInteger.valueOf(3L << (BITS - 1)));

  public final BigInteger modulus;
  public final long prime;

  /** The prime's inverse modulo 2^64. Multiplying by it divides a multiple of the prime. */
  public final long wordInverse;

  /** The factor of 2^64. */
  private final long wordFactor;

  /** The factors of 10 and of its inverse. */
  private final long ten;

  private final long tenth;

  private PrimeField(BigInteger below) {
    modulus = below.nextProbablePrime();
    prime = modulus.longValueExact();
    wordInverse = modulus.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    wordFactor = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(modulus).longValueExact();
    ten = factor(BigInteger.TEN);
    tenth = invert(ten);
  }

  /** Returns the field of the next larger prime. */
  public PrimeField next() {
    return new PrimeField(modulus);
  }

  /** Returns the plain residue of a whole number. */
  public long residue(BigInteger number) {
    return number.bitLength() < Long.SIZE
        ? Math.floorMod(number.longValue(), prime)
        : number.mod(modulus).longValue();
  }

  /** Returns the factor of a whole number. */
  public long factor(BigInteger number) {
    return multiply(wordFactor, residue(number));
  }

  /** Returns the factor of a decimal, whose denominator is a unit of the field. */
  long factor(BigDecimal number) {
    long base = number.scale() > 0 ? tenth : ten;
    return multiply(factor(number.unscaledValue()), power(base, Math.abs(number.scale())));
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
    return power(factor, prime - 2);
  }

  private long power(long factor, long exponent) {
    long result = multiply(wordFactor, 1);
    long square = factor;
    for (long bits = exponent; bits > 0; bits >>= 1) {
      if ((bits & 1) != 0) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }
}
