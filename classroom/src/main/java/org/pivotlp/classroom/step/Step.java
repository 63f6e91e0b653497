package org.pivotlp.classroom.step;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.model.Status;

/**
 * One thing that a method did or found. A run starts with {@link Standardized} and ends with one
 * {@link Result}. Columns and positions count from 1, as on the blackboard.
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

  /**
   * The conversion to standard form.
   *
   * @param changes what was done to the model, a sentence each
   * @param lines the objective and the equations; empty when they are too many to read
   */
  record Standardized(List<String> changes, List<String> lines) implements Step {}

  /**
   * The start of phase 1 or 2. A method with a single phase calls it 2.
   *
   * @param basis by position; empty for the interior method
   */
  record Phase(int number, String goal, List<Variable> basis, Quantity objective, Point point)
      implements Step {}

  /**
   * A change of basis; {@code objective} and {@code point} are those after it. The objective is the
   * sum of the artificials in phase 1 and the user's own in phase 2. The reduced cost is that of
   * the standard form, which minimises.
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
      Point point)
      implements Step {}

  /**
   * A tableau, an inverse or some vectors.
   *
   * @param markedRow the index in {@code rows} of the pivot, or -1
   * @param markedColumn the index in {@code columns} of the pivot, or -1
   */
  record Table(
      String title,
      List<String> columns,
      List<String> rows,
      List<List<Quantity>> cells,
      int markedRow,
      int markedColumn)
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
