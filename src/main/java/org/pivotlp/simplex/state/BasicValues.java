package org.pivotlp.simplex.state;

import java.util.Arrays;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.SparseVector;

/** The values {@code x_B = -B^-1 N x_N} of the basic variables and their bounds, by position. */
public final class BasicValues {
  private final SparseMatrix matrix;
  private final Variables variables;
  private final FactoredBasis basis;
  private final SparseVector residual;
  public final double[] value;
  public final double[] lower;
  public final double[] upper;

  BasicValues(SparseMatrix matrix, Variables variables, FactoredBasis basis) {
    this.matrix = matrix;
    this.variables = variables;
    this.basis = basis;
    residual = new SparseVector(basis.size);
    value = new double[basis.size];
    lower = new double[basis.size];
    upper = new double[basis.size];
  }

  public void recompute() {
    for (int position = 0; position < basis.size; position++) {
      set(position, 0);
    }
    refine();
  }

  /** Corrects the values by solving for what they leave over of {@code Ax + s = 0}. */
  public void refine() {
    Arrays.fill(residual.values, 0);
    for (int variable = 0; variable < variables.count; variable++) {
      addColumn(variable, variables.value(variable));
    }
    for (int position = 0; position < basis.size; position++) {
      addColumn(basis.variableAt[position], value[position]);
    }
    residual.reindex();
    basis.lu.ftran(residual);
    move(residual, 1);
  }

  /** Follows a step of the nonbasic variables whose effect is {@code B^-1 a}. */
  public void move(SparseVector column, double step) {
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      value[position] -= step * column.values[position];
    }
  }

  /** Sets a value, and takes the bounds of the variable that is now at that position. */
  void set(int position, double newValue) {
    value[position] = newValue;
    lower[position] = variables.lower[basis.variableAt[position]];
    upper[position] = variables.upper[basis.variableAt[position]];
  }

  /** Takes the basic variables' bounds anew. */
  public void followBounds() {
    for (int position = 0; position < basis.size; position++) {
      set(position, value[position]);
    }
  }

  public void setBounds(int position, double newLower, double newUpper) {
    lower[position] = newLower;
    upper[position] = newUpper;
    variables.setBounds(basis.variableAt[position], newLower, newUpper);
  }

  /** Returns by how much a value is beyond a bound; not positive if it is within both. */
  public double violation(int position) {
    double below = lower[position] - value[position];
    double above = value[position] - upper[position];
    return below > above ? below : above;
  }

  public double largestViolation() {
    double largest = 0;
    for (int position = 0; position < basis.size; position++) {
      largest = Math.max(largest, violation(position));
    }
    return largest;
  }

  public int violationCount(double tolerance) {
    int count = 0;
    for (int position = 0; position < basis.size; position++) {
      count += violation(position) > tolerance ? 1 : 0;
    }
    return count;
  }

  private void addColumn(int variable, double multiple) {
    if (multiple == 0) {
      return;
    }
    if (variable < matrix.columnCount) {
      matrix.addTo(residual.values, variable, multiple);
    } else {
      residual.values[variable - matrix.columnCount] += multiple;
    }
  }
}
