package org.pivotlp.simplex.pricing;

import java.util.Arrays;
import org.pivotlp.linalg.BasisLu;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.simplex.state.RepeatableRandom;
import org.pivotlp.simplex.state.SimplexState;

/**
 * Dual steepest edge (Forrest and Goldfarb 1992): the weight of a position is the squared norm of
 * its row of the basis inverse. With {@code t = B^-1 rho} and {@code r = alpha_i / alpha_p}, a
 * pivot turns {@code w_i} into {@code w_i - 2 r t_i + r^2 w_p}.
 *
 * <p>The starting weights of 1 are exact for the slack basis; from another they are measured or
 * estimated, or each is put right when its row is first chosen.
 */
final class DualSteepestEdge extends EdgeWeights {
  /** The update subtracts, and rounding could take a weight to zero or below. */
  private static final double LEAST_WEIGHT = 1e-4;

  /** A row chosen on less than this fraction of its true weight did not deserve it. */
  private static final double ACCEPTED_FRACTION = 0.25;

  /**
   * Measuring takes a solve for each row, which is quadratic if the inverse is dense, as that of a
   * chain of stock balances is. It may take this much work, a fraction of a second.
   */
  private static final long MEASURING_WORK = 100_000_000;

  /** On top of that it may take so much for each row: more than any sparse inverse needs. */
  private static final long MEASURING_WORK_PER_ROW = 1000;

  /** With so many, fewer than one estimate in 10,000 is below the accepted fraction. */
  private static final int PROBES = 32;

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
    BasisLu lu = state.basis.lu;
    long allowed = lu.work() + MEASURING_WORK + MEASURING_WORK_PER_ROW * weight.length;
    for (int position = 0; position < weight.length; position++) {
      long before = lu.work();
      if (before > allowed) {
        estimateFrom(position);
        return;
      }
      products.clear();
      products.append(position, 1);
      lu.btran(products);
      weight[position] = products.squaredNorm();
      state.meter.count(lu.work() - before);
    }
  }

  /** For random signs z, the mean square of an entry of {@code B^-1 z} is that row's weight. */
  private void estimateFrom(int first) {
    BasisLu lu = state.basis.lu;
    Arrays.fill(weight, first, weight.length, LEAST_WEIGHT);
    for (int probe = 0; probe < PROBES; probe++) {
      long before = lu.work();
      products.clear();
      for (int row = 0; row < weight.length; row++) {
        products.append(row, ((RepeatableRandom.bits(row) >>> probe) & 1) == 0 ? 1 : -1);
      }
      lu.ftran(products);
      for (int position = first; position < weight.length; position++) {
        weight[position] += products.values[position] * products.values[position] / PROBES;
      }
      state.meter.count(lu.work() - before);
    }
  }

  @Override
  public boolean confirm(int position) {
    double believed = weight[position];
    weight[position] = state.inverseRow.squaredNorm();
    return believed >= ACCEPTED_FRACTION * weight[position];
  }

  @Override
  public void update(int position, int entering) {
    products.copyFrom(state.inverseRow);
    state.basis.lu.ftran(products);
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
