package org.pivotlp.simplex.pricing;

import org.pivotlp.linalg.SparseVector;
import org.pivotlp.simplex.state.SimplexState;

/**
 * Dual steepest edge (Forrest and Goldfarb 1992): the weight of a position is the squared norm of
 * its row of the basis inverse. With {@code t = B^-1 rho} and {@code r = alpha_i / alpha_p}, a
 * pivot turns {@code w_i} into {@code w_i - 2 r t_i + r^2 w_p}.
 *
 * <p>The starting weights of 1 are exact for the slack basis; from another they are measured, or
 * each is put right when its row is first chosen.
 */
final class DualSteepestEdge extends EdgeWeights {
  /** The update subtracts, and rounding could take a weight to zero or below. */
  private static final double LEAST_WEIGHT = 1e-4;

  /** A row chosen on less than this fraction of its true weight did not deserve it. */
  private static final double ACCEPTED_FRACTION = 0.25;

  private final SimplexState state;
  private final SparseVector products;

  DualSteepestEdge(SimplexState state) {
    super(state.basis.size);
    this.state = state;
    products = new SparseVector(state.basis.size);
  }

  @Override
  public void measure() {
    if (!state.basis.hasColumns()) {
      return;
    }
    for (int position = 0; position < weight.length; position++) {
      products.clear();
      products.append(position, 1);
      state.basis.lu.btran(products);
      weight[position] = products.squaredNorm();
    }
  }

  @Override
  public boolean confirm(int position) {
    double believed = weight[position];
    weight[position] = state.inverseRow.squaredNorm();
    return believed >= ACCEPTED_FRACTION * weight[position];
  }

  @Override
  public void prepare(int position) {
    state.basis.lu.finishBackgroundSolve();
    products.copyFrom(state.inverseRow);
    state.basis.lu.startBackgroundSolve(products, false);
  }

  @Override
  public void update(int position, int entering) {
    state.basis.lu.finishBackgroundSolve();
    SparseVector column = state.column;
    double pivot = column.values[position];
    double pivotWeight = weight[position] / (pivot * pivot);
    double factor = -2 / pivot;
    for (int k = 0; k < column.count; k++) {
      int other = column.indices[k];
      double entry = column.values[other];
      double updated =
          weight[other] + entry * (entry * pivotWeight + factor * products.values[other]);
      weight[other] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
    }
    weight[position] = Math.max(pivotWeight, LEAST_WEIGHT);
  }
}
