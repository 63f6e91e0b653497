package org.pivotlp.integer.search;

import java.util.Arrays;

/**
 * The best objective, the bound and the nodes of a whole solve, through its restarts and
 * sub-searches.
 */
public final class Scoreboard {
  /**
   * Objectives this near, as a share of the smallest cost or of 1, are equal to a floating-point
   * search.
   */
  private static final double ABSOLUTE_TOLERANCE = 1e-6;

  /** So are those that agree to this share of their size. */
  private static final double RELATIVE_TOLERANCE = 1e-9;

  private final double gap;
  private final double absoluteTolerance;
  public final long nodeLimit;

  /** The objective of the best point that has passed its check. */
  public double best = Double.POSITIVE_INFINITY;

  /** The least objective that a point in the part still to be searched can have. */
  public double openBound = Double.NEGATIVE_INFINITY;

  /** The least that a point can have in the parts given up as within the gap. */
  double abandonedBound = Double.POSITIVE_INFINITY;

  /**
   * The least bound of a relaxation that had all its integers fixed, and whose point the judge did
   * not bear out.
   */
  double refusedBound = Double.POSITIVE_INFINITY;

  public long nodes;

  /** Starts a solve of a program with these costs. */
  public Scoreboard(double[] cost, double gap, long nodeLimit) {
    this.gap = gap;
    this.nodeLimit = nodeLimit;
    absoluteTolerance =
        ABSOLUTE_TOLERANCE
            * Arrays.stream(cost).map(Math::abs).filter(size -> size > 0).reduce(1, Math::min);
  }

  /** Returns what no point can beat; it may be infinite. */
  public double bound() {
    double least = Math.min(openBound, abandonedBound);
    // What rounding leaves of a zero would be printed in full.
    return Math.min(best, least > 0 && least < absoluteTolerance ? 0 : least);
  }

  /**
   * Returns whether a point that would have been the best was feasible for the search but not for
   * the judge. Presolve may then have relied on it, and dropped the points that are.
   */
  public boolean hasRefusedBetterPoint() {
    return refusedBound < (Double.isInfinite(best) ? best : withinGapFrom());
  }

  /** Returns by how much an objective of this size may be off. */
  public double tolerance(double objective) {
    return absoluteTolerance + RELATIVE_TOLERANCE * Math.abs(objective);
  }

  /** Returns the bound from which a part of the search is within the gap; there must be a point. */
  public double withinGapFrom() {
    // For a negative objective a better point widens the gap's allowance, but by less than it
    // gains.
    return best - Math.max(tolerance(best), Math.min(1, gap) * Math.abs(best));
  }
}
