package org.pivotlp.integer.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.Implication;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.linalg.SparseMatrix;

/** Bounds of continuous columns that depend on one integer column, such as {@code x <= 80 y}. */
final class VariableBounds {
  /** The column is at most, or at least, {@code slope * integer + constant}. */
  record Bound(int column, boolean isUpper, int integer, double slope, double constant) {
    /** Returns how far a point is inside this bound. */
    double distance(double[] point) {
      double bound = slope * point[integer] + constant;
      return isUpper ? bound - point[column] : point[column] - bound;
    }
  }

  /** A steeper bound would swamp the other terms of any row that it is put into. */
  private static final double STEEPEST = 1e8;

  private final List<Bound> all = new ArrayList<>();

  /** At twice the column, plus one for the upper side: the nearest bound to the last point. */
  private final @Nullable Bound[] nearest;

  VariableBounds(IntegerProgram problem, Domain domain, List<Implication> implications) {
    nearest = new Bound[2 * problem.columnCount];
    SparseMatrix rows = problem.rows;
    for (int row = 0; row < problem.rowCount; row++) {
      int first = rows.start[row];
      if (rows.start[row + 1] == first + 2
          && problem.integer[rows.index[first]] != problem.integer[rows.index[first + 1]]) {
        int own = problem.integer[rows.index[first]] ? first + 1 : first;
        int other = 2 * first + 1 - own;
        double value = rows.value[own];
        double slope = -rows.value[other] / value;
        add(
            new Bound(
                rows.index[own],
                value > 0,
                rows.index[other],
                slope,
                problem.rowUpper(row) / value));
        add(
            new Bound(
                rows.index[own],
                value < 0,
                rows.index[other],
                slope,
                problem.rowLower(row) / value));
      }
    }
    for (Implication implication : implications) {
      if (!problem.integer[implication.column()] && domain.isBinary(implication.binary())) {
        add(of(implication, domain));
      }
    }
  }

  /** Returns the line from the implied bound to the column's own, which may be infinite. */
  static Bound of(Implication implication, Domain domain) {
    int binary = implication.binary();
    double own = (implication.isUpper() ? domain.upper : domain.lower)[implication.column()];
    double slope =
        implication.value() == domain.lower[binary]
            ? own - implication.bound()
            : implication.bound() - own;
    return new Bound(
        implication.column(),
        implication.isUpper(),
        binary,
        slope,
        implication.bound() - slope * implication.value());
  }

  /** Finds the nearest bounds to a point. */
  void measure(double[] point) {
    Arrays.fill(nearest, null);
    for (Bound bound : all) {
      int side = 2 * bound.column + (bound.isUpper ? 1 : 0);
      Bound known = nearest[side];
      if (known == null || bound.distance(point) < known.distance(point)) {
        nearest[side] = bound;
      }
    }
  }

  @Nullable Bound nearest(int column, boolean isUpper) {
    return nearest[2 * column + (isUpper ? 1 : 0)];
  }

  private void add(Bound bound) {
    if (Math.abs(bound.slope) <= STEEPEST && Math.abs(bound.constant) <= STEEPEST) {
      all.add(bound);
    }
  }
}
