package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.arithmetic.Column;
import org.pivotlp.classroom.arithmetic.Inverse;
import org.pivotlp.classroom.step.Step;

/** A basis of the standard form with its inverse and xB. Every method pivots on one of these. */
final class BasicSolution<T> {
  final ExactStandardForm form;
  final Arithmetic<T> numbers;

  /** The columns of the standard form, then the artificial ones. */
  final List<Column> columns;

  /** The basic column at each position. */
  final int[] basis;

  final List<T> values = new ArrayList<>();
  final Inverse<T> inverse;

  /** The costs of phase 2. */
  final List<T> costs = new ArrayList<>();

  /** The costs of phase 1: 1 for an artificial variable, and 0 for any other. */
  final List<T> penalties = new ArrayList<>();

  /** Starts from a unit column per row; where {@code start} has none, an artificial one. */
  BasicSolution(ExactStandardForm form, Arithmetic<T> numbers, int[] start) {
    this.form = form;
    this.numbers = numbers;
    columns = new ArrayList<>(form.columns);
    basis = start.clone();
    for (int row = 0; row < basis.length; row++) {
      values.add(numbers.of(form.rows.get(row).rightSide()));
      if (basis[row] == ExactStandardForm.NONE) {
        basis[row] = columns.size();
        columns.add(Column.single("a_" + form.rows.get(row).name(), row, 1));
      }
    }
    for (int column = 0; column < columns.size(); column++) {
      costs.add(isArtificial(column) ? numbers.zero() : numbers.of(form.costs.get(column)));
      penalties.add(isArtificial(column) ? numbers.one() : numbers.zero());
    }
    inverse = numbers.identity(basis.length, columns);
  }

  boolean isArtificial(int column) {
    return column >= form.columns.size();
  }

  boolean hasArtificials() {
    return columns.size() > form.columns.size();
  }

  /** Returns whether no variable is negative and every artificial one is zero. */
  boolean isFeasible() {
    for (int position = 0; position < basis.length; position++) {
      int sign = numbers.sign(values.get(position));
      if (sign < 0 || (sign > 0 && isArtificial(basis[position]))) {
        return false;
      }
    }
    return true;
  }

  BitSet basicColumns() {
    BitSet set = new BitSet();
    Arrays.stream(basis).forEach(set::set);
    return set;
  }

  List<T> prices(List<T> objective) {
    return inverse.prices(Arrays.stream(basis).mapToObj(objective::get).toList());
  }

  List<T> reducedCosts(List<T> objective) {
    List<T> reduced = new ArrayList<>(inverse.reducedCosts(objective, prices(objective)));
    Arrays.stream(basis).forEach(column -> reduced.set(column, numbers.zero()));
    return reduced;
  }

  /** Returns a row of the tableau {@code inverse(B) A}. */
  List<T> tableauRow(int position) {
    List<T> negated = inverse.row(position).stream().map(numbers::negate).toList();
    return inverse.reducedCosts(Collections.nCopies(columns.size(), numbers.zero()), negated);
  }

  T valueOf(List<T> objective) {
    T sum = numbers.zero();
    for (int position = 0; position < basis.length; position++) {
      sum =
          numbers.add(sum, numbers.multiply(objective.get(basis[position]), values.get(position)));
    }
    return sum;
  }

  /** The ratio test: returns the position that reaches zero first, or NONE if none ever does. */
  int leavingPosition(List<T> direction, IntPredicate mayLeave) {
    int best = ExactStandardForm.NONE;
    T least = numbers.zero();
    for (int position = 0; position < basis.length; position++) {
      if (numbers.sign(direction.get(position)) > 0 && mayLeave.test(position)) {
        T ratio = numbers.divide(values.get(position), direction.get(position));
        int order = best == ExactStandardForm.NONE ? -1 : numbers.compare(ratio, least);
        if (order < 0 || (order == 0 && basis[position] < basis[best])) {
          best = position;
          least = ratio;
        }
      }
    }
    return best;
  }

  /** Brings a column in at a position, and returns the step length theta. */
  T pivot(int entering, int position, List<T> direction) {
    T theta = numbers.divide(values.get(position), direction.get(position));
    for (int row = 0; row < basis.length; row++) {
      values.set(
          row, numbers.subtract(values.get(row), numbers.multiply(theta, direction.get(row))));
    }
    values.set(position, theta);
    basis[position] = entering;
    inverse.pivot(position, direction);
    return theta;
  }

  /** Puts a column in place of an artificial one, unless it depends on the other basic columns. */
  boolean admit(int column) {
    List<T> direction = inverse.direction(column);
    int best = ExactStandardForm.NONE;
    double largest = -1;
    for (int position = 0; position < basis.length; position++) {
      T entry = direction.get(position);
      if (isArtificial(basis[position]) && numbers.sign(entry) != 0) {
        double size = Math.abs(numbers.show(entry).value());
        if (size > largest) {
          best = position;
          largest = size;
        }
      }
    }
    if (best != ExactStandardForm.NONE) {
      pivot(column, best, direction);
    }
    return best != ExactStandardForm.NONE;
  }

  /** Spreads a vector by position over all columns. */
  List<T> spread(List<T> byPosition) {
    List<T> all = new ArrayList<>(Collections.nCopies(columns.size(), numbers.zero()));
    for (int position = 0; position < basis.length; position++) {
      all.set(basis[position], byPosition.get(position));
    }
    return all;
  }

  Step.Variable variable(int column) {
    return new Step.Variable(column + 1, columns.get(column).name);
  }

  List<Step.Variable> basicVariables() {
    return Arrays.stream(basis).mapToObj(this::variable).toList();
  }
}
