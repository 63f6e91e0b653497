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

  /** A sentence names this many rows or columns, and counts the rest. */
  private static final int MOST_NAMED = 12;

  private final BasicSolution<T> at;
  private final Arithmetic<T> numbers;
  private final UserView<T> view;
  private final PivotWorking<T> working;
  private final Settings settings;
  private final Consumer<Step> steps;

  /** Whether the next tableau is the first of its phase. */
  private boolean phaseBegins;

  SimplexSteps(BasicSolution<T> at, Settings settings, Consumer<Step> steps) {
    this.at = at;
    this.numbers = at.numbers;
    this.view = new UserView<>(at.form, numbers);
    this.working = new PivotWorking<>(at);
    this.settings = settings;
    this.steps = steps;
    if (!ratiosFit()) {
      note("The ratio tests are too long to show.");
    }
    if (settings.verbosity() >= Settings.VECTOR_VERBOSITY && !tablesFit()) {
      note("The vectors and the inverse are too large to show.");
    }
  }

  /** Returns names for use in a sentence. */
  static String listed(List<String> names) {
    int rest = names.size() - MOST_NAMED;
    return rest > 0
        ? String.join(", ", names.subList(0, MOST_NAMED)) + " and " + rest + " more"
        : String.join(", ", names);
  }

  /** Reports a remark, unless it is empty. */
  void note(String text) {
    if (!text.isEmpty()) {
      steps.accept(new Step.Note(text));
    }
  }

  void phase(Objective<T> objective, String title, String goal, boolean dual) {
    phaseBegins = true;
    steps.accept(
        new Step.Phase(
            objective.phase(), title, goal, dual, at.basicVariables(), value(objective), point()));
  }

  /** Reports a pivot, with what is read off before and after the change of basis. */
  void pivot(int number, PivotChoice<T> choice, List<T> direction, Runnable changeBasis) {
    tables(choice);
    int position = choice.position();
    Step.Variable leaving = at.variable(at.basis[position]);
    Step.RatioTest ratioTest = ratiosFit() ? working.ratioTest(choice) : Step.RatioTest.NONE;
    changeBasis.run();
    steps.accept(
        new Step.Pivot(
            number,
            choice.objective().phase(),
            at.variable(choice.entering()),
            choice.reduced().show(numbers, choice.entering()),
            position + 1,
            leaving,
            numbers.show(at.values.get(position)),
            value(choice.objective()),
            point(),
            ratioTest,
            settings.showsTableaus() ? working.rowOperations(choice, direction) : List.of()));
  }

  /** Shows what a pivot was chosen from, or why there is none. */
  void tables(PivotChoice<T> choice) {
    if (settings.showsTableaus()) {
      tableau(choice);
    }
    Objective<T> objective = choice.objective();
    Objective<T> reduced = choice.reduced();
    int entering = choice.entering();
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

  private void tableau(PivotChoice<T> choice) {
    Objective<T> objective = choice.objective();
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
    cells.add(with(costRow(choice.reduced(), width), numbers.show(numbers.negate(corner))));
    steps.accept(
        new Step.Tableau(
            IntStream.range(0, width).mapToObj(at::variable).toList(),
            at.basicVariables(),
            label,
            cells,
            phaseBegins ? working.pricingOut(objective) : List.of(),
            working.ratioTest(choice),
            choice.isComplete() ? choice.position() : -1,
            choice.isComplete() ? choice.entering() : -1));
    phaseBegins = false;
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

  private boolean ratiosFit() {
    return at.basis.length <= Textbook.MOST_TABLEAU_ROWS;
  }

  private boolean tablesFit() {
    return (long) at.basis.length * at.form.columns.size() <= MOST_CELLS;
  }

  private void table(
      String title, List<String> columns, List<String> rows, List<List<Quantity>> cells) {
    steps.accept(new Step.Table(title, columns, rows, cells));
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
