package org.pivotlp.model;

import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pivotlp.naming.NearestNames;

/**
 * What a solver found. Immutable, and safe to share between threads.
 *
 * <p>Duals are in the model's own sense: a row's dual is the change in the objective per unit rise
 * of its active bound, and a reduced cost is {@code c - A'y}. Asking for a part that the solution
 * does not have throws {@link IllegalStateException}.
 */
public final class Solution {
  private final Model model;
  private final Status status;
  private final double objective;
  private final double bestObjective;
  private final long iterations;
  private final double seconds;
  private final String message;
  private final boolean integer;
  private final double bound;
  private final long nodes;
  private final double @Nullable [] values;
  private final double @Nullable [] activities;
  private final double @Nullable [] duals;
  private final double @Nullable [] reducedCosts;
  private final double @Nullable [] farkas;
  private final double @Nullable [] ray;
  private final double @Nullable [] reached;
  private final boolean reachedIsFeasible;
  private final @Nullable Basis basis;

  Solution(SolutionBuilder builder) {
    model = builder.model;
    status = builder.status;
    objective = status == Status.OPTIMAL ? builder.objective : Double.NaN;
    bestObjective =
        builder.integer && builder.values != null && status != Status.UNBOUNDED
            ? builder.objective
            : objective;
    iterations = builder.iterations;
    seconds = builder.seconds;
    message = builder.message;
    integer = builder.integer;
    bound = builder.bound;
    nodes = builder.nodes;
    values = builder.values;
    activities = builder.activities;
    duals = builder.duals;
    reducedCosts = builder.reducedCosts;
    farkas = builder.farkas;
    ray = builder.ray;
    reached = builder.reached;
    reachedIsFeasible = builder.reachedIsFeasible;
    basis = builder.basis;
  }

  /** Starts a solution; for implementations of {@link Solver}. */
  public static SolutionBuilder builder(Model model, Status status) {
    return new SolutionBuilder(model, status);
  }

  /** Returns the model that was solved. */
  public Model model() {
    return model;
  }

  /** Returns how the solve ended. */
  public Status status() {
    return status;
  }

  /** Returns the optimal value in the model's sense, constant included; NaN unless optimal. */
  public double objective() {
    return objective;
  }

  /**
   * Returns the number of iterations: pivots and bound flips, and those of the barrier if it ran.
   */
  public long iterations() {
    return iterations;
  }

  /** Returns whether this is the result of an {@linkplain Options#withInteger integer solve}. */
  public boolean isInteger() {
    return integer;
  }

  /**
   * Returns whether the model has integer or semi-continuous columns that were taken as continuous.
   */
  public boolean isRelaxed() {
    return !integer && model.relaxedColumnCount() > 0;
  }

  /**
   * Returns the objective of the best point of an integer solve, also at a limit; NaN if it found
   * none or the model is unbounded. For any other solve it is {@link #objective}.
   */
  public double bestObjective() {
    return bestObjective;
  }

  /**
   * Returns the objective that an integer solve has shown no point can beat; NaN if it has none.
   */
  public double bound() {
    return bound;
  }

  /**
   * Returns the distance from {@link #bestObjective} to {@link #bound}, as a share of the former's
   * size: infinite if only that is zero, and NaN if either is missing.
   */
  public double gap() {
    double best = bestObjective();
    return best == bound ? 0 : Math.abs((best - bound) / best);
  }

  /** Returns the number of nodes of an integer solve's search tree that were solved. */
  public long nodes() {
    return nodes;
  }

  /** Returns the time from the model in memory to the checked solution. */
  public double seconds() {
    return seconds;
  }

  /** Returns the solver's remark, such as the cause of a failure; empty if it has none. */
  public String message() {
    return message;
  }

  /**
   * Returns whether there are values and activities: the optimum, the start of the ray, or the best
   * point of an integer solve.
   */
  public boolean hasValues() {
    return values != null;
  }

  /** Returns a copy of all the columns' values. */
  public double[] values() {
    return part(values, "values").clone();
  }

  /**
   * Returns a copy of the point at which the solve ended: the {@link #values} if there are any, or
   * else where a limit stopped a linear solve. That point is within the columns' bounds, but meets
   * the rows only if {@link #isFeasible}.
   */
  public Optional<double[]> pointReached() {
    return Optional.ofNullable(values != null ? values : reached).map(double[]::clone);
  }

  /**
   * Returns whether there is a {@link #pointReached} that meets all rows; at a limit of a linear
   * solve, to 1e-6.
   */
  public boolean isFeasible() {
    return values != null || reachedIsFeasible;
  }

  /** Returns a column's value. */
  public double value(int column) {
    return part(values, "values")[Indices.found(column, "column")];
  }

  /** Returns the value of the column with this name. */
  public double value(String column) {
    return value(column(column));
  }

  /** Returns a row's activity, {@code a'x}. */
  public double activity(int row) {
    return part(activities, "activities")[Indices.found(row, "row")];
  }

  /** Returns the activity of the row with this name. */
  public double activity(String row) {
    return activity(row(row));
  }

  /** Returns whether there are duals and reduced costs. */
  public boolean hasDuals() {
    return duals != null;
  }

  /** Returns a copy of all the rows' duals. */
  public double[] duals() {
    return part(duals, "duals").clone();
  }

  /** Returns a row's dual value, or shadow price. */
  public double dual(int row) {
    return part(duals, "duals")[Indices.found(row, "row")];
  }

  /** Returns the dual value of the row with this name. */
  public double dual(String row) {
    return dual(row(row));
  }

  /** Returns a column's reduced cost. */
  public double reducedCost(int column) {
    return part(reducedCosts, "reduced costs")[Indices.found(column, "column")];
  }

  /** Returns the reduced cost of the column with this name. */
  public double reducedCost(String column) {
    return reducedCost(column(column));
  }

  /** Returns the most by which a value or an activity misses its bounds; NaN without values. */
  public double primalViolation() {
    return hasValues() ? new Accuracy(this).primalViolation : Double.NaN;
  }

  /**
   * Returns the size of the largest dual or reduced cost whose sign needs a bound that is absent,
   * or further from the value than both 1 and the value's own size; NaN without values and duals.
   */
  public double dualViolation() {
    return hasValues() && hasDuals() ? new Accuracy(this).dualViolation : Double.NaN;
  }

  /**
   * Returns the sum of the other duals and reduced costs, each times the distance to the bound that
   * its sign needs, in the objective's units; NaN without values and duals.
   */
  public double dualityGap() {
    return hasValues() && hasDuals() ? new Accuracy(this).dualityGap : Double.NaN;
  }

  /** Returns whether there is a proof of infeasibility. */
  public boolean hasFarkasProof() {
    return farkas != null;
  }

  /**
   * Returns a row's multiplier y in the proof of infeasibility. A positive one takes the row's
   * lower bound and a negative one its upper; the sum is an inequality {@code (A'y)'x >= b} that no
   * x within the column bounds meets. All are zero when some lower bound exceeds its own upper.
   */
  public double farkasMultiplier(int row) {
    return part(farkas, "proof of infeasibility")[Indices.found(row, "row")];
  }

  /** Returns whether there is a ray that proves unboundedness. */
  public boolean hasRay() {
    return ray != null;
  }

  /** Returns a column's part in a direction that stays feasible and improves the objective. */
  public double ray(int column) {
    return part(ray, "ray")[Indices.found(column, "column")];
  }

  /** Returns the final basis, if the solver gave one. */
  public Optional<Basis> basis() {
    return Optional.ofNullable(basis);
  }

  @Override
  public String toString() {
    return status == Status.OPTIMAL ? "OPTIMAL " + objective : status.toString();
  }

  private double[] part(double @Nullable [] part, String what) {
    if (part == null) {
      throw new IllegalStateException("this " + status + " solution has no " + what);
    }
    return part;
  }

  private int column(String name) {
    return known(model.columnIndex(name), "column", name, model.columnCount(), model::columnName);
  }

  private int row(String name) {
    return known(model.rowIndex(name), "row", name, model.rowCount(), model::rowName);
  }

  private static int known(
      int index, String noun, String name, int count, IntFunction<String> nameAt) {
    if (index < 0) {
      throw new IllegalArgumentException(
          "the model has no "
              + noun
              + " named '"
              + name
              + "'"
              + NearestNames.hint(name, count, nameAt));
    }
    return index;
  }
}
