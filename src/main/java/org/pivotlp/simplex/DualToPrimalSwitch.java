package org.pivotlp.simplex;

import org.pivotlp.simplex.state.BasicValues;

/**
 * Decides when the dual method has lost its way on a program that starts nearly feasible, so that
 * the primal should have it instead. The sign is that violated rows have multiplied, and either
 * hardly any step moves the duals for want of costs, or a wide program has taken several pivots a
 * row.
 */
public final class DualToPrimalSwitch {
  /** Pivots are judged in windows of this many, over which counting violations costs little. */
  private static final int WINDOW = 300;

  /** A shorter dual step comes from the perturbation alone. */
  private static final double DEGENERATE_STEP = 1e-4;

  /** With this share of degenerate steps in a window, the dual objective gives no guidance. */
  private static final double DEGENERATE_SHARE = 0.9;

  /** Violations come and go in any dual run; so many times more than at the start is drifting. */
  private static final double MULTIPLIED = 2.5;

  /** A dual run that goes well takes fewer pivots than this for each row. */
  private static final double PIVOTS_PER_ROW = 2;

  private final boolean wide;
  private final boolean fewCosts;
  private final int violatedAtStart;
  private int pivots;
  private int degenerateInWindow;
  private boolean due;

  public DualToPrimalSwitch(boolean wide, boolean fewCosts, int violatedAtStart) {
    this.fewCosts = fewCosts;
    this.wide = wide;
    this.violatedAtStart = violatedAtStart;
  }

  void record(double dualStep, BasicValues values, double tolerance) {
    degenerateInWindow += Math.abs(dualStep) < DEGENERATE_STEP ? 1 : 0;
    if (++pivots % WINDOW != 0) {
      return;
    }
    int rows = values.value.length;
    int violated = values.violationCount(tolerance);
    // Giving up late throws away more than it can gain.
    boolean stuck =
        fewCosts
            && degenerateInWindow >= DEGENERATE_SHARE * WINDOW
            && pivots <= Math.max(WINDOW, rows / 2);
    boolean slow =
        wide && pivots >= PIVOTS_PER_ROW * rows && pivots < PIVOTS_PER_ROW * rows + 2 * WINDOW;
    due = (stuck || slow) && violated > MULTIPLIED * violatedAtStart;
    degenerateInWindow = 0;
  }

  boolean isDue() {
    return due;
  }
}
