package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.arithmetic.Column;
import org.pivotlp.classroom.arithmetic.Rationals;
import org.pivotlp.classroom.step.Step;

/** Puts the conversion to standard form into words. */
final class StandardFormText {
  /** More rows or columns than this are counted, not written out. */
  private static final int MOST_LISTED = 120;

  private StandardFormText() {}

  static <T> Step.Standardized describe(ExactStandardForm form, Arithmetic<T> numbers) {
    Function<BigFraction, String> text = number -> numbers.show(numbers.of(number)).toString();
    List<String> changes = new ArrayList<>();
    if (form.sense < 0) {
      changes.add("Maximising z is minimising -z.");
    }
    boolean listed = Math.max(form.rows.size(), form.columns.size()) <= MOST_LISTED;
    if (listed) {
      describeVariables(form, text, changes);
      describeRows(form, changes);
    }
    changes.add(
        "The standard form is "
            + form.rows.size()
            + " by "
            + form.columns.size()
            + ", with"
            + " every variable at least 0.");
    return new Step.Standardized(changes, listed ? equations(form, text) : List.of());
  }

  private static void describeVariables(
      ExactStandardForm form, Function<BigFraction, String> text, List<String> changes) {
    for (int column = 0; column < form.substitutions.size(); column++) {
      ExactStandardForm.Substitution substitution = form.substitutions.get(column);
      String name = form.model.columnName(column);
      String part = form.columns.get(column).name;
      if (substitution.negativePart() != ExactStandardForm.NONE) {
        String negative = form.columns.get(substitution.negativePart()).name;
        changes.add(name + " is free: " + name + " = " + part + " - " + negative + ".");
      } else if (!part.equals(name)) {
        String sum = text.apply(substitution.shift()) + (substitution.sign() < 0 ? " - " : " + ");
        changes.add(name + " is measured from its bound: " + name + " = " + sum + part + ".");
      }
    }
  }

  private static void describeRows(ExactStandardForm form, List<String> changes) {
    for (ExactStandardForm.Row row : form.rows) {
      String subject =
          (row.origin() == ExactStandardForm.NONE ? "The upper bound " : "Row ") + row.name();
      if (row.slack() != 0) {
        String kind = row.slack() > 0 ? " gains the slack s_" : " loses the surplus s_";
        changes.add(subject + kind + row.name() + ".");
      }
      if (row.sign() < 0) {
        changes.add(subject + " is negated, since its right side is negative.");
      }
    }
  }

  private static List<String> equations(
      ExactStandardForm form, Function<BigFraction, String> text) {
    StringBuilder objective = new StringBuilder();
    List<StringBuilder> sums = form.rows.stream().map(row -> new StringBuilder()).toList();
    for (int index = 0; index < form.columns.size(); index++) {
      Column column = form.columns.get(index);
      append(objective, form.costs.get(index), column.name, text);
      for (int entry = 0; entry < column.rows.length; entry++) {
        BigFraction value = Rationals.meant(column.values[entry]);
        append(sums.get(column.rows[entry]), value, column.name, text);
      }
    }
    append(objective, form.constant.multiply(form.sense), "", text);
    List<String> lines = new ArrayList<>();
    lines.add("minimise " + (objective.isEmpty() ? "0" : objective));
    for (int index = 0; index < sums.size(); index++) {
      ExactStandardForm.Row row = form.rows.get(index);
      String sum = sums.get(index).isEmpty() ? "0" : sums.get(index).toString();
      lines.add(row.name() + ": " + sum + " = " + text.apply(row.rightSide()));
    }
    return lines;
  }

  private static void append(
      StringBuilder sum, BigFraction factor, String name, Function<BigFraction, String> text) {
    if (factor.signum() == 0) {
      return;
    }
    if (!sum.isEmpty()) {
      sum.append(factor.signum() < 0 ? " - " : " + ");
    } else if (factor.signum() < 0) {
      sum.append('-');
    }
    String size = text.apply(factor.abs());
    sum.append(size.equals("1") && !name.isEmpty() ? name : (size + " " + name).strip());
  }
}
