package org.pivotlp.simplex.degeneracy;

import org.pivotlp.simplex.state.ReducedCosts;
import org.pivotlp.simplex.state.RepeatableRandom;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/**
 * Breaks the ties of a dual degenerate program by moving each cost a little, at random, in the
 * direction that keeps its variable's reduced cost feasible (Koberstein 2005).
 */
public final class CostPerturbation {
  /** Well above the tolerance, and small enough to leave little for the primal to clean up. */
  private static final double RELATIVE_SIZE = 5e-7;

  private CostPerturbation() {}

  /** Perturbs the nonbasic costs, which leaves the duals as they are. */
  public static void apply(SimplexState state) {
    Variables variables = state.variables;
    ReducedCosts costs = state.costs;
    for (int variable = 0; variable < variables.count; variable++) {
      double size =
          RELATIVE_SIZE * (1 + Math.abs(costs.cost[variable])) * RepeatableRandom.factor(variable);
      costs.shift(variable, variables.direction[variable] * size);
    }
  }
}
