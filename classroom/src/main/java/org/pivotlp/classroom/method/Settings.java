package org.pivotlp.classroom.method;

import org.jspecify.annotations.Nullable;

/**
 * How to run a method.
 *
 * @param ofDual whether the method solves the model's dual in its place
 * @param slackStart whether two-phase has artificials only on the rows without a slack, as big-M
 *     and the tableau method always do
 * @param bland whether Bland's rule chooses the pivots, rather than Dantzig's
 * @param exact whether the revised methods use fractions; the tableaus and vertices always do
 * @param bigM the penalty of the big-M method, or null for a symbolic one
 * @param step the share of the way to the boundary that the interior method goes
 * @param verbosity from 2 on the vectors are reported, and from 3 on the inverse
 * @param iterationLimit the most pivots, bases or iterates
 * @param threads how many share the floating-point revised method
 */
public record Settings(
    Method method,
    boolean ofDual,
    boolean slackStart,
    boolean bland,
    boolean exact,
    @Nullable Double bigM,
    double step,
    int verbosity,
    long iterationLimit,
    int threads) {
  /** The cautious end of the usual range, which keeps the iterates visibly inside. */
  public static final double SHORTEST_STEP = 0.95;

  /** Any closer to the boundary, and the iterates stick to it. */
  public static final double LONGEST_STEP = 0.9995;

  /** The verbosity from which the vectors behind each step are reported. */
  static final int VECTOR_VERBOSITY = 2;

  /** The highest verbosity, which reports the inverse of the basis too. */
  public static final int INVERSE_VERBOSITY = 3;

  /** More than any machine has cores, and few enough to start. */
  public static final int MOST_THREADS = 256;

  /** More steps than anyone reads; it ends a run that rounding has sent astray. */
  private static final long DEFAULT_ITERATION_LIMIT = 100_000;

  /** Returns a method's defaults. */
  public static Settings of(Method method) {
    boolean bland = method == Method.TWO_PHASE;
    return new Settings(
        method, false, false, bland, false, null, SHORTEST_STEP, 1, DEFAULT_ITERATION_LIMIT, 1);
  }

  /** Returns these settings with another number of threads. */
  public Settings withThreads(int count) {
    return new Settings(
        method, ofDual, slackStart, bland, exact, bigM, step, verbosity, iterationLimit, count);
  }

  boolean usesFractions() {
    return exact || showsTableaus() || method == Method.VERTICES;
  }

  boolean showsTableaus() {
    return method == Method.TABLEAU || method == Method.DUAL_SIMPLEX;
  }

  boolean startsFromSlacks() {
    return slackStart || method != Method.TWO_PHASE;
  }
}
