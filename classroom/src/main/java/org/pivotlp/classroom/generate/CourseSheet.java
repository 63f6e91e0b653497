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

  /** At the default size one draw in 25 misses, so that no seed gets this far. */
  private static final int MOST_SHORT_BUDGETS = 30;

  private final StringBuilder problems = new StringBuilder();
  private final StringBuilder answers;
  private final boolean answersApart;

  private CourseSheet(boolean answersApart) {
    this.answersApart = answersApart;
    answers = answersApart ? new StringBuilder() : problems;
  }

  /**
   * Draws the exercises. More sets from one seed and size start with the same ones.
   *
   * @param answersApart whether the answers get a text of their own, or follow each problem
   */
  public static CourseSheet of(int sets, long seed, CourseSize size, boolean answersApart) {
    CourseSheet sheet = new CourseSheet(answersApart);
    CourseGenerator generator = new CourseGenerator(seed, size);
    for (int set = 1; set <= sets; set++) {
      sheet.framed(':', String.format(Locale.ROOT, "::  PivotLP, seed %d : set %2d ::", seed, set));
      for (int number = 1; number <= SET.size(); number++) {
        sheet.framed(
            '-',
            String.format(Locale.ROOT, "PivotLP : cjt. datos %2d, problema PL %d", set, number));
        sheet.exercise(generator, SET.get(number - 1));
      }
    }
    return sheet;
  }

  /** Returns the text with the problems. */
  public String problems() {
    return problems.toString();
  }

  /** Returns the text with the answers, which is the same one unless they were kept apart. */
  public String answers() {
    return answers.toString();
  }

  private void exercise(CourseGenerator generator, Status aim) {
    for (int misses = 0; ; misses++) {
      Model model =
          aim == Status.INFEASIBLE && misses >= MOST_SHORT_BUDGETS
              ? generator.drawContradiction()
              : generator.draw(aim);
      Step.Result result = twoPhaseBland(model);
      if (result.status() == aim && !(aim == Status.OPTIMAL && holdsArtificial(result, model))) {
        problem(model);
        answer(result);
        return;
      }
    }
  }

  /** Dependent rows leave one in the basis, and vb* has no number for it. */
  private static boolean holdsArtificial(Step.Result result, Model model) {
    return result.basis().stream().anyMatch(variable -> variable.number() > model.columnCount());
  }

  private static Step.Result twoPhaseBland(Model model) {
    try {
      return Textbook.explain(model, Settings.of(Method.TWO_PHASE), step -> {});
    } catch (TooLargeException e) {
      throw new IllegalStateException("an exercise is small", e);
    }
  }

  private void problem(Model model) {
    problems.append("c=\n");
    numbers(problems, model.columnCount(), model::cost);
    problems.append("\nA=\n");
    for (int row = 0; row < model.rowCount(); row++) {
      int current = row;
      numbers(problems, model.columnCount(), column -> model.coefficient(current, column));
    }
    problems.append("\nb=\n");
    numbers(problems, model.rowCount(), model::rowUpper);
    problems.append('\n');
  }

  private void answer(Step.Result result) {
    Quantity objective = result.objective();
    if (objective == null) {
      answers.append("The problem is ").append(Text.word(result.status())).append(".\n\n");
      return;
    }
    answers.append("z*=\n ").append(Text.fixed(objective.value(), DECIMALS)).append("\n\nvb*=\n");
    numbers(answers, result.basis().size(), position -> result.basis().get(position).number());
    answers.append('\n');
  }

  private static void numbers(StringBuilder text, int count, IntToDoubleFunction number) {
    for (int index = 0; index < count; index++) {
      text.append(String.format(Locale.ROOT, " %4d", (int) number.applyAsDouble(index)));
    }
    text.append('\n');
  }

  private void framed(char rule, String line) {
    String frame = String.valueOf(rule).repeat(line.length());
    String heading = frame + '\n' + line + '\n' + frame + '\n';
    problems.append(heading);
    if (answersApart) {
      answers.append(heading);
    }
  }
}
