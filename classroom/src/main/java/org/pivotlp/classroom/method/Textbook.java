package org.pivotlp.classroom.method;

import java.util.function.Consumer;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.arithmetic.ParallelLoop;
import org.pivotlp.classroom.arithmetic.Rationals;
import org.pivotlp.classroom.arithmetic.Reals;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Model;

/** Runs a classroom method on a model. */
public final class Textbook {
  /** The dense inverse of this many rows fills half a gigabyte. */
  private static final int MOST_ROWS = 8000;

  /** Every step costs time and memory per column, whatever its nonzeros. */
  private static final int MOST_COLUMNS = 100_000;

  /** Fractions grow with the rows, and so does the time for each of them. */
  private static final int MOST_EXACT_ROWS = 100;

  /** A larger tableau fits no page. */
  public static final int MOST_TABLEAU_ROWS = 40;

  /** Each interior iterate factorises the whole matrix, in about a second at this size. */
  private static final int MOST_INTERIOR_ROWS = 500;

  /** The shape of a wide exercise, for the methods that are limited to few rows. */
  private static final int COLUMNS_PER_ROW = 5;

  private Textbook() {}

  /** Passes every step to the consumer, and returns the last. */
  public static Step.Result explain(Model model, Settings settings, Consumer<Step> steps)
      throws TooLargeException {
    DualModel dual = settings.ofDual() ? new DualModel(model) : null;
    ExactStandardForm form = new ExactStandardForm(dual == null ? model : dual.model, settings);
    checkSize(form, settings);
    try (ParallelLoop loop = new ParallelLoop(settings.threads())) {
      Reals reals = new Reals(loop);
      Arithmetic<?> numbers = settings.usesFractions() ? new Rationals() : reals;
      VertexEnumeration vertices =
          settings.method() == Method.VERTICES ? new VertexEnumeration(form) : null;
      steps.accept(ModelText.describe(model));
      if (dual != null) {
        steps.accept(dual.describe());
      }
      steps.accept(StandardFormText.describe(form, numbers));
      Step.Result result;
      if (vertices != null) {
        result = vertices.run(settings, steps);
      } else if (settings.method() == Method.INTERIOR) {
        result = new AffineScaling(form, reals, settings, steps).run();
      } else if (settings.method() == Method.DUAL_SIMPLEX) {
        result = new TextbookDualSimplex(form, settings, steps).run();
      } else {
        result = simplex(form, numbers, settings, steps);
      }
      if (dual != null) {
        result = DualModel.interpret(result);
      }
      steps.accept(result);
      return result;
    }
  }

  private static <T> Step.Result simplex(
      ExactStandardForm form, Arithmetic<T> numbers, Settings settings, Consumer<Step> steps) {
    int[] start = settings.startsFromSlacks() ? form.slackBasis() : form.noBasis();
    TextbookSimplex<T> simplex =
        new TextbookSimplex<>(new BasicSolution<>(form, numbers, start), settings, steps);
    return settings.method() == Method.BIG_M ? simplex.bigM() : simplex.twoPhase();
  }

  private static void checkSize(ExactStandardForm form, Settings settings)
      throws TooLargeException {
    int rows =
        switch (settings.method()) {
          case TABLEAU, DUAL_SIMPLEX, VERTICES -> MOST_TABLEAU_ROWS;
          case INTERIOR -> MOST_INTERIOR_ROWS;
          case TWO_PHASE, BIG_M -> settings.exact() ? MOST_EXACT_ROWS : MOST_ROWS;
        };
    int columns = rows == MOST_ROWS ? MOST_COLUMNS : COLUMNS_PER_ROW * rows;
    if (form.rows.size() > rows || form.columns.size() > columns) {
      throw new TooLargeException(
          (settings.ofDual() ? "the dual's" : "the")
              + " standard form is "
              + form.rows.size()
              + " by "
              + form.columns.size()
              + ", and "
              + settings.method().word()
              + (settings.exact() ? " in fractions" : "")
              + " takes at most "
              + rows
              + " by "
              + columns);
    }
  }
}
