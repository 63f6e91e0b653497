package org.pivotlp.simplex;

import org.pivotlp.linalg.SparseVector;
import org.pivotlp.program.Program;

/**
 * The simplex tableau in revised form: the parts that both drivers work on, each of which owns one
 * quantity, and the exchange of one basic variable that keeps them in step.
 */
final class Tableau {
  static final int NONE = -1;

  /** The pivot comes once from its row and once from its column; a wider gap means lost digits. */
  private static final double PIVOT_AGREEMENT = 1e-7;

  /** Fresh factors cannot be bettered, so their pivot passes if it has a few right digits. */
  private static final double FRESH_PIVOT_AGREEMENT = 1e-3;

  final Program program;
  final Variables variables;
  final FactoredBasis basis;
  final BasicValues values;
  final ReducedCosts costs;
  final TableauRow row;
  private final EnterableRows enterableRows;

  /** The entering column {@code B^-1 a}, by position. */
  final SparseVector column;

  /** The leaving row of the inverse, by row. */
  final SparseVector inverseRow;

  private long workTaken;

  Tableau(Program program, Variables variables) {
    this.program = program;
    this.variables = variables;
    basis = new FactoredBasis(program.matrix, variables);
    basis.load();
    values = new BasicValues(program.matrix, variables, basis);
    costs = new ReducedCosts(program, variables, basis);
    enterableRows = new EnterableRows(program.matrix, variables);
    row = new TableauRow(program.columnCount, variables, enterableRows);
    column = new SparseVector(program.rowCount);
    inverseRow = new SparseVector(program.rowCount);
  }

  /** Makes the factors fresh, and returns whether the basis had to be repaired. */
  boolean refactorize() {
    boolean repaired = !basis.isFresh() && basis.factorize();
    if (repaired) {
      followBounds();
    }
    return repaired;
  }

  /** Returns whether the next pivot should start from fresh factors. */
  boolean needsRefresh() {
    return !basis.isUsable()
        || basis.lu.isWorthRefactorizing(program.matrix.nonzeroCount() + 10L * variables.count);
  }

  /** Takes note that bounds were replaced, which may have fixed or released any variable. */
  void followBounds() {
    for (int variable = 0; variable < program.columnCount; variable++) {
      enterableRows.follow(variable, variables.canEnter(variable));
    }
  }

  void restoreBounds() {
    variables.restoreBounds();
    followBounds();
  }

  void computeColumn(int entering) {
    column.clear();
    basis.addColumn(entering, 1, column);
    basis.lu.solveEntering(column);
  }

  void computeRow(int position) {
    basis.lu.solveLeaving(position, inverseRow);
    row.compute(inverseRow);
  }

  /** Returns whether the current row and column agree on their common entry. */
  boolean isPivotAccurate(int position, int entering) {
    double fromColumn = column.values[position];
    double fromRow = basis.dot(entering, inverseRow.values);
    double agreement = basis.isFresh() ? FRESH_PIVOT_AGREEMENT : PIVOT_AGREEMENT;
    return Math.abs(fromColumn - fromRow) < agreement * Math.abs(fromColumn);
  }

  /** Exchanges two variables after the drivers have moved the values and reduced costs. */
  void exchange(int position, int entering, double enteringValue, boolean leavesAtUpper) {
    int leaving = basis.variableAt[position];
    variables.makeBasic(entering);
    variables.place(leaving, leavesAtUpper);
    enterableRows.follow(entering, false);
    enterableRows.follow(leaving, variables.canEnter(leaving));
    basis.replace(position, entering, column.values[position]);
    values.set(position, enteringValue);
    costs.value[entering] = 0;
  }

  /** Returns the program's own objective at the current point. */
  double objective() {
    double sum = program.constant;
    for (int variable = 0; variable < program.columnCount; variable++) {
      sum += program.cost[variable] * variables.value(variable);
    }
    for (int position = 0; position < basis.size; position++) {
      int variable = basis.variableAt[position];
      if (variable < program.columnCount) {
        sum += program.cost[variable] * values.value[position];
      }
    }
    return sum;
  }

  /** Returns the operations since the last call. */
  long takeWork() {
    long before = workTaken;
    workTaken = basis.lu.work() + row.work;
    return workTaken - before;
  }
}
