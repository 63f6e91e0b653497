package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlp.classroom.arithmetic.Rationals;
import org.pivotlp.classroom.step.LinearSum;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/** Writes a model as an exercise states it, in its own names, sense and inequalities. */
final class ModelText {
  private ModelText() {}

  static Step.Stated describe(Model model) {
    if (!fits(model)) {
      String size =
          Text.count(model.rowCount(), "row")
              + " and "
              + Text.count(model.columnCount(), "variable");
      return new Step.Stated(
          model, List.of(), List.of("It is too large to write out: " + size + "."));
    }
    List<String> lines = new ArrayList<>(List.of(objective(model), "subject to"));
    Stream.concat(rows(model).stream(), bounds(model).stream())
        .forEach(line -> lines.add("  " + line));
    List<String> remarks = new ArrayList<>();
    remarkRelaxed(model, "integer", column -> model.kind(column).isInteger(), remarks);
    remarkRelaxed(model, "semi-continuous", column -> model.kind(column).isSemi(), remarks);
    return new Step.Stated(model, lines, remarks);
  }

  static boolean fits(Model model) {
    return Math.max(model.rowCount(), model.columnCount()) <= StandardFormText.MOST_LISTED;
  }

  /** Returns a subject between its limits, such as {@code x >= 0} or {@code 1 <= x + y <= 2}. */
  static String limited(String subject, double lower, double upper) {
    if (lower == upper) {
      return subject + " = " + Rationals.typed(upper);
    }
    if (Double.isInfinite(upper)) {
      return subject + (Double.isFinite(lower) ? " >= " + Rationals.typed(lower) : " free");
    }
    String left = Double.isFinite(lower) ? Rationals.typed(lower) + " <= " : "";
    return left + subject + " <= " + Rationals.typed(upper);
  }

  private static String objective(Model model) {
    LinearSum sum = new LinearSum();
    for (int column = 0; column < model.columnCount(); column++) {
      sum.plus(Rationals.typed(model.cost(column)), model.columnName(column));
    }
    sum.plus(Rationals.typed(model.objectiveConstant()), "");
    String name = model.objectiveName();
    return (model.sense() == Sense.MAXIMIZE ? "maximise " : "minimise ")
        + (name.isEmpty() || name.equals("z") ? "" : name + ": ")
        + ("z = " + sum);
  }

  private static List<String> rows(Model model) {
    List<LinearSum> sums = Stream.generate(LinearSum::new).limit(model.rowCount()).toList();
    for (int column = 0; column < model.columnCount(); column++) {
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        sums.get(model.entryRow(entry))
            .plus(Rationals.typed(model.entryValue(entry)), model.columnName(column));
      }
    }
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < sums.size(); row++) {
      String relation = limited(sums.get(row).toString(), model.rowLower(row), model.rowUpper(row));
      lines.add(model.rowName(row) + ": " + relation);
    }
    return lines;
  }

  /** Variables with the same bounds share a line. */
  private static List<String> bounds(Model model) {
    Map<List<Double>, List<String>> groups = new LinkedHashMap<>();
    for (int column = 0; column < model.columnCount(); column++) {
      List<Double> limits = List.of(model.columnLower(column), model.columnUpper(column));
      groups.computeIfAbsent(limits, any -> new ArrayList<>()).add(model.columnName(column));
    }
    List<String> lines = new ArrayList<>();
    groups.forEach(
        (limits, names) -> {
          // "0 <= x, y <= 1" would read as one bound each.
          boolean twoSided = limits.stream().allMatch(Double::isFinite);
          (twoSided ? names : List.of(String.join(", ", names)))
              .forEach(subject -> lines.add(limited(subject, limits.get(0), limits.get(1))));
        });
    return lines;
  }

  private static void remarkRelaxed(
      Model model, String kind, IntPredicate isOfKind, List<String> remarks) {
    List<String> names =
        IntStream.range(0, model.columnCount())
            .filter(isOfKind)
            .mapToObj(model::columnName)
            .toList();
    if (!names.isEmpty()) {
      remarks.add(
          "Declared " + kind + ", but taken as continuous: " + String.join(", ", names) + ".");
    }
  }
}
