package org.pivotlp.classroom.generate;

import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.pivotlp.classroom.method.Method;
import org.pivotlp.classroom.method.Settings;
import org.pivotlp.classroom.method.Textbook;
import org.pivotlp.classroom.method.TooLargeException;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;
import org.pivotlp.model.Status;

/** Sets of exercises in the course's layout, with the answers of two-phase Bland. */
public final class CourseSheet {
  private static final List<Status> SET =
      List.of(Status.OPTIMAL, Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);

  /** As the course prints z*. */
  private static final int DECIMALS = 4;

  private final StringBuilder text = new StringBuilder();

  private CourseSheet() {}

  /** Returns the file's text. More sets from one seed start with the same ones. */
  public static String of(int sets, long seed) {
    CourseSheet sheet = new CourseSheet();
    CourseGenerator generator = new CourseGenerator(seed);
    for (int set = 1; set <= sets; set++) {
      sheet.framed(':', String.format(Locale.ROOT, "::  PivotLP, seed %d : set %2d ::", seed, set));
      for (int number = 1; number <= SET.size(); number++) {
        Status aim = SET.get(number - 1);
        Model model;
        Step.Result result;
        do {
          model = generator.draw(aim);
          result = twoPhaseBland(model);
        } while (result.status() != aim);
        sheet.framed(
            '-',
            String.format(Locale.ROOT, "PivotLP : cjt. datos %2d, problema PL %d", set, number));
        sheet.problem(model);
        sheet.answer(result);
      }
    }
    return sheet.text.toString();
  }

  private static Step.Result twoPhaseBland(Model model) {
    try {
      return Textbook.explain(model, Settings.of(Method.TWO_PHASE), step -> {});
    } catch (TooLargeException e) {
      throw new IllegalStateException("an exercise has only ten rows", e);
    }
  }

  private void problem(Model model) {
    text.append("c=\n");
    numbers(model.columnCount(), model::cost);
    text.append("\nA=\n");
    for (int row = 0; row < model.rowCount(); row++) {
      int current = row;
      numbers(model.columnCount(), column -> model.coefficient(current, column));
    }
    text.append("\nb=\n");
    numbers(model.rowCount(), model::rowUpper);
    text.append('\n');
  }

  private void answer(Step.Result result) {
    Quantity objective = result.objective();
    if (objective == null) {
      text.append("The problem is ").append(Text.word(result.status())).append(".\n\n");
      return;
    }
    text.append("z*=\n ").append(Text.fixed(objective.value(), DECIMALS)).append("\n\nvb*=\n");
    numbers(result.basis().size(), position -> result.basis().get(position).number());
    text.append('\n');
  }

  private void numbers(int count, IntToDoubleFunction number) {
    for (int index = 0; index < count; index++) {
      text.append(String.format(Locale.ROOT, " %4d", (int) number.applyAsDouble(index)));
    }
    text.append('\n');
  }

  private void framed(char rule, String line) {
    String frame = String.valueOf(rule).repeat(line.length());
    text.append(frame).append('\n').append(line).append('\n').append(frame).append('\n');
  }
}
