package org.pivotlp.certificate.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pivotlp.certificate.modular.PrimeField;
import org.pivotlp.program.Deadline;

/**
 * Solves a whole-numbered system {@code Bx = b} by p-adic lifting (Dixon 1982). A solve modulo p
 * gives the next digit d of x in base p, and the residual r becomes {@code (r - Bd) / p}. From time
 * to time the digits are tried as fractions, so the work follows the size of the answer rather than
 * a bound on it.
 */
final class DixonLifting {
  /**
   * If a residual and the sum of its row's sizes are below 2^62, so is the next residual. It can
   * then be computed modulo 2^64, whatever overflows on the way.
   */
  private static final int WORD_BITS = 62;

  /** The digits grow by this factor between tries, which bounds both the excess and the tries. */
  private static final double GROWTH = 1.25;

  /** Two digits already hold the small fractions of most models. */
  private static final int FIRST_TRY = 2;

  private final IntegerLine[] rows;
  private final PrimeField field;
  private final UnaryOperator<long[]> modularSolve;
  private final Deadline deadline;
  private final long[][] words;
  private final boolean[] fitsWords;

  DixonLifting(
      IntegerLine[] rows, PrimeField field, UnaryOperator<long[]> modularSolve, Deadline deadline) {
    this.rows = rows;
    this.field = field;
    this.modularSolve = modularSolve;
    this.deadline = deadline;
    words = new long[rows.length][];
    fitsWords = new boolean[rows.length];
    for (int row = 0; row < rows.length; row++) {
      deadline.check();
      BigInteger[] values = rows[row].values;
      words[row] = new long[values.length];
      BigInteger size = BigInteger.ZERO;
      for (int k = 0; k < values.length; k++) {
        words[row][k] = values[k].longValue();
        size = size.add(values[k].abs());
      }
      fitsWords[row] = size.bitLength() <= WORD_BITS;
    }
  }

  Fractions solve(BigInteger[] right) {
    Residual residual = new Residual(right);
    PadicExpansion expansion = new PadicExpansion(field, rows.length, deadline);
    for (int wanted = FIRST_TRY; ; wanted = (int) (GROWTH * wanted) + 1) {
      while (expansion.length() < wanted) {
        deadline.check();
        long[] digits = modularSolve.apply(residual.residues());
        expansion.append(digits);
        residual.advance(digits);
      }
      Optional<Fractions> guess = expansion.guess();
      if (guess.isPresent() && solves(guess.get(), right)) {
        return guess.get();
      }
    }
  }

  private boolean solves(Fractions guess, BigInteger[] right) {
    for (int row = 0; row < rows.length; row++) {
      deadline.check();
      if (!rows[row].dot(guess.numerators).equals(right[row].multiply(guess.denominator))) {
        return false;
      }
    }
    return true;
  }

  /** Each entry is a big number until it and its row fit in words. */
  private final class Residual {
    private final BigInteger[] big;
    private final long[] small = new long[rows.length];
    private final boolean[] isSmall = new boolean[rows.length];

    Residual(BigInteger[] right) {
      big = right.clone();
      for (int row = 0; row < big.length; row++) {
        shrink(row);
      }
    }

    long[] residues() {
      long[] residues = new long[big.length];
      Arrays.setAll(
          residues,
          row -> isSmall[row] ? Math.floorMod(small[row], field.prime) : field.residue(big[row]));
      return residues;
    }

    void advance(long[] digits) {
      for (int row = 0; row < big.length; row++) {
        int[] indices = rows[row].indices;
        if (isSmall[row]) {
          long rest = small[row];
          for (int k = 0; k < indices.length; k++) {
            rest -= words[row][k] * digits[indices[k]];
          }
          small[row] = rest * field.wordInverse;
        } else {
          deadline.check();
          BigInteger rest = big[row];
          for (int k = 0; k < indices.length; k++) {
            BigInteger digit = BigInteger.valueOf(digits[indices[k]]);
            rest = rest.subtract(rows[row].values[k].multiply(digit));
          }
          big[row] = rest.divide(field.modulus);
          shrink(row);
        }
      }
    }

    private void shrink(int row) {
      isSmall[row] = fitsWords[row] && big[row].bitLength() < WORD_BITS;
      small[row] = big[row].longValue();
    }
  }
}
