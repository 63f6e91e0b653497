package org.pivotlp.simplex.pricing;

import org.pivotlp.linalg.SparseVector;
import org.pivotlp.model.Pricing;
import org.pivotlp.simplex.state.BasicValues;
import org.pivotlp.simplex.state.SimplexState;

/** Chooses the leaving row of the dual method among the basic variables that violate a bound. */
public final class DualPricing {
  private final SimplexState state;
  private final BasicValues values;
  private final PricingCandidates candidates;
  private final double tolerance;
  public final EdgeWeights weights;
  public final RejectedPivots rejected;

  public DualPricing(SimplexState state, Pricing rule, double tolerance) {
    this.state = state;
    this.tolerance = tolerance;
    values = state.values;
    candidates = new PricingCandidates(state.basis.size);
    rejected = new RejectedPivots(state.basis.size);
    weights =
        switch (rule) {
          case AUTO, STEEPEST -> new DualSteepestEdge(state);
          case DEVEX -> new DualDevex(state);
          case DANTZIG, BLAND -> new EdgeWeights(state.basis.size);
        };
    weights.reset();
  }

  /** Returns the position with the largest weighted violation, or NONE. */
  public int chooseLargest() {
    int position = candidates.largest();
    while (position != SimplexState.NONE && rejected.contains(position)) {
      candidates.set(position, 0);
      position = candidates.largest();
    }
    return position;
  }

  /** Returns the position of the violating variable with the smallest index, or NONE. */
  public int chooseSmallestIndex() {
    int[] variableAt = state.basis.variableAt;
    int chosen = SimplexState.NONE;
    for (int position = 0; position < variableAt.length; position++) {
      if (candidates.merit[position] > 0
          && !rejected.contains(position)
          && (chosen == SimplexState.NONE || variableAt[position] < variableAt[chosen])) {
        chosen = position;
      }
    }
    return chosen;
  }

  public void rateAll() {
    candidates.reset();
    for (int position = 0; position < state.basis.size; position++) {
      rate(position);
    }
  }

  /** Moves the basic values along a column, and rates those that it changes. */
  public void moveAndRate(SparseVector column, double step) {
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      values.value[position] -= step * column.values[position];
      rate(position);
    }
  }

  public void rate(int position) {
    double value = values.value[position];
    // Which bound is violated, if any, is too irregular to leave to branches.
    double below = values.lower[position] - value;
    double above = value - values.upper[position];
    double violation =
        PricingCandidates.ifAbove(below, tolerance) + PricingCandidates.ifAbove(above, tolerance);
    candidates.set(position, violation * violation / weights.weight[position]);
  }
}
