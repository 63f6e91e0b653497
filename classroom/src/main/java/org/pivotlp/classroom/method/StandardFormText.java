package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.arithmetic.Column;
import org.pivotlp.classroom.arithmetic.Rationals;
import org.pivotlp.classroom.step.LinearSum;
import org.pivotlp.classroom.step.Step;

/** Puts the conversion to standard form into words. */
final class StandardFormText {
  /** More rows or columns than this are counted, not written out. */
  static final int MOST_LISTED = 120;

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
        LinearSum sum =
            new LinearSum()
                .plus(text.apply(substitution.shift()), "")
                .plus(Integer.toString(substitution.sign()), part);
        changes.add(name + " is measured from its bound: " + name + " = " + sum + ".");
      }
    }
  }

  private static void describeRows(ExactStandardForm form, List<String> changes) {
    for (String name : form.splitEquations) {
      changes.add("Row " + name + " is an equation without a slack, and becomes two inequalities.");
    }
    String reason =
        form.slackInEveryRow
            ? "so that its surplus can start in the basis"
            : "since its right side is negative";
    for (ExactStandardForm.Row row : form.rows) {
      String subject =
          (row.origin() == ExactStandardForm.NONE ? "The upper bound " : "Row ") + row.name();
      if (row.slack() != 0) {
        String kind = row.slack() > 0 ? " gains the slack s_" : " loses the surplus s_";
        changes.add(subject + kind + row.name() + ".");
      }
      if (row.sign() < 0) {
        changes.add(subject + " is negated, " + reason + ".");
      }
    }
  }

  private static List<String> equations(
      ExactStandardForm form, Function<BigFraction, String> text) {
    LinearSum objective = new LinearSum();
    List<LinearSum> sums = form.rows.stream().map(row -> new LinearSum()).toList();
    for (int index = 0; index < form.columns.size(); index++) {
      Column column = form.columns.get(index);
      objective.plus(text.apply(form.costs.get(index)), column.name);
      for (int entry = 0; entry < column.rows.length; entry++) {
        BigFraction value = Rationals.meant(column.values[entry]);
        sums.get(column.rows[entry]).plus(text.apply(value), column.name);
      }
    }
    objective.plus(text.apply(form.constant.multiply(form.sense)), "");
    List<String> lines = new ArrayList<>();
    lines.add("minimise " + objective);
    for (int index = 0; index < sums.size(); index++) {
      ExactStandardForm.Row row = form.rows.get(index);
      lines.add(row.name() + ": " + sums.get(index) + " = " + text.apply(row.rightSide()));
    }
    return lines;
  }
}
