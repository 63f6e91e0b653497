package org.pivotlp.simplex;

import org.pivotlp.linalg.SparseVector;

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

  private final Tableau tableau;
  private final SparseVector products;

  DualSteepestEdge(Tableau tableau) {
    super(tableau.basis.size);
    this.tableau = tableau;
    products = new SparseVector(tableau.basis.size);
  }

  @Override
  void measure() {
    if (!tableau.basis.hasColumns()) {
      return;
    }
    for (int position = 0; position < weight.length; position++) {
      products.clear();
      products.append(position, 1);
      tableau.basis.lu.solveTransposed(products);
      weight[position] = products.squaredNorm();
    }
  }

  @Override
  boolean confirm(int position) {
    double believed = weight[position];
    weight[position] = tableau.inverseRow.squaredNorm();
    return believed >= ACCEPTED_FRACTION * weight[position];
  }

  @Override
  void prepare(int position) {
    tableau.basis.lu.finishSideSolve();
    products.copyFrom(tableau.inverseRow);
    tableau.basis.lu.startSideSolve(products, false);
  }

  @Override
  void update(int position, int entering) {
    tableau.basis.lu.finishSideSolve();
    SparseVector column = tableau.column;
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
