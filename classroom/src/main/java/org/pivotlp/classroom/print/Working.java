package org.pivotlp.classroom.print;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pivotlp.classroom.step.LinearSum;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;

/** The words for pivots, ratios and row operations, which the text and the web page share. */
final class Working {
  static final String ROW_OPERATIONS = "Row operations, in this order:";
  static final String PRICING_OUT = "The last row starts as the costs, and is priced out:";

  /** Ratio tests on a tableau are shown there, so only the primal test needs a table. */
  static final String RATIO_TEST = "Ratio test: xB / d where d > 0";

  private Working() {}

  /** Returns a ratio such as {@code 12 / (3/2) = 8}, with its value marked if it was chosen. */
  static String ratio(Step.Ratio ratio, UnaryOperator<String> mark) {
    String value = ratio.value().toString();
    return (operand(ratio.numerator()) + " / " + operand(ratio.denominator()))
        + (" = " + (ratio.chosen() ? mark.apply(value) : value));
  }

  /** Returns lines such as {@code R3 <- R3 - 2 R2}. */
  static List<String> operations(List<Step.RowOperation> operations, String arrow) {
    return operations.stream().map(operation -> operation(operation, arrow)).toList();
  }

  /** Joins the cells of a pivot's row. A dual pivot chooses first what leaves. */
  static <E> List<E> inOrderOfChoice(
      Step.Pivot pivot, List<E> start, List<E> entering, List<E> leaving, List<E> end) {
    boolean dual = pivot.ratioTest().dual();
    return Stream.of(start, dual ? leaving : entering, dual ? entering : leaving, end)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the name of a tableau's row, counted from 1. */
  static String rowName(int row) {
    return "R" + row;
  }

  private static String operation(Step.RowOperation operation, String arrow) {
    LinearSum sum = new LinearSum();
    if (operation.row() != operation.source()) {
      sum.plus("1", rowName(operation.row()));
    }
    sum.plus(operation.factor().toString(), rowName(operation.source()));
    return rowName(operation.row()) + " " + arrow + " " + sum;
  }

  private static String operand(Quantity number) {
    String text = number.toString();
    return text.contains("/") ? "(" + text + ")" : text;
  }
}
