package org.pivotlp.simplex;

/**
 * Decides when the dual method has lost its way on a program that starts nearly feasible, so that
 * the primal should have it instead. The sign is that violated rows have multiplied, and either
 * hardly any step moves the duals, or a wide program has taken several pivots a row.
 */
final class Patience {
  /** Pivots are judged in windows of this many. */
  private static final int WINDOW = 300;

  /** A shorter dual step comes from the perturbation alone. */
  private static final double DEGENERATE_STEP = 1e-4;

  private static final double DEGENERATE_SHARE = 0.9;
  private static final double MULTIPLIED = 2.5;
  private static final double PIVOTS_PER_ROW = 2;

  private final Shape shape;
  private int pivots;
  private int degenerateInWindow;
  private boolean exhausted;

  Patience(Shape shape) {
    this.shape = shape;
  }

  void record(double dualStep, BasicValues values, double tolerance) {
    degenerateInWindow += Math.abs(dualStep) < DEGENERATE_STEP ? 1 : 0;
    if (++pivots % WINDOW != 0) {
      return;
    }
    int rows = values.value.length;
    int violated = 0;
    for (int position = 0; position < rows; position++) {
      violated += values.violation(position) > tolerance ? 1 : 0;
    }
    // Giving up late throws away more than it can gain.
    boolean stuck =
        degenerateInWindow >= DEGENERATE_SHARE * WINDOW && pivots <= Math.max(WINDOW, rows / 2);
    boolean slow =
        shape.isWide()
            && pivots >= PIVOTS_PER_ROW * rows
            && pivots < PIVOTS_PER_ROW * rows + 2 * WINDOW;
    exhausted = (stuck || slow) && violated > MULTIPLIED * shape.violatedRows;
    degenerateInWindow = 0;
  }

  boolean isExhausted() {
    return exhausted;
  }
}
