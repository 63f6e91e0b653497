package org.pivotlp.integer.problem;

/** A stretch of a domain's trail, with the bounds that it led to. */
public final class BoundChanges {
  /** Twice the column, plus one for an upper bound. */
  final int[] sides;

  final double[] bounds;

  BoundChanges(int[] sides, double[] bounds) {
    this.sides = sides;
    this.bounds = bounds;
  }

  /** Returns about how much memory this takes. */
  public long bytes() {
    return (long) (Integer.BYTES + Double.BYTES) * sides.length;
  }
}
