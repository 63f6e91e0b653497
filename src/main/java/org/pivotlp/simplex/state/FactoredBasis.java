package org.pivotlp.simplex.state;

import org.pivotlp.linalg.BasisLu;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.SparseVector;

/** Which variable is basic at each position, and the factors of their columns. */
public final class FactoredBasis {
  /** Factors that fail within so few updates were inaccurate from the start. */
  private static final int FEW_UPDATES = 10;

  private final SparseMatrix matrix;
  private final Variables variables;
  public final int size;
  public final int[] variableAt;
  public final BasisLu lu;
  private final int[] beforeRepair;
  private boolean usable;

  FactoredBasis(SparseMatrix matrix, Variables variables, BasisLu lu) {
    this.matrix = matrix;
    this.variables = variables;
    size = matrix.rowCount;
    variableAt = new int[size];
    beforeRepair = new int[size];
    this.lu = lu;
  }

  /** Takes the basis from the variables' states, and makes its size right with slacks. */
  public void load() {
    int position = 0;
    for (int variable = 0; variable < variables.count; variable++) {
      if (variables.state[variable] == Variables.BASIC) {
        if (position < size) {
          variableAt[position++] = variable;
        } else {
          variables.placeNearZero(variable);
        }
      }
    }
    for (int slack = matrix.columnCount; position < size; slack++) {
      if (variables.state[slack] != Variables.BASIC) {
        variables.makeBasic(slack);
        variableAt[position++] = slack;
      }
    }
    usable = false;
  }

  /** Takes the positions of a basis whose matrix had fewer columns, and whose factors these are. */
  void takeOver(FactoredBasis former) {
    int added = matrix.columnCount - former.matrix.columnCount;
    for (int position = 0; position < size; position++) {
      int variable = former.variableAt[position];
      variableAt[position] = variable < former.matrix.columnCount ? variable : variable + added;
    }
    lu.widen(matrix);
    usable = former.usable;
  }

  /** Goes back to the basis at the last mark of the factors; they may have to be computed anew. */
  void rollBack(int[] marked) {
    System.arraycopy(marked, 0, variableAt, 0, size);
    usable = lu.rollBack();
  }

  /** Takes these variables, by position, which must be the basic ones. */
  public void load(int[] basic) {
    System.arraycopy(basic, 0, variableAt, 0, size);
    usable = false;
  }

  /** Returns whether the factors have not been updated since they were computed. */
  public boolean isFresh() {
    return usable && lu.updates() == 0;
  }

  /** Returns whether this is any other basis than that of the slacks. */
  public boolean hasColumns() {
    for (int variable : variableAt) {
      if (variable < matrix.columnCount) {
        return true;
      }
    }
    return false;
  }

  public boolean isUsable() {
    return usable;
  }

  /** Factorises, and returns whether slacks had to replace dependent columns. */
  boolean factorize() {
    System.arraycopy(variableAt, 0, beforeRepair, 0, size);
    usable = false;
    lu.factorize(variableAt);
    usable = true;
    boolean repaired = false;
    for (int position = 0; position < size; position++) {
      if (variableAt[position] != beforeRepair[position]) {
        variables.placeNearZero(beforeRepair[position]);
        variables.makeBasic(variableAt[position]);
        repaired = true;
      }
    }
    if (repaired) {
      lu.raiseThreshold();
    }
    return repaired;
  }

  /** Records that a solve was found inaccurate. */
  public void noteInaccuracy() {
    if (lu.updates() < FEW_UPDATES) {
      lu.raiseThreshold();
    }
  }

  void replace(int position, int entering, double pivot) {
    variableAt[position] = entering;
    usable = lu.update(position, pivot);
  }

  /** Adds a multiple of a variable's column of {@code [A I]} to a vector. */
  public void addColumn(int variable, double multiple, SparseVector target) {
    if (variable >= matrix.columnCount) {
      target.add(variable - matrix.columnCount, multiple);
      return;
    }
    for (int entry = matrix.start[variable], end = matrix.start[variable + 1];
        entry < end;
        entry++) {
      target.add(matrix.index[entry], multiple * matrix.value[entry]);
    }
  }

  /** Returns the product of a variable's column of {@code [A I]} with a full vector. */
  public double dot(int variable, double[] byRow) {
    return variable >= matrix.columnCount
        ? byRow[variable - matrix.columnCount]
        : matrix.dot(variable, byRow);
  }
}
