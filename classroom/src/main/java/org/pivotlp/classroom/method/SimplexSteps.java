package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;

/** Turns the state of the simplex method into steps. */
final class SimplexSteps<T> {
  /** A table with more cells than this fills screens that nobody reads. */
  private static final long MOST_CELLS = 20_000;

  private final BasicSolution<T> at;
  private final Arithmetic<T> numbers;
  private final UserView<T> view;
  private final Settings settings;
  private final Consumer<Step> steps;

  SimplexSteps(BasicSolution<T> at, Settings settings, Consumer<Step> steps) {
    this.at = at;
    this.numbers = at.numbers;
    this.view = new UserView<>(at.form, numbers);
    this.settings = settings;
    this.steps = steps;
    if (settings.verbosity() >= Settings.VECTOR_VERBOSITY && !tablesFit()) {
      note("The vectors and the inverse are too large to show.");
    }
  }

  void note(String text) {
    steps.accept(new Step.Note(text));
  }

  void phase(Objective<T> objective, String goal) {
    steps.accept(
        new Step.Phase(objective.phase(), goal, at.basicVariables(), value(objective), point()));
  }

  void pivoted(
      int number, Objective<T> objective, Quantity reducedCost, int position, int leaving) {
    steps.accept(
        new Step.Pivot(
            number,
            objective.phase(),
            at.variable(at.basis[position]),
            reducedCost,
            position + 1,
            at.variable(leaving),
            numbers.show(at.values.get(position)),
            value(objective),
            point()));
  }

  /** Shows what a pivot was chosen from. The column and the position may be NONE. */
  void tables(Objective<T> objective, Objective<T> reduced, int entering, int position) {
    if (settings.method() == Method.TABLEAU) {
      tableau(objective, reduced, entering, position);
    }
    if (settings.verbosity() >= Settings.VECTOR_VERBOSITY && tablesFit()) {
      List<List<Quantity>> costs = List.of(costRow(reduced, at.form.columns.size()));
      table("Reduced costs", names(at.form.columns.size()), List.of("r"), costs);
      table("Prices", rowNames(), List.of("y"), List.of(prices(objective)));
      List<List<Quantity>> vectors = new ArrayList<>(List.of(numbers.showAll(at.values)));
      if (entering != ExactStandardForm.NONE) {
        vectors.add(numbers.showAll(at.inverse.direction(entering)));
      }
      table(
          "Basic variables", basicNames(), List.of("xB", "d").subList(0, vectors.size()), vectors);
      if (settings.verbosity() >= Settings.INVERSE_VERBOSITY) {
        List<List<Quantity>> rows =
            IntStream.range(0, at.basis.length)
                .mapToObj(row -> numbers.showAll(at.inverse.row(row)))
                .toList();
        table("Inverse of the basis", rowNames(), basicNames(), rows);
      }
    }
  }

  private void tableau(Objective<T> objective, Objective<T> reduced, int entering, int position) {
    int width = objective.phase() == 1 ? at.columns.size() : at.form.columns.size();
    List<List<Quantity>> cells = new ArrayList<>();
    for (int row = 0; row < at.basis.length; row++) {
      List<Quantity> line = numbers.showAll(at.tableauRow(row).subList(0, width));
      cells.add(with(line, numbers.show(at.values.get(row))));
    }
    // The corner holds minus what is minimised, so that the last row pivots like any other.
    T corner = at.valueOf(objective.costs());
    String label = "-w";
    if (objective.phase() == 2) {
      corner = view.signed(at.form.sense, view.objective(corner));
      label = at.form.sense < 0 ? "z" : "-z";
    }
    cells.add(with(costRow(reduced, width), numbers.show(numbers.negate(corner))));
    int marked = position == ExactStandardForm.NONE ? position : entering;
    steps.accept(
        new Step.Table(
            "Tableau",
            with(names(width), "b"),
            with(basicNames(), label),
            cells,
            position,
            marked));
  }

  private List<Quantity> prices(Objective<T> objective) {
    List<T> penalties = objective.penalties();
    Objective<T> prices =
        new Objective<>(
            objective.phase(),
            at.prices(objective.costs()),
            penalties == null ? null : at.prices(penalties));
    return costRow(prices, at.basis.length);
  }

  private Quantity value(Objective<T> objective) {
    T plain = at.valueOf(objective.costs());
    List<T> penalties = objective.penalties();
    T multiple = penalties == null ? numbers.zero() : at.valueOf(penalties);
    return objective.phase() == 1
        ? numbers.show(plain)
        : Objective.show(numbers, view.objective(plain), view.signed(at.form.sense, multiple));
  }

  private Step.Point point() {
    return view.point(at.spread(at.values), at.isFeasible());
  }

  private boolean tablesFit() {
    return (long) at.basis.length * at.form.columns.size() <= MOST_CELLS;
  }

  private void table(
      String title, List<String> columns, List<String> rows, List<List<Quantity>> cells) {
    steps.accept(new Step.Table(title, columns, rows, cells, -1, -1));
  }

  private List<Quantity> costRow(Objective<T> objective, int width) {
    return IntStream.range(0, width).mapToObj(column -> objective.show(numbers, column)).toList();
  }

  private List<String> names(int width) {
    return at.columns.stream().limit(width).map(column -> column.name).toList();
  }

  private List<String> basicNames() {
    return at.basicVariables().stream().map(Step.Variable::name).toList();
  }

  private List<String> rowNames() {
    return at.form.rows.stream().map(ExactStandardForm.Row::name).toList();
  }

  private static <E> List<E> with(List<E> list, E last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
