package org.pivotlp.simplex;

import java.util.Arrays;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.simplex.pricing.PrimalPricing;
import org.pivotlp.simplex.state.BasicValues;
import org.pivotlp.simplex.state.SimplexState;

/**
 * The objective of primal phase 1, the sum of the bound violations: a basic variable costs -1 below
 * its lower bound, 1 above its upper bound, and nothing between.
 */
final class PhaseOneObjective {
  private final SimplexState state;
  private final double tolerance;
  private final SparseVector changes;
  private int count;

  PhaseOneObjective(SimplexState state, double tolerance) {
    this.state = state;
    this.tolerance = tolerance;
    changes = new SparseVector(state.basis.size);
  }

  boolean remain() {
    return count > 0;
  }

  /** Sets all working costs; the reduced costs must be recomputed. */
  void setCosts() {
    double[] cost = state.costs.cost;
    Arrays.fill(cost, 0);
    count = 0;
    for (int position = 0; position < state.basis.size; position++) {
      int side = side(position);
      cost[state.basis.variableAt[position]] = side;
      count += Math.abs(side);
    }
  }

  /** Takes the cost off a variable that has left the basis, and so stands at a bound. */
  void release(int variable) {
    double cost = state.costs.cost[variable];
    count -= (int) Math.abs(cost);
    state.costs.shift(variable, -cost);
  }

  /** Follows the values that a step along the column changed. Overwrites the pivot row. */
  void follow(SparseVector column, PrimalPricing pricing) {
    double[] cost = state.costs.cost;
    changes.clear();
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      int variable = state.basis.variableAt[position];
      int side = side(position);
      if (side != cost[variable]) {
        changes.append(position, side - cost[variable]);
        count += Math.abs(side) - (int) Math.abs(cost[variable]);
        cost[variable] = side;
      }
    }
    if (changes.count > 0 && count > 0 && state.basis.isUsable()) {
      state.basis.lu.btran(changes);
      state.pivotRow.compute(changes);
      pricing.moveAndRate(state.pivotRow, 1);
    }
  }

  private int side(int position) {
    BasicValues values = state.values;
    return SparseVector.oneIfAbove(values.value[position] - values.upper[position], tolerance)
        - SparseVector.oneIfAbove(values.lower[position] - values.value[position], tolerance);
  }
}
