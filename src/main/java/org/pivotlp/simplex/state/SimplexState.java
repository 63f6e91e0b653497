package org.pivotlp.simplex.state;

import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.BasisLu;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.program.Program;

/**
 * What the revised simplex method keeps in place of a tableau: the parts that both drivers work on,
 * each of which owns one quantity, and the exchange of one basic variable that keeps them in step.
 */
public final class SimplexState {
  public static final int NONE = -1;

  /** The pivot comes once from its row and once from its column; a wider gap means lost digits. */
  private static final double PIVOT_AGREEMENT = 1e-7;

  /** Fresh factors cannot be bettered, so their pivot passes if it has a few right digits. */
  private static final double FRESH_PIVOT_AGREEMENT = 1e-3;

  /** What recomputing and rating one value or reduced cost adds to a refactorisation. */
  private static final long REFRESH_WORK_PER_VARIABLE = 10;

  public final Program program;
  public final Variables variables;
  public final FactoredBasis basis;
  public final BasicValues values;
  public final ReducedCosts costs;
  public final PivotRow pivotRow;
  private final PartitionedRowMatrix rowMatrix;

  /** The entering column {@code B^-1 a}, by position. */
  public final SparseVector column;

  /** The leaving row of the inverse, by row. */
  public final SparseVector inverseRow;

  /** Counts the long steps between pivots, and may end them by throwing. */
  public final WorkMeter meter;

  private long workTaken;

  public SimplexState(Program program, Variables variables, WorkMeter meter) {
    this(program, variables, meter, null);
  }

  /**
   * Continues a former state, which must not be used again, for its program with further columns.
   */
  public SimplexState(Program wider, SimplexState former) {
    this(wider, new Variables(wider, former.variables), former.meter, former.basis);
  }

  private SimplexState(
      Program program, Variables variables, WorkMeter meter, @Nullable FactoredBasis former) {
    this.meter = meter;
    this.program = program;
    this.variables = variables;
    basis =
        new FactoredBasis(
            program.matrix,
            variables,
            former == null ? new BasisLu(program.matrix, meter) : former.lu);
    if (former == null) {
      basis.load();
    } else {
      basis.takeOver(former);
    }
    values = new BasicValues(program.matrix, variables, basis);
    costs = new ReducedCosts(program, variables, basis);
    rowMatrix = new PartitionedRowMatrix(program.matrix, variables);
    pivotRow = new PivotRow(program.columnCount, variables, rowMatrix);
    column = new SparseVector(program.rowCount);
    inverseRow = new SparseVector(program.rowCount);
  }

  /** Makes the factors fresh, and returns whether the basis had to be repaired. */
  public boolean refactorize() {
    boolean repaired = !basis.isFresh() && basis.factorize();
    if (repaired) {
      followBounds();
    }
    return repaired;
  }

  /** Returns whether the next pivot should start from fresh factors. */
  public boolean needsRefresh() {
    return !basis.isUsable()
        || basis.lu.isWorthRefactorizing(
            program.matrix.nonzeroCount() + REFRESH_WORK_PER_VARIABLE * variables.count);
  }

  /** Takes note that bounds were replaced, which may have fixed or released any variable. */
  public void followBounds() {
    for (int variable = 0; variable < program.columnCount; variable++) {
      rowMatrix.follow(variable, variables.canEnter(variable));
    }
  }

  /** As {@link #followBounds}, for one variable. */
  public void followBounds(int variable) {
    rowMatrix.follow(variable, variables.canEnter(variable));
  }

  public void restoreBounds() {
    variables.restoreBounds();
    followBounds();
  }

  public void computeColumn(int entering) {
    column.clear();
    basis.addColumn(entering, 1, column);
    basis.lu.ftranEntering(column);
  }

  public void computeRow(int position) {
    basis.lu.btranLeaving(position, inverseRow);
    pivotRow.compute(inverseRow);
  }

  /** Returns whether the current row and column agree on their common entry. */
  public boolean isPivotAccurate(int position, int entering) {
    double fromColumn = column.values[position];
    double fromRow = basis.dot(entering, inverseRow.values);
    double agreement = basis.isFresh() ? FRESH_PIVOT_AGREEMENT : PIVOT_AGREEMENT;
    return Math.abs(fromColumn - fromRow) < agreement * Math.abs(fromColumn);
  }

  /** Exchanges two variables after the drivers have moved the values and reduced costs. */
  public void exchange(int position, int entering, double enteringValue, boolean leavesAtUpper) {
    int leaving = basis.variableAt[position];
    variables.makeBasic(entering);
    variables.place(leaving, leavesAtUpper);
    rowMatrix.follow(entering, false);
    rowMatrix.follow(leaving, variables.canEnter(leaving));
    basis.replace(position, entering, column.values[position]);
    values.set(position, enteringValue);
    costs.value[entering] = 0;
  }

  /** Returns the program's own objective at the current point. */
  public double objective() {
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
  public long takeWork() {
    long before = workTaken;
    workTaken = basis.lu.work() + pivotRow.work;
    return workTaken - before;
  }
}
