package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.step.Step;

/** The working that a student writes down for a pivot: its ratios and its row operations. */
final class PivotWorking<T> {
  private final BasicSolution<T> at;
  private final Arithmetic<T> numbers;

  PivotWorking(BasicSolution<T> at) {
    this.at = at;
    numbers = at.numbers;
  }

  /** Returns the test behind a choice, before the basis changes. */
  Step.RatioTest ratioTest(PivotChoice<T> choice) {
    return switch (choice.test()) {
      case NONE -> Step.RatioTest.NONE;
      case PRIMAL -> new Step.RatioTest(false, primalRatios(choice));
      case DUAL -> new Step.RatioTest(true, dualRatios(choice));
    };
  }

  /** Returns the Gauss-Jordan step that turns the entering column into a unit column. */
  List<Step.RowOperation> rowOperations(PivotChoice<T> choice, List<T> direction) {
    int position = choice.position();
    List<Step.RowOperation> operations = new ArrayList<>();
    if (numbers.compare(direction.get(position), numbers.one()) != 0) {
      T factor = numbers.divide(numbers.one(), direction.get(position));
      operations.add(new Step.RowOperation(position + 1, numbers.show(factor), position + 1));
    }
    for (int row = 0; row < direction.size(); row++) {
      if (row != position) {
        subtract(operations, row, direction.get(row), position);
      }
    }
    subtract(
        operations, direction.size(), choice.reduced().costs().get(choice.entering()), position);
    return operations;
  }

  /** Returns what makes a last row of plain costs zero in the basic columns. */
  List<Step.RowOperation> pricingOut(Objective<T> objective) {
    List<Step.RowOperation> operations = new ArrayList<>();
    for (int position = 0; position < at.basis.length; position++) {
      subtract(operations, at.basis.length, objective.costs().get(at.basis[position]), position);
    }
    return operations;
  }

  private void subtract(List<Step.RowOperation> operations, int row, T multiple, int source) {
    if (numbers.sign(multiple) != 0) {
      operations.add(
          new Step.RowOperation(row + 1, numbers.show(numbers.negate(multiple)), source + 1));
    }
  }

  private List<Step.Ratio> primalRatios(PivotChoice<T> choice) {
    List<T> direction = at.inverse.direction(choice.entering());
    List<Step.Ratio> ratios = new ArrayList<>();
    for (int row = 0; row < direction.size(); row++) {
      if (numbers.sign(direction.get(row)) > 0) {
        ratios.add(
            ratio(at.basis[row], at.values.get(row), direction.get(row), row == choice.position()));
      }
    }
    return ratios;
  }

  private List<Step.Ratio> dualRatios(PivotChoice<T> choice) {
    List<T> row = at.tableauRow(choice.position());
    List<Step.Ratio> ratios = new ArrayList<>();
    for (int column = 0; column < row.size(); column++) {
      if (numbers.sign(row.get(column)) < 0) {
        T cost = choice.reduced().costs().get(column);
        ratios.add(
            ratio(column, cost, numbers.negate(row.get(column)), column == choice.entering()));
      }
    }
    return ratios;
  }

  private Step.Ratio ratio(int column, T numerator, T denominator, boolean chosen) {
    return new Step.Ratio(
        at.variable(column),
        numbers.show(numerator),
        numbers.show(denominator),
        numbers.show(numbers.divide(numerator, denominator)),
        chosen);
  }
}
