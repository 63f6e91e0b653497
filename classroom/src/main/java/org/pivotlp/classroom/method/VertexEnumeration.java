package org.pivotlp.classroom.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlp.classroom.arithmetic.Rationals;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Status;

/** Tries every choice of basic columns. */
final class VertexEnumeration {
  /** About as many lines as anybody would scroll through. */
  private static final int MOST_CHOICES = 10_000;

  private final ExactStandardForm form;
  private final Rationals numbers = new Rationals();

  /** The size of a basis: the number of rows, less the redundant ones. */
  private final int rank;

  VertexEnumeration(ExactStandardForm form) throws TooLargeException {
    this.form = form;
    BasicSolution<BigFraction> widest = artificialBasis();
    int count = 0;
    for (int column = 0; column < form.columns.size(); column++) {
      count += widest.admit(column) ? 1 : 0;
    }
    rank = count;
    double choices = 1;
    for (int index = 0; index < rank; index++) {
      choices = choices * (form.columns.size() - index) / (index + 1);
    }
    if (choices > MOST_CHOICES) {
      throw new TooLargeException(
          "there are "
              + Quantity.of(choices)
              + " choices of a basis, and vertices lists at most "
              + MOST_CHOICES);
    }
  }

  Step.Result run(Settings settings, Consumer<Step> steps) {
    if (rank < form.rows.size()) {
      steps.accept(
          new Step.Note("The rows are dependent, so the size of a basis is " + rank + "."));
    }
    UserView<BigFraction> view = new UserView<>(form, numbers);
    BasicSolution<BigFraction> best = null;
    int[] choice = IntStream.range(0, rank).toArray();
    int number = 0;
    do {
      if (++number > settings.iterationLimit()) {
        return ResultBuilder.atLimit(settings);
      }
      BasicSolution<BigFraction> at = artificialBasis();
      List<Step.Variable> chosen = Arrays.stream(choice).mapToObj(at::variable).toList();
      if (Arrays.stream(choice).allMatch(at::admit)) {
        BigFraction cost = at.valueOf(at.costs);
        Step.Point point = view.point(at.spread(at.values), at.isFeasible());
        steps.accept(new Step.Vertex(number, chosen, numbers.show(view.objective(cost)), point));
        if (at.isFeasible()
            && (best == null || numbers.compare(cost, best.valueOf(at.costs)) < 0)) {
          best = at;
        }
      } else {
        steps.accept(new Step.Vertex(number, chosen, null, null));
      }
    } while (advance(choice));
    if (best == null) {
      return ResultBuilder.withoutAnswer(
          Status.INFEASIBLE, "The " + form.subject + " is infeasible: no basis is feasible.");
    }
    // The best vertex is optimal unless a ray improves on it, which its reduced costs tell.
    return new TextbookSimplex<>(best, Settings.of(Method.TWO_PHASE), unseen -> {}).phaseTwo();
  }

  /** Moves to the next choice in dictionary order; false after the last. */
  private boolean advance(int[] choice) {
    int index = rank - 1;
    while (index >= 0 && choice[index] == form.columns.size() - rank + index) {
      index--;
    }
    if (index < 0) {
      return false;
    }
    choice[index]++;
    for (int later = index + 1; later < rank; later++) {
      choice[later] = choice[later - 1] + 1;
    }
    return true;
  }

  private BasicSolution<BigFraction> artificialBasis() {
    return new BasicSolution<>(form, numbers, form.noBasis());
  }
}
