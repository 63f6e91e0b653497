package org.pivotlp.simplex;

import java.util.function.Predicate;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.program.Program;

/**
 * Takes the rounding noise out of a proof of infeasibility or a ray. An entry that should be zero
 * and is not leaves a term that nothing cancels, and with an infinite bound any such term voids the
 * proof. How large the noise is depends on the basis, so ever wider cuts are tried.
 */
final class CertificateCleanup {
  /** Entries below these fractions of the largest are dropped. */
  private static final double[] CUTS = {0, 1e-15, 1e-13, 1e-11, 1e-9, 1e-7};

  /** A sum counts as zero if its terms cancel to this fraction of their size. */
  private static final double CANCELLATION = 5e-13;

  private CertificateCleanup() {}

  /** Returns multipliers by row that need only the bounds that the program has. */
  static double[] cleanMultipliers(Program program, double[] multipliers) {
    double[] proof = multipliers.clone();
    for (int row = 0; row < proof.length; row++) {
      double[] side = proof[row] > 0 ? program.lower : program.upper;
      if (Double.isInfinite(side[program.columnCount + row])) {
        proof[row] = 0;
      }
    }
    return cutUntil(proof, cut -> sumsFit(program, program.matrix, cut, 0, true));
  }

  /** Returns a direction by column that runs into no bound. */
  static double[] cleanRay(Program program, double[] direction) {
    double[] ray = direction.clone();
    for (int column = 0; column < ray.length; column++) {
      if (Double.isFinite((ray[column] > 0 ? program.upper : program.lower)[column])) {
        ray[column] = 0;
      }
    }
    SparseMatrix rows = program.matrix.transpose();
    return cutUntil(ray, cut -> sumsFit(program, rows, cut, program.columnCount, false));
  }

  private static double[] cutUntil(double[] vector, Predicate<double[]> isClean) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    double[] cut = vector.clone();
    for (double fraction : CUTS) {
      for (int k = 0; k < cut.length; k++) {
        cut[k] = Math.abs(cut[k]) <= fraction * largest ? 0 : cut[k];
      }
      if (isClean.test(cut)) {
        return cut;
      }
    }
    return vector;
  }

  /** Returns whether each line's product is zero or points at a side that is bounded as asked. */
  private static boolean sumsFit(
      Program program, SparseMatrix lines, double[] vector, int firstVariable, boolean bounded) {
    for (int line = 0; line < lines.columnCount; line++) {
      double sum = 0;
      double terms = 0;
      for (int entry = lines.start[line]; entry < lines.start[line + 1]; entry++) {
        double term = lines.value[entry] * vector[lines.index[entry]];
        sum += term;
        terms += Math.abs(term);
      }
      double bound = (sum > 0 ? program.upper : program.lower)[firstVariable + line];
      if (Math.abs(sum) > CANCELLATION * terms && Double.isFinite(bound) != bounded) {
        return false;
      }
    }
    return true;
  }
}
