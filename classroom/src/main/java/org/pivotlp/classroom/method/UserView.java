package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;

/** Translates from the standard form back to the user's own variables, rows and sense. */
final class UserView<T> {
  private final ExactStandardForm form;
  private final Arithmetic<T> numbers;
  private final List<T> shifts;

  UserView(ExactStandardForm form, Arithmetic<T> numbers) {
    this.form = form;
    this.numbers = numbers;
    shifts = form.substitutions.stream().map(each -> numbers.of(each.shift())).toList();
  }

  T objective(T standard) {
    return numbers.add(numbers.of(form.constant), signed(form.sense, standard));
  }

  List<T> direction(List<T> standard) {
    List<T> result = new ArrayList<>();
    for (int column = 0; column < shifts.size(); column++) {
      ExactStandardForm.Substitution substitution = form.substitutions.get(column);
      T value = signed(substitution.sign(), standard.get(column));
      int part = substitution.negativePart();
      result.add(
          part == ExactStandardForm.NONE ? value : numbers.subtract(value, standard.get(part)));
    }
    return result;
  }

  List<T> values(List<T> standard) {
    List<T> result = direction(standard);
    for (int column = 0; column < shifts.size(); column++) {
      result.set(column, numbers.add(shifts.get(column), result.get(column)));
    }
    return result;
  }

  Step.Point point(List<T> standard, boolean feasible) {
    List<Quantity> shown = numbers.showAll(values(standard));
    return new Step.Point(shown.stream().map(Quantity::value).toList(), feasible);
  }

  /** Returns the prices of the user's rows times a sign; a ranged row's two equations add up. */
  List<T> rowPrices(List<T> prices, int sign) {
    List<T> result = new ArrayList<>(Collections.nCopies(form.model.rowCount(), numbers.zero()));
    for (int index = 0; index < prices.size(); index++) {
      ExactStandardForm.Row row = form.rows.get(index);
      if (row.origin() != ExactStandardForm.NONE) {
        T price = signed(sign * row.sign(), prices.get(index));
        result.set(row.origin(), numbers.add(result.get(row.origin()), price));
      }
    }
    return result;
  }

  /** Returns the user's reduced costs, which hold the prices of the upper bounds too. */
  List<T> reducedCosts(List<T> reduced, List<T> prices) {
    List<T> result = new ArrayList<>();
    for (int index = 0; index < shifts.size(); index++) {
      T value = reduced.get(index);
      int[] rows = form.columns.get(index).rows;
      int last = rows.length == 0 ? ExactStandardForm.NONE : rows[rows.length - 1];
      if (last != ExactStandardForm.NONE
          && form.rows.get(last).origin() == ExactStandardForm.NONE) {
        value = numbers.add(value, signed(form.rows.get(last).sign(), prices.get(last)));
      }
      result.add(signed(form.sense * form.substitutions.get(index).sign(), value));
    }
    return result;
  }

  T signed(int sign, T number) {
    return sign < 0 ? numbers.negate(number) : number;
  }
}
