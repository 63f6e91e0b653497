package org.pivotlp.simplex;

import org.pivotlp.simplex.state.SimplexState;

/**
 * A basis of a {@link PersistentSimplex} with its edge weights, small enough to keep for each node.
 */
public final class SavedBasis {
  /** What a JVM needs for this object and the headers of its arrays. */
  private static final int OVERHEAD_BYTES = 96;

  final int[] variableAt;
  final float[] weight;
  final long[] atUpper;

  SavedBasis(SimplexState state, double[] weights) {
    variableAt = state.basis.variableAt.clone();
    weight = new float[weights.length];
    for (int position = 0; position < weights.length; position++) {
      weight[position] = (float) weights[position];
    }
    byte[] direction = state.variables.direction;
    atUpper = new long[direction.length / Long.SIZE + 1];
    for (int variable = 0; variable < direction.length; variable++) {
      atUpper[variable >> 6] |= (long) (direction[variable] >>> 31) << variable;
    }
  }

  boolean isAtUpper(int variable) {
    return (atUpper[variable >> 6] >>> variable & 1) != 0;
  }

  /** Returns about how much memory this takes. */
  public long bytes() {
    return OVERHEAD_BYTES
        + (long) (Integer.BYTES + Float.BYTES) * weight.length
        + (long) Long.BYTES * atUpper.length;
  }
}
