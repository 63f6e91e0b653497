package org.pivotlp.barrier;

import static org.pivotlp.simplex.state.SimplexState.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlp.linalg.BasisLu;
import org.pivotlp.linalg.MinHeap;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;
import org.pivotlp.simplex.ratio.Breakpoints;
import org.pivotlp.simplex.state.PivotRow;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/**
 * Turns a complementary point into a basis (Megiddo 1991; Bixby and Saltzman 1994). Dual pushes
 * take the reduced costs of the basic variables to zero, and primal pushes take the nonbasic values
 * to their bounds. A push that another variable blocks is a pivot. Neither changes the objective,
 * and each variable is pushed once. The simplex method cleans up what rounding leaves.
 */
final class Crossover {
  /** A smaller pivot is passed over; the violation that this causes is cheaper than a bad basis. */
  private static final double LEAST_PIVOT = 1e-5;

  /** How far a push may overshoot a bound for the sake of a larger pivot (Harris 1973). */
  private static final double OVERSHOOT = 1e-8;

  /** The starting basis does without a column that has no pivot of this size; a push is cheap. */
  private static final double SOUND_PIVOT = 1e-3;

  private final Limits limits;
  private final Variables variables;
  private final SimplexState state;
  private final double[] value;
  private final double[] reducedCost;

  /** The variables by falling weight. */
  private final int[] ranked;

  /** The position of each basic variable. */
  private final int[] positionOf;

  private final Breakpoints breakpoints;

  Crossover(Program program, ComplementaryPoint point, Limits limits) {
    this.limits = limits;
    value = point.value;
    reducedCost = point.reducedCost;
    ranked = rank(point.weight);
    variables = new Variables(program);
    for (int variable = 0; variable < variables.count; variable++) {
      variables.place(variable, false);
    }
    for (int variable : startingBasis(program)) {
      variables.makeBasic(variable);
    }
    state = new SimplexState(program, variables, limits.newMeter());
    positionOf = new int[variables.count];
    breakpoints = new Breakpoints(variables.count, OVERSHOOT);
  }

  /** Returns the basis. Throws at a limit. */
  BasisStatus[] run() {
    refactorize();

    for (int k = ranked.length - 1; k >= 0; k--) {
      int variable = ranked[k];
      if (isBasic(variable) && reducedCost[variable] != 0) {
        pushDual(variable);
      }
    }
    for (int variable : ranked) {
      if (!isBasic(variable) && value[variable] != restingValue(variable)) {
        pushPrimal(variable);
      }
    }
    BasisStatus[] basis = new BasisStatus[variables.count];
    for (int variable = 0; variable < basis.length; variable++) {
      if (!isBasic(variable)) {
        variables.place(variable, restingValue(variable) == variables.upper[variable]);
      }
      basis[variable] = variables.status(variable, 0);
    }
    return basis;
  }

  private static int[] rank(double[] weight) {
    MinHeap heap = new MinHeap(weight.length);
    for (int variable = 0; variable < weight.length; variable++) {
      heap.add(variable, -weight[variable]);
    }
    heap.order();
    int[] ranked = new int[weight.length];
    Arrays.setAll(ranked, k -> heap.removeLeast());
    return ranked;
  }

  /**
   * Takes the variables between their bounds, the likeliest first. Places that are left go to
   * copies of one column, for which the factorisation puts the slacks that complete the basis.
   */
  private int[] startingBasis(Program program) {
    int[] basic = new int[program.rowCount];
    int count = 0;
    int filler = NONE;
    for (int k = 0; k < ranked.length && count < basic.length; k++) {
      if (reducedCost[ranked[k]] == 0 && variables.canEnter(ranked[k])) {
        basic[count++] = ranked[k];
        filler = ranked[k] < program.columnCount ? ranked[k] : filler;
      }
    }
    if (filler == NONE) {
      return IntStream.range(program.columnCount, variables.count).toArray();
    }
    Arrays.fill(basic, count, basic.length, filler);
    BasisLu lu = new BasisLu(program.matrix, limits.newMeter());
    lu.takeAsDependentBelow(SOUND_PIVOT);
    lu.factorize(basic);
    limits.countWork(lu.work());
    return basic;
  }

  private void pushDual(int variable) {
    int position = positionOf[variable];
    state.computeRow(position);
    PivotRow row = state.pivotRow;
    double way = Math.signum(reducedCost[variable]);
    double whole = Math.abs(reducedCost[variable]);
    breakpoints.start(0, whole, false);
    for (int k = 0; k < row.count; k++) {
      int other = row.variable[k];
      double fall = way * row.entry[k];
      boolean blocks =
          fall > 0 ? value[other] < variables.upper[other] : value[other] > variables.lower[other];
      if (blocks && Math.abs(fall) > LEAST_PIVOT) {
        breakpoints.add(k, Math.abs(fall), Math.abs(reducedCost[other]), Double.POSITIVE_INFINITY);
      }
    }
    int blocking = breakpoints.limit < whole ? breakpoints.chooseLongestStep() : NONE;
    double step =
        blocking == NONE
            ? way * whole
            : way * Math.abs(reducedCost[row.variable[blocking]] / row.entry[blocking]);
    for (int k = 0; k < row.count; k++) {
      int other = row.variable[k];
      double moved = reducedCost[other] - step * row.entry[k];
      boolean allowed =
          moved > 0
              ? value[other] == variables.lower[other]
              : value[other] == variables.upper[other];
      reducedCost[other] = allowed ? moved : 0;
    }
    reducedCost[variable] -= step;
    if (blocking != NONE) {
      int entering = row.variable[blocking];
      reducedCost[entering] = 0;
      state.computeColumn(entering);
      exchange(position, entering);
    }
    finishPush();
  }

  private void pushPrimal(int variable) {
    state.computeColumn(variable);
    SparseVector column = state.column;
    double target = restingValue(variable);
    double way = Math.signum(target - value[variable]);
    double whole = Math.abs(target - value[variable]);
    breakpoints.start(0, whole, false);
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      double fall = way * column.values[position];
      if (Math.abs(fall) > LEAST_PIVOT) {
        breakpoints.add(position, Math.abs(fall), room(position, fall), Double.POSITIVE_INFINITY);
      }
    }
    int blocking = breakpoints.limit < whole ? breakpoints.chooseLongestStep() : NONE;
    double step =
        blocking == NONE
            ? whole
            : room(blocking, way * column.values[blocking]) / breakpoints.pivotSize;
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      int basic = state.basis.variableAt[position];
      double moved = value[basic] - way * step * column.values[position];
      value[basic] = Math.max(variables.lower[basic], Math.min(variables.upper[basic], moved));
    }
    value[variable] = blocking == NONE ? target : value[variable] + way * step;
    if (blocking != NONE) {
      int leaving = state.basis.variableAt[blocking];
      value[leaving] = restingValue(leaving);
      state.basis.lu.btranLeaving(blocking, state.inverseRow);
      exchange(blocking, variable);
    }
    finishPush();
  }

  private double room(int position, double fall) {
    int basic = state.basis.variableAt[position];
    return fall > 0 ? value[basic] - variables.lower[basic] : variables.upper[basic] - value[basic];
  }

  /** A pivot that row and column disagree on is left out, and the clean-up makes up for it. */
  private void exchange(int position, int entering) {
    limits.takeIteration();
    boolean accurate = state.isPivotAccurate(position, entering);
    if (!accurate && !state.basis.isFresh()) {
      state.basis.noteInaccuracy();
      int leaving = state.basis.variableAt[position];
      refactorize();
      state.computeColumn(entering);
      state.basis.lu.btranLeaving(position, state.inverseRow);
      accurate =
          isBasic(leaving) && !isBasic(entering) && state.isPivotAccurate(position, entering);
    }
    if (accurate) {
      state.exchange(position, entering, 0, false);
      positionOf[entering] = position;
    }
  }

  private void finishPush() {
    if (state.needsRefresh()) {
      refactorize();
    }
    limits.countWork(state.takeWork());
    limits.check();
    if (limits.isReportDue()) {
      limits.report("crossover", Double.NaN);
    }
  }

  private void refactorize() {
    state.refactorize();
    for (int position = 0; position < state.basis.size; position++) {
      positionOf[state.basis.variableAt[position]] = position;
    }
  }

  private boolean isBasic(int variable) {
    return variables.state[variable] == Variables.BASIC;
  }

  /** Returns the nearer bound, or zero if there is none. */
  private double restingValue(int variable) {
    double lower = variables.lower[variable];
    double upper = variables.upper[variable];
    double nearer = value[variable] - lower <= upper - value[variable] ? lower : upper;
    return Double.isFinite(nearer) ? nearer : 0;
  }
}
