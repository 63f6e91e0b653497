package org.pivotlp.simplex;

import org.pivotlp.linalg.SparseVector;
import org.pivotlp.model.Pricing;

/** Chooses the leaving row of the dual method among the basic variables that violate a bound. */
final class DualPricing {
  private final Tableau tableau;
  private final BasicValues values;
  private final Merits merits;
  private final double tolerance;
  final EdgeWeights weights;
  final Postponed postponed;

  DualPricing(Tableau tableau, Pricing rule, double tolerance) {
    this.tableau = tableau;
    this.tolerance = tolerance;
    values = tableau.values;
    merits = new Merits(tableau.basis.size);
    postponed = new Postponed(tableau.basis.size);
    weights =
        switch (rule) {
          case AUTO, STEEPEST -> new DualSteepestEdge(tableau);
          case DEVEX -> new DualDevex(tableau);
          case DANTZIG, BLAND -> new EdgeWeights(tableau.basis.size);
        };
    weights.reset();
  }

  /** Returns the position with the largest weighted violation, or NONE. */
  int chooseLargest() {
    int position = merits.largest();
    while (position != Tableau.NONE && postponed.contains(position)) {
      merits.set(position, 0);
      position = merits.largest();
    }
    return position;
  }

  /** Returns the position of the violating variable with the smallest index, or NONE. */
  int chooseSmallestIndex() {
    int[] variableAt = tableau.basis.variableAt;
    int chosen = Tableau.NONE;
    for (int position = 0; position < variableAt.length; position++) {
      if (merits.merit[position] > 0
          && !postponed.contains(position)
          && (chosen == Tableau.NONE || variableAt[position] < variableAt[chosen])) {
        chosen = position;
      }
    }
    return chosen;
  }

  void rateAll() {
    merits.reset();
    for (int position = 0; position < tableau.basis.size; position++) {
      rate(position);
    }
  }

  /** Moves the basic values along a column, and rates those that it changes. */
  void moveAndRate(SparseVector column, double step) {
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      values.value[position] -= step * column.values[position];
      rate(position);
    }
  }

  void rate(int position) {
    double value = values.value[position];
    // Which bound is violated, if any, is too irregular to leave to branches.
    double below = values.lower[position] - value;
    double above = value - values.upper[position];
    double violation = Merits.ifAbove(below, tolerance) + Merits.ifAbove(above, tolerance);
    merits.set(position, violation * violation / weights.weight[position]);
  }
}
