package org.pivotlp.classroom.step;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Model;
import org.pivotlp.model.Status;

/**
 * One thing that a method did or found. A run starts with {@link Stated} and ends with one {@link
 * Result}. Columns and positions count from 1, as on the blackboard.
 */
public sealed interface Step {
  /**
   * A point in the user's own variables, one coordinate per column of the model.
   *
   * @param feasible false while artificial variables are needed to satisfy the rows
   */
  record Point(List<Double> coordinates, boolean feasible) {}

  /** A column of the standard form, or an artificial one after them. */
  record Variable(int number, String name) {}

  /** A number with the name of its variable or row. */
  record Named(String name, Quantity value) {}

  /** A row or a variable of the model, and what it turns into in the dual. */
  record Counterpart(String inModel, String inDual) {}

  /**
   * A candidate of a ratio test.
   *
   * @param variable the basic variable that would leave, or in the dual test the one to enter
   */
  record Ratio(
      Variable variable,
      Quantity numerator,
      Quantity denominator,
      Quantity value,
      boolean chosen) {}

  /**
   * The ratios of which a pivot takes the least: xB over the positive entries of the entering
   * column, or in the dual test the reduced costs over the sizes of the leaving row's negative
   * entries. There are none where no test was made, or where the model is too large to show them.
   */
  record RatioTest(boolean dual, List<Ratio> ratios) {
    /** For a pivot or a tableau without a test. */
    public static final RatioTest NONE = new RatioTest(false, List.of());
  }

  /**
   * Adds a multiple of the source to a row of a tableau, or multiplies the row if it is its own
   * source. The objective's row is the last.
   */
  record RowOperation(int row, Quantity factor, int source) {}

  /**
   * The model in the user's own terms.
   *
   * @param lines the objective, the rows and the bounds; empty when they are too many to read
   */
  record Stated(Model model, List<String> lines, List<String> remarks) implements Step {}

  /** The dual of the stated model. All later steps are about this one. */
  record Dual(Stated stated, List<Counterpart> counterparts) implements Step {}

  /**
   * The conversion to standard form.
   *
   * @param changes what was done to the model, a sentence each
   * @param lines the objective and the equations; empty when they are too many to read
   */
  record Standardized(List<String> changes, List<String> lines) implements Step {}

  /**
   * The start of a phase.
   *
   * @param number 1 while a feasible point is sought, and 2 with the user's objective
   * @param title such as "Phase 1", or the name of a method that has no phases
   * @param dual whether its pivots are those of the dual simplex method
   * @param basis by position; empty for the interior method
   */
  record Phase(
      int number,
      String title,
      String goal,
      boolean dual,
      List<Variable> basis,
      Quantity objective,
      Point point)
      implements Step {}

  /**
   * A change of basis; {@code objective} and {@code point} are those after it. The objective is w
   * in phase 1 and the user's own in phase 2. The reduced cost is that of the standard form, which
   * minimises.
   *
   * @param rowOperations in order, from the tableau before to the next; empty without tableaus
   */
  record Pivot(
      int number,
      int phase,
      Variable entering,
      Quantity reducedCost,
      int position,
      Variable leaving,
      Quantity theta,
      Quantity objective,
      Point point,
      RatioTest ratioTest,
      List<RowOperation> rowOperations)
      implements Step {}

  /** An inverse or some vectors. */
  record Table(String title, List<String> columns, List<String> rows, List<List<Quantity>> cells)
      implements Step {}

  /**
   * A tableau, with the choice of the next pivot.
   *
   * @param objective the label of the last row, such as {@code -z}
   * @param cells a row per basic variable and then the objective's, each ending in its right side
   * @param pricingOut what turned the costs into the last row, in the first tableau of a phase
   * @param pivotRow the index in {@code basis} of the pivot, or -1 if there is none
   * @param pivotColumn the index in {@code columns} of the pivot, or -1 if there is none
   */
  record Tableau(
      List<Variable> columns,
      List<Variable> basis,
      String objective,
      List<List<Quantity>> cells,
      List<RowOperation> pricingOut,
      RatioTest ratioTest,
      int pivotRow,
      int pivotColumn)
      implements Step {}

  /** One choice of basic columns. A singular one has neither objective nor point. */
  record Vertex(
      int number, List<Variable> basis, @Nullable Quantity objective, @Nullable Point point)
      implements Step {}

  /** An iterate of the interior method. */
  record Iterate(int number, int phase, Quantity objective, Point point) implements Step {}

  /** A remark in whole sentences. */
  record Note(String text) implements Step {}

  /**
   * The end, in the user's own variables and sense. Lists that do not apply are empty.
   *
   * @param remarks sentences: unique or not, degenerate, or why there is no answer
   * @param objective present for an optimum only
   * @param basis by position
   * @param basicValues xB, by position
   * @param values per column of the model: the optimum, or the point where the ray starts
   * @param reducedCosts per column of the model
   * @param shadowPrices per row of the model
   * @param ray per column of the model
   */
  record Result(
      Status status,
      List<String> remarks,
      @Nullable Quantity objective,
      List<Variable> basis,
      List<Quantity> basicValues,
      List<Named> values,
      List<Named> reducedCosts,
      List<Named> shadowPrices,
      List<Named> ray)
      implements Step {
    /** Returns this result with one more remark. */
    public Result withRemark(String remark) {
      List<String> all = Stream.concat(remarks.stream(), Stream.of(remark)).toList();
      return new Result(
          status, all, objective, basis, basicValues, values, reducedCosts, shadowPrices, ray);
    }
  }
}
