package org.pivotlp.simplex.state;

import java.util.Arrays;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.program.Program;

/**
 * The working costs, and the reduced costs {@code d = c - [A I]'y} with {@code B'y = c_B}. Only
 * those of variables that can enter are kept up to date.
 */
public final class ReducedCosts {
  private final Program program;
  private final Variables variables;
  private final FactoredBasis basis;
  private final SparseVector residual;
  public final double[] cost;
  public final double[] value;

  /** The duals y as of the last {@link #recompute} or {@link #refineDuals}. */
  public final double[] duals;

  /** The sum of the sizes of the shifts since the costs were last restored. */
  public double shifted;

  ReducedCosts(Program program, Variables variables, FactoredBasis basis) {
    this.program = program;
    this.variables = variables;
    this.basis = basis;
    residual = new SparseVector(basis.size);
    cost = new double[variables.count];
    value = new double[variables.count];
    duals = new double[basis.size];
    restoreCosts();
  }

  /** Goes back to the program's costs; {@link #recompute} must follow. */
  public void restoreCosts() {
    System.arraycopy(program.cost, 0, cost, 0, program.columnCount);
    Arrays.fill(cost, program.columnCount, cost.length, 0);
    shifted = 0;
  }

  public void recompute() {
    Arrays.fill(duals, 0);
    for (int position = 0; position < basis.size; position++) {
      residual.values[position] = cost[basis.variableAt[position]];
    }
    correctDuals();
    for (int variable = 0; variable < variables.count; variable++) {
      value[variable] = variables.canEnter(variable) ? price(variable) : 0;
    }
  }

  /** Corrects the duals by solving for what they leave over of {@code B'y = c_B}. */
  public void refineDuals() {
    for (int position = 0; position < basis.size; position++) {
      residual.values[position] = price(basis.variableAt[position]);
    }
    correctDuals();
  }

  /** Returns a reduced cost computed from {@link #duals}. */
  public double price(int variable) {
    return cost[variable] - basis.dot(variable, duals);
  }

  /** Subtracts a multiple of a row of the tableau. */
  public void move(PivotRow row, double step) {
    for (int k = 0; k < row.count; k++) {
      value[row.variable[k]] -= step * row.entry[k];
    }
  }

  /** Changes a nonbasic variable's cost, and so its reduced cost. */
  public void shift(int variable, double amount) {
    cost[variable] += amount;
    value[variable] += amount;
    shifted += Math.abs(amount);
  }

  /** Returns how fast the objective falls as a variable moves off; not positive if it does not. */
  public double violation(int variable) {
    return variables.freeCount > 0 && variables.state[variable] == Variables.FREE
        ? Math.abs(value[variable])
        : -variables.direction[variable] * value[variable];
  }

  public double largestViolation() {
    double largest = 0;
    for (int variable = 0; variable < variables.count; variable++) {
      largest = Math.max(largest, violation(variable));
    }
    return largest;
  }

  private void correctDuals() {
    residual.reindex();
    basis.lu.btran(residual);
    for (int k = 0; k < residual.count; k++) {
      duals[residual.indices[k]] += residual.values[residual.indices[k]];
    }
  }
}
