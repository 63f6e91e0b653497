package org.pivotlp.simplex.pricing;

import java.util.Arrays;

/**
 * The squared lengths of the edges, by which pricing divides the squared violations. This class
 * leaves them all at 1, which is Dantzig's rule.
 */
public class EdgeWeights {
  /** By basis position for the dual method, by variable for the primal. */
  public final double[] weight;

  EdgeWeights(int size) {
    weight = new double[size];
    Arrays.fill(weight, 1);
  }

  /** Starts again from the current basis. */
  public void reset() {
    Arrays.fill(weight, 1);
  }

  /** Makes the starting weights exact, or estimates them where that would take too long. */
  public void measure() {}

  /**
   * Checks the chosen candidate's weight against the row or column just computed for it, and
   * returns false if it was so far too small that another should be chosen.
   */
  public boolean confirm(int candidate) {
    return true;
  }

  /** Updates the weights for a pivot, while the state still has the old basis. */
  public void update(int position, int entering) {}
}
