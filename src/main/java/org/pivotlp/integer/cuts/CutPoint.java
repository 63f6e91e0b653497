package org.pivotlp.integer.cuts;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.linalg.SparseMatrix;

/**
 * The point to be cut off, with the bounds of its variables: the columns, and then the activities
 * of the relaxation's rows. A sum of rows {@code a'x - activity = 0} holds whatever its multipliers
 * are, so no cut depends on the accuracy of the basis.
 */
final class CutPoint {
  /** A variable this near to a bound is on it. */
  static final double ON_BOUND = 1e-6;

  final IntegerProgram problem;
  final Domain domain;
  final VariableBounds variableBounds;
  final int columnCount;
  final double[] value;
  final double[] lower;
  final double[] upper;

  /** The integer columns, and the rows whose terms and sides are all whole. */
  final boolean[] integer;

  /** The operations spent on this point. */
  long work;

  CutPoint(IntegerProgram problem, Domain domain, VariableBounds variableBounds, double[] value) {
    this.problem = problem;
    this.domain = domain;
    this.variableBounds = variableBounds;
    this.value = value;
    columnCount = problem.columnCount;
    lower = problem.program.lower.clone();
    upper = problem.program.upper.clone();
    System.arraycopy(domain.lower, 0, lower, 0, columnCount);
    System.arraycopy(domain.upper, 0, upper, 0, columnCount);

    integer = Arrays.copyOf(problem.integer, lower.length);
    SparseMatrix rows = problem.rows;
    for (int row = 0; row < problem.rowCount; row++) {
      boolean whole = isWhole(problem.rowLower(row)) && isWhole(problem.rowUpper(row));
      for (int entry = rows.start[row]; whole && entry < rows.start[row + 1]; entry++) {
        whole = integer[rows.index[entry]] && isWhole(rows.value[entry]);
      }
      integer[columnCount + row] = whole;
    }
    variableBounds.measure(value);
  }

  /** Adds a multiple of {@code a'x - activity} to a vector over the variables. */
  void addRow(int row, double multiple, TermSum sum) {
    addTerms(row, multiple, sum);
    sum.entries.add(columnCount + row, -multiple);
  }

  /** Adds a multiple of {@code a'x} to a vector. */
  void addTerms(int row, double multiple, TermSum sum) {
    SparseMatrix rows = problem.rows;
    for (int entry = rows.start[row]; entry < rows.start[row + 1]; entry++) {
      sum.add(rows.index[entry], multiple * rows.value[entry]);
    }
    work += 2L * (rows.start[row + 1] - rows.start[row]);
  }

  /** Returns the variable bound on one side of a variable if it is as near as the plain one. */
  VariableBounds.@Nullable Bound nearerVariableBound(int variable, boolean isUpper) {
    VariableBounds.Bound bound =
        variable < columnCount ? variableBounds.nearest(variable, isUpper) : null;
    return bound != null && bound.distance(value) <= plainDistance(variable, isUpper) + ON_BOUND
        ? bound
        : null;
  }

  /** Returns the distance to the nearest bound of either kind on one side. */
  double distance(int variable, boolean isUpper) {
    VariableBounds.Bound bound = nearerVariableBound(variable, isUpper);
    return Math.max(0, bound == null ? plainDistance(variable, isUpper) : bound.distance(value));
  }

  /** Returns the distance to the nearest bound of all. */
  double distance(int variable) {
    return Math.min(distance(variable, false), distance(variable, true));
  }

  double plainDistance(int variable, boolean isUpper) {
    return isUpper ? upper[variable] - value[variable] : value[variable] - lower[variable];
  }

  private static boolean isWhole(double number) {
    return number == Math.rint(number);
  }
}
