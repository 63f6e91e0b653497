package org.pivotlp.simplex.pricing;

import java.util.Arrays;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.simplex.state.PivotRow;
import org.pivotlp.simplex.state.SimplexState;

/**
 * Projected steepest edge (Forrest and Goldfarb 1992): the weight of a variable is the squared norm
 * of its edge over the <i>reference</i> variables. From the slack basis these are all variables;
 * from another they are the nonbasic ones, which makes the starting weights 1 at no cost.
 *
 * <p>With {@code B'v} the reference part of the entering column and {@code r = alpha_j / alpha_q},
 * a pivot turns {@code w_j} into {@code w_j - 2 r a_j'v + r^2 w_q}.
 */
final class PrimalSteepestEdge extends EdgeWeights {
  /** An edge may miss the reference variables altogether, and must not get infinite merit. */
  private static final double LEAST_WEIGHT = 1e-4;

  private final SimplexState state;
  private final byte[] isReference;
  private final SparseVector projection;

  PrimalSteepestEdge(SimplexState state) {
    super(state.variables.count);
    this.state = state;
    isReference = new byte[state.variables.count];
    projection = new SparseVector(state.basis.size);
  }

  @Override
  public void reset() {
    super.reset();
    if (state.basis.hasColumns()) {
      for (int variable = 0; variable < isReference.length; variable++) {
        isReference[variable] = (byte) state.variables.enterable(variable);
      }
      return;
    }
    Arrays.fill(isReference, (byte) 1);
    SparseMatrix matrix = state.program.matrix;
    for (int column = 0; column < matrix.columnCount; column++) {
      for (int entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        weight[column] += matrix.value[entry] * matrix.value[entry];
      }
    }
  }

  @Override
  public void update(int position, int entering) {
    double enteringWeight = project(entering);
    state.basis.lu.btran(projection);
    double inversePivot = 1 / state.column.values[position];
    double enteringIsReference = isReference[entering];
    PivotRow row = state.pivotRow;
    for (int k = 0; k < row.count; k++) {
      int variable = row.variable[k];
      double ratio = row.entry[k] * inversePivot;
      double product = state.basis.dot(variable, projection.values);
      double updated = weight[variable] + ratio * (ratio * enteringWeight - 2 * product);
      double least = isReference[variable] + enteringIsReference * ratio * ratio + LEAST_WEIGHT;
      weight[variable] = updated > least ? updated : least;
    }
    row.work += row.count * (8L + state.program.matrix.nonzeroCount() / isReference.length);
    weight[state.basis.variableAt[position]] =
        Math.max(enteringWeight * inversePivot * inversePivot, LEAST_WEIGHT);
  }

  /** Keeps the reference part of the entering column, and returns that edge's exact weight. */
  private double project(int entering) {
    SparseVector column = state.column;
    projection.clear();
    double sum = isReference[entering];
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      if (isReference[state.basis.variableAt[position]] != 0) {
        projection.append(position, column.values[position]);
        sum += column.values[position] * column.values[position];
      }
    }
    return sum;
  }
}
