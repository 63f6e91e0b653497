package org.pivotlp.linalg.cholesky;

/**
 * The loops in which a factorisation spends its time. The JIT compiler vectorises a loop only if
 * its body is small and all its arrays have the same index, so each column is an array of its own.
 * {@code Math.fma} is no faster here, and a thousand times slower on a processor that lacks it.
 */
final class DenseKernels {
  /** So many targets take their turn at four sources while these are in the first-level cache. */
  static final int TARGETS = 4;

  private DenseKernels() {}

  /** Subtracts from each of some targets its own combination of some columns, between two rows. */
  static void subtract(
      double[][] targets,
      int targetCount,
      int from,
      int to,
      double[][] columns,
      int first,
      int count,
      double[][] factors) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      int c = first + k;
      for (int t = 0; t < targetCount; t++) {
        subtractFour(
            targets[t],
            from,
            to,
            columns[c],
            columns[c + 1],
            columns[c + 2],
            columns[c + 3],
            factors[t],
            k);
      }
    }
    for (; k + 2 <= count; k += 2) {
      for (int t = 0; t < targetCount; t++) {
        subtractTwo(
            targets[t],
            from,
            to,
            columns[first + k],
            columns[first + k + 1],
            factors[t][k],
            factors[t][k + 1]);
      }
    }
    for (int t = 0; k < count && t < targetCount; t++) {
      subtractOne(targets[t], from, to, columns[first + k], factors[t][k]);
    }
  }

  static void subtractOne(double[] target, int from, int to, double[] a, double p) {
    for (int i = from; i < to; i++) {
      target[i] -= p * a[i];
    }
  }

  private static void subtractTwo(
      double[] target, int from, int to, double[] a, double[] b, double p, double q) {
    for (int i = from; i < to; i++) {
      target[i] -= p * a[i] + q * b[i];
    }
  }

  private static void subtractFour(
      double[] target,
      int from,
      int to,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double[] factors,
      int k) {
    double p = factors[k];
    double q = factors[k + 1];
    double r = factors[k + 2];
    double s = factors[k + 3];
    for (int i = from; i < to; i++) {
      target[i] -= p * a[i] + q * b[i] + r * c[i] + s * d[i];
    }
  }

  /**
   * The compiler does not vectorise a sum, but four of them at least do not wait for each other.
   */
  static double dot(double[] a, double[] b, int from, int to) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = from;
    for (; i + 3 < to; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }
}
