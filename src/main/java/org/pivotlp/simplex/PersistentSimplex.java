package org.pivotlp.simplex;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.SparseVector;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Pricing;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.degeneracy.StallGuard;
import org.pivotlp.simplex.state.Checkpoint;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

/**
 * Solves one scaled program again and again as the bounds of its columns change. The factors, the
 * reduced costs and the edge weights carry over, so a solve costs little more than its dual pivots.
 * A limit of the whole solve is thrown as {@link LimitReached}.
 */
public final class PersistentSimplex {
  /**
   * For values and reduced costs. A bound for pruning needs no more, and a point is checked anyway.
   */
  private static final double TOLERANCE = 1e-7;

  /** The primal and the dual method take turns at removing a perturbation at most so often. */
  private static final int MOST_TURNS = 5;

  private final Program program;
  private final Limits limits;
  private final SimplexState state;
  private final Variables variables;
  private final StallGuard guard;
  private final DualSimplex dual;
  private final EarlyStop stop;
  private final double[] weights;

  /** What the nonbasic columns that moved with their bounds have added to the rows. */
  private final SparseVector moved;

  private @Nullable Checkpoint checkpoint;

  /** Whether the values and reduced costs must be computed from scratch. */
  private boolean stale = true;

  /** Starts from a basis that should be nearly dual feasible. */
  public PersistentSimplex(Program scaled, BasisStatus[] start, Limits limits) {
    this.limits = limits;
    program =
        new Program(
            scaled.matrix,
            scaled.cost,
            scaled.lower.clone(),
            scaled.upper.clone(),
            scaled.constant);
    variables = new Variables(program);
    for (int variable = 0; variable < start.length; variable++) {
      variables.setStatus(variable, start[variable]);
    }
    state = new SimplexState(program, variables, limits.newMeter());
    guard = new StallGuard(Pricing.AUTO, program.rowCount);
    dual = new DualSimplex(state, Pricing.AUTO, TOLERANCE, guard, limits);
    stop = new EarlyStop(state);
    weights = dual.pricing.weights.weight;
    moved = new SparseVector(program.rowCount);
  }

  /**
   * Takes the edge weights of a simplex whose program had other rows. Rows that come or go with a
   * basic slack leave the other rows of the inverse as they are.
   *
   * @param formerVariable for each variable its number there, or -1
   */
  public void inheritWeights(PersistentSimplex former, int[] formerVariable) {
    double[] byVariable = new double[former.variables.count];
    for (int position = 0; position < former.weights.length; position++) {
      byVariable[former.variableAt(position)] = former.weights[position];
    }
    for (int position = 0; position < weights.length; position++) {
      int old = formerVariable[variableAt(position)];
      weights[position] = old >= 0 && byVariable[old] > 0 ? byVariable[old] : 1;
    }
  }

  /** Returns the program with its bounds as they are now. They change with this simplex's. */
  public Program program() {
    return program;
  }

  /** Replaces a column's bounds. */
  public void setBounds(int column, double lower, double upper) {
    if (lower == program.lower[column] && upper == program.upper[column]) {
      return;
    }
    program.lower[column] = lower;
    program.upper[column] = upper;
    // A fixed column has no reduced cost, and one that loses its bound may have the wrong one.
    stale |=
        !isBasic(column) && (lower < variables.lower[column] || upper > variables.upper[column]);
    stale |= variables.direction[column] == 0 && variables.canEnter(column);
    double before = variables.value(column);
    variables.setBounds(column, lower, upper);
    if (!stale) {
      state.followBounds(column);
      if (variables.value(column) != before) {
        state.basis.addColumn(column, variables.value(column) - before, moved);
      }
    }
  }

  /**
   * Returns OPTIMAL, INFEASIBLE, CUT_OFF if the optimum is at least the cutoff, PIVOTS_SPENT, or on
   * numerical trouble anything else.
   */
  public Termination solve(double cutoff, long mostPivots) {
    Termination termination = runDual(cutoff, mostPivots, false);
    for (int turn = 0; termination == Termination.OPTIMAL && isShifted(); turn++) {
      restoreCosts();
      if (state.costs.largestViolation() > TOLERANCE) {
        termination = turn < MOST_TURNS ? runPrimal() : Termination.LOST_ACCURACY;
        termination =
            termination == Termination.OPTIMAL ? runDual(cutoff, mostPivots, false) : termination;
      }
    }
    stale |= termination == Termination.LOST_ACCURACY || termination == Termination.UNBOUNDED;
    return termination;
  }

  /**
   * As {@link #solve} after {@link #save}, but an optimum may be that of slightly changed costs.
   */
  public Termination solveRoughly(double cutoff, long mostPivots) {
    return runDual(cutoff, mostPivots, true);
  }

  /** Remembers the state, with its bounds, for {@link #restore}. */
  public void save() {
    stale |= state.needsRefresh() && state.refactorize();
    catchUp();
    if (checkpoint == null) {
      checkpoint = new Checkpoint(state, program.lower, program.upper, weights);
    }
    checkpoint.save();
  }

  /** Goes back to the state that was saved last. */
  public void restore() {
    Objects.requireNonNull(checkpoint).restore();
    moved.clear();
    stale = false;
    if (!state.basis.isUsable()) {
      stale = state.refactorize();
      if (!stale) {
        state.basis.lu.mark();
      }
    }
  }

  /** Returns the basis, for {@link #load}. */
  public SavedBasis basis() {
    return new SavedBasis(state, weights);
  }

  /** Goes on from an earlier basis, under the bounds as they are now. */
  public void load(SavedBasis basis) {
    for (int variable = 0; variable < variables.count; variable++) {
      variables.place(variable, basis.isAtUpper(variable));
    }
    for (int position = 0; position < weights.length; position++) {
      variables.makeBasic(basis.variableAt[position]);
      weights[position] = basis.weight[position];
    }
    state.basis.load(basis.variableAt);
    stale = true;
  }

  /** Returns the objective at the current point; after CUT_OFF, a bound that reaches the cutoff. */
  public double objective() {
    return stop.objective;
  }

  /** Writes the value of each column and then the activity of each row. */
  public void readValues(double[] target) {
    for (int variable = 0; variable < variables.count; variable++) {
      target[variable] = variables.value(variable);
    }
    for (int position = 0; position < weights.length; position++) {
      target[variableAt(position)] = state.values.value[position];
    }
    for (int slack = program.columnCount; slack < variables.count; slack++) {
      target[slack] = -target[slack];
    }
  }

  /** Returns the reduced cost of a column, and zero if it is basic or fixed. */
  public double reducedCost(int column) {
    return variables.canEnter(column) ? state.costs.value[column] : 0;
  }

  /** Returns whether a column, or the slack of a row, is basic. */
  public boolean isBasic(int variable) {
    return variables.state[variable] == Variables.BASIC;
  }

  /** Returns where a variable stands. */
  public BasisStatus status(int variable) {
    return variables.status(variable, 0);
  }

  /** Returns the basic variable at a position. */
  public int variableAt(int position) {
    return state.basis.variableAt[position];
  }

  /** Returns the squared norm of a row of the basis inverse, as far as it is known. */
  public double edgeWeight(int position) {
    return weights[position];
  }

  /** Returns a row of the basis inverse, in a vector that the next call or solve overwrites. */
  public SparseVector inverseRow(int position) {
    state.basis.lu.btranLeaving(position, state.inverseRow);
    return state.inverseRow;
  }

  private Termination runDual(double cutoff, long mostPivots, boolean keepsFactors) {
    stop.cutoff = cutoff;
    stop.pivotsLeft = mostPivots;
    stop.keepsFactors = keepsFactors;
    guard.forgetSetbacks();
    while (true) {
      catchUp();
      stop.objective = state.objective();
      Termination termination = dual.resume(stop);
      limits.countWork(state.takeWork() + 3L * variables.count);
      if (termination.isLimit()) {
        throw new LimitReached(termination);
      }
      stop.objective = termination == Termination.CUT_OFF ? dualBound() : state.objective();
      if (termination != Termination.CUT_OFF || stop.objective >= cutoff) {
        return termination;
      }
      stop.cutoff = Double.POSITIVE_INFINITY;
    }
  }

  /** Returns what the duals of the basis prove for the true costs. */
  private double dualBound() {
    if (!isShifted()) {
      return state.objective();
    }
    restoreCosts();
    double bound = state.objective();
    for (int variable = 0; variable < variables.count; variable++) {
      double violation = state.costs.violation(variable);
      if (violation > TOLERANCE) {
        bound -= violation * variables.range(variable);
        stale = true;
      }
    }
    return bound;
  }

  private Termination runPrimal() {
    Termination termination =
        new PrimalSimplex(state, Pricing.DEVEX, TOLERANCE, guard, limits).run();
    if (termination.isLimit()) {
      throw new LimitReached(termination);
    }
    variables.restoreBounds();
    stale = true;
    return termination == Termination.INFEASIBLE ? Termination.LOST_ACCURACY : termination;
  }

  /** Brings the values and reduced costs up to date with the bounds and the basis. */
  private void catchUp() {
    if (stale || !state.basis.isUsable()) {
      if (!state.basis.isUsable() && state.refactorize()) {
        dual.pricing.weights.reset();
      }
      state.followBounds();
      restoreCosts();
      dual.makeDualFeasible();
      state.values.recompute();
      limits.countWork(10L * variables.count);
    } else {
      if (moved.count > 0) {
        state.basis.lu.ftran(moved);
        state.values.move(moved, 1);
      }
      state.values.followBounds();
    }
    moved.clear();
    stale = false;
  }

  private boolean isShifted() {
    return state.costs.shifted > TOLERANCE;
  }

  private void restoreCosts() {
    if (!state.basis.isUsable()) {
      stale |= state.refactorize();
    }
    state.costs.restoreCosts();
    state.costs.recompute();
    limits.countWork(program.matrix.nonzeroCount());
  }
}
