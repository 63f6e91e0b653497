package org.pivotlp.simplex;

import org.pivotlp.model.Pricing;

/** Chooses the entering variable of the primal method among those that improve the objective. */
final class PrimalPricing {
  private final Tableau tableau;
  private final ReducedCosts costs;
  private final Merits merits;
  private final double tolerance;
  final EdgeWeights weights;
  final Postponed postponed;

  PrimalPricing(Tableau tableau, Pricing rule, double tolerance) {
    this.tableau = tableau;
    this.tolerance = tolerance;
    costs = tableau.costs;
    merits = new Merits(tableau.variables.count);
    postponed = new Postponed(tableau.variables.count);
    weights =
        switch (rule) {
          case AUTO, STEEPEST -> new PrimalSteepestEdge(tableau);
          case DEVEX -> new PrimalDevex(tableau);
          case DANTZIG, BLAND -> new EdgeWeights(tableau.variables.count);
        };
    weights.reset();
  }

  /** Returns the variable with the largest weighted violation, or NONE. */
  int chooseLargest() {
    int variable = merits.largest();
    while (variable != Tableau.NONE && postponed.contains(variable)) {
      merits.set(variable, 0);
      variable = merits.largest();
    }
    return variable;
  }

  /** Returns the improving variable with the smallest index, or NONE. */
  int chooseSmallestIndex() {
    for (int variable = 0; variable < tableau.variables.count; variable++) {
      if (merits.merit[variable] > 0 && !postponed.contains(variable)) {
        return variable;
      }
    }
    return Tableau.NONE;
  }

  void rateAll() {
    merits.reset();
    for (int variable = 0; variable < tableau.variables.count; variable++) {
      rate(variable);
    }
  }

  /** Moves the reduced costs along a row, and rates those that it changes. */
  void moveAndRate(TableauRow row, double step) {
    for (int k = 0; k < row.count; k++) {
      int variable = row.variable[k];
      costs.value[variable] -= step * row.entry[k];
      rate(variable);
    }
  }

  void rate(int variable) {
    double violation = Merits.ifAbove(costs.violation(variable), tolerance);
    merits.set(variable, violation * violation / weights.weight[variable]);
  }
}
