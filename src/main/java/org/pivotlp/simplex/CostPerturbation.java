package org.pivotlp.simplex;

/**
 * Breaks the ties of a dual degenerate program by moving each cost a little, at random, in the
 * direction that keeps its variable's reduced cost feasible (Koberstein 2005).
 */
final class CostPerturbation {
  /** Well above the tolerance, and small enough to leave little for the primal to clean up. */
  private static final double RELATIVE_SIZE = 5e-7;

  private CostPerturbation() {}

  /** Perturbs the nonbasic costs, which leaves the duals as they are. */
  static void apply(Tableau tableau) {
    Variables variables = tableau.variables;
    ReducedCosts costs = tableau.costs;
    for (int variable = 0; variable < variables.count; variable++) {
      double size = RELATIVE_SIZE * (1 + Math.abs(costs.cost[variable])) * Noise.factor(variable);
      costs.shift(variable, variables.direction[variable] * size);
    }
  }
}
