package org.pivotlp.certificate;

/** The thresholds of the floating-point checks; {@link Certificates} says how they combine. */
final class Tolerances {
  /**
   * In a proof of optimality a sum may miss by this share of its terms: some hundred roundings, and
   * far below the difference between a row and its restatement in twelve digits.
   */
  static final double ROUNDING = 0x1p-45;

  /** However large its terms, a row of a proof misses by no more than this share of its scale. */
  static final double LARGEST_ROW_MISS = 1e-8;

  /** However large the duals, a proof ignores no more than this share of a column's cost. */
  static final double LARGEST_COST_MISS = 1e-9;

  /** The duality gap of a proof, relative to the objective: nine right digits. */
  static final double GAP = 1e-9;

  /** A double is within this share of the decimal that it stands for. */
  static final double DECIMAL_ERROR = 0x1p-53;

  /**
   * A sum that must vanish in a Farkas proof or a ray cancels to this share of its terms. Doubles
   * get there only when they cancel exactly; others must be refined first.
   */
  static final double CANCELLATION = 0x1p-80;

  /** What is left of such sums must not matter even when multiplied by numbers of this size. */
  static final double HORIZON = 1e18;

  /** No answer is refuted by this share of a sum's terms, which any solver may lose to rounding. */
  static final double OTHERS_ROUNDING = 1e-13;

  /** Nor by this share of the tolerance times the terms, for the cancellation in its solves. */
  static final double SHARE_OF_TERMS = 1e-3;

  /** That share is taken of terms up to so many times the model's own scale, and no more. */
  static final double LARGEST_TERMS = 1e3;

  /**
   * Nor is a Farkas proof or a ray refuted by this share, which is what a solve in doubles leaves.
   */
  static final double OTHERS_CANCELLATION = 1e-12;

  private Tolerances() {}

  /** Returns what a sum may miss by, on account of its terms, without refuting an answer. */
  static double forTerms(double terms, double scale, double tolerance) {
    return OTHERS_ROUNDING * terms
        + tolerance * SHARE_OF_TERMS * Math.min(terms, LARGEST_TERMS * scale);
  }
}
