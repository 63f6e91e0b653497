package org.pivotlp.simplex.state;

import java.util.Arrays;

/**
 * A copy of a state to which it can go back any number of times. The factors are not copied: their
 * updates are undone, so a few trial pivots cost no factorisation.
 */
public final class Checkpoint {
  private final SimplexState state;
  private final byte[] states;
  private final byte[] directions;
  private final int[] variableAt;
  private final double[][] live;
  private final double[][] copies;
  private int freeCount;
  private long fingerprint;
  private double shifted;

  /** Prepares to copy a state, and with it some further arrays. */
  public Checkpoint(SimplexState state, double[]... further) {
    this.state = state;
    states = new byte[state.variables.count];
    directions = new byte[states.length];
    variableAt = new int[state.basis.size];
    double[][] own = {
      state.variables.lower,
      state.variables.upper,
      state.costs.cost,
      state.costs.value,
      state.values.value,
      state.values.lower,
      state.values.upper
    };
    live = Arrays.copyOf(own, own.length + further.length);
    System.arraycopy(further, 0, live, own.length, further.length);
    copies = new double[live.length][];
    Arrays.setAll(copies, k -> new double[live[k].length]);
  }

  /** Takes the copy; the factors must be usable. */
  public void save() {
    Variables variables = state.variables;
    System.arraycopy(variables.state, 0, states, 0, states.length);
    System.arraycopy(variables.direction, 0, directions, 0, directions.length);
    System.arraycopy(state.basis.variableAt, 0, variableAt, 0, variableAt.length);
    copy(live, copies);
    freeCount = variables.freeCount;
    fingerprint = variables.fingerprint;
    shifted = state.costs.shifted;
    state.basis.lu.mark();
  }

  /** Goes back to the copy. The factors are unusable then if they were computed anew in between. */
  public void restore() {
    Variables variables = state.variables;
    int count = states.length;
    for (int next = 0; next < count; next++) {
      int skipped = Arrays.mismatch(states, next, count, variables.state, next, count);
      if (skipped < 0) {
        break;
      }
      next += skipped;
      variables.state[next] = states[next];
      variables.direction[next] = directions[next];
      state.followBounds(next);
    }
    copy(copies, live);
    variables.freeCount = freeCount;
    variables.fingerprint = fingerprint;
    state.costs.shifted = shifted;
    state.basis.rollBack(variableAt);
  }

  private static void copy(double[][] from, double[][] to) {
    for (int k = 0; k < from.length; k++) {
      System.arraycopy(from[k], 0, to[k], 0, from[k].length);
    }
  }
}
