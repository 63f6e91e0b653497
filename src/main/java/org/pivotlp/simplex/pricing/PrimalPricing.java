package org.pivotlp.simplex.pricing;

import org.pivotlp.model.Pricing;
import org.pivotlp.simplex.state.PivotRow;
import org.pivotlp.simplex.state.ReducedCosts;
import org.pivotlp.simplex.state.SimplexState;

/** Chooses the entering variable of the primal method among those that improve the objective. */
public final class PrimalPricing {
  private final SimplexState state;
  private final ReducedCosts costs;
  private final PricingCandidates candidates;
  private final double tolerance;
  public final EdgeWeights weights;
  public final RejectedPivots rejected;

  public PrimalPricing(SimplexState state, Pricing rule, double tolerance) {
    this.state = state;
    this.tolerance = tolerance;
    costs = state.costs;
    candidates = new PricingCandidates(state.variables.count);
    rejected = new RejectedPivots(state.variables.count);
    weights =
        switch (rule) {
          case AUTO, STEEPEST -> new PrimalSteepestEdge(state);
          case DEVEX -> new PrimalDevex(state);
          case DANTZIG, BLAND -> new EdgeWeights(state.variables.count);
        };
    weights.reset();
  }

  /** Returns the variable with the largest weighted violation, or NONE. */
  public int chooseLargest() {
    int variable = candidates.largest();
    while (variable != SimplexState.NONE && rejected.contains(variable)) {
      candidates.set(variable, 0);
      variable = candidates.largest();
    }
    return variable;
  }

  /** Returns the improving variable with the smallest index, or NONE. */
  public int chooseSmallestIndex() {
    for (int variable = 0; variable < state.variables.count; variable++) {
      if (candidates.merit[variable] > 0 && !rejected.contains(variable)) {
        return variable;
      }
    }
    return SimplexState.NONE;
  }

  public void rateAll() {
    candidates.reset();
    for (int variable = 0; variable < state.variables.count; variable++) {
      rate(variable);
    }
  }

  /** Moves the reduced costs along a row, and rates those that it changes. */
  public void moveAndRate(PivotRow row, double step) {
    for (int k = 0; k < row.count; k++) {
      int variable = row.variable[k];
      costs.value[variable] -= step * row.entry[k];
      rate(variable);
    }
  }

  public void rate(int variable) {
    double violation = PricingCandidates.ifAbove(costs.violation(variable), tolerance);
    candidates.set(variable, violation * violation / weights.weight[variable]);
  }
}
