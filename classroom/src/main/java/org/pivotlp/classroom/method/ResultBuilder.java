package org.pivotlp.classroom.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pivotlp.classroom.arithmetic.Arithmetic;
import org.pivotlp.classroom.arithmetic.Rationals;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;

/**
 * Reads the result off the last basis. A floating-point result must pass the {@link ResultCheck}.
 */
final class ResultBuilder<T> {
  private final BasicSolution<T> at;
  private final Arithmetic<T> numbers;
  private final Model model;
  private final UserView<T> view;
  private final List<String> remarks = new ArrayList<>();

  ResultBuilder(BasicSolution<T> at) {
    this.at = at;
    numbers = at.numbers;
    model = at.form.model;
    view = new UserView<>(at.form, numbers);
  }

  static Step.Result withoutAnswer(Status status, String reason) {
    List<Step.Named> none = List.of();
    return new Step.Result(
        status, List.of(reason), null, List.of(), List.of(), none, none, none, none);
  }

  static Step.Result atLimit(Settings settings) {
    return withoutAnswer(
        Status.ITERATION_LIMIT,
        "The iteration limit of " + settings.iterationLimit() + " came first.");
  }

  static Step.Result spoiled(String fault) {
    return withoutAnswer(
        Status.NUMERICAL_FAILURE,
        "Rounding spoiled the result: " + fault + ". Use fractions (--exact), or 'pivotlp solve'.");
  }

  void remark(String text) {
    remarks.add(text);
  }

  Step.Result optimal() {
    List<T> prices = at.prices(at.costs);
    List<T> reduced = at.reducedCosts(at.costs);
    List<T> values = view.values(at.spread(at.values));
    List<T> shadowPrices = view.rowPrices(prices, at.form.sense);
    Quantity objective = numbers.show(view.objective(at.valueOf(at.costs)));
    Optional<String> fault =
        audit(
            Status.OPTIMAL,
            claim ->
                claim
                    .objective(objective.value())
                    .values(plain(values))
                    .duals(plain(shadowPrices)));
    if (fault.isPresent()) {
      return spoiled(fault.get());
    }
    List<Step.Variable> basis = at.basicVariables();
    List<Quantity> basicValues = numbers.showAll(at.values);
    long zeros =
        IntStream.range(0, at.basis.length)
            .filter(row -> !at.isArtificial(at.basis[row]) && numbers.sign(at.values.get(row)) == 0)
            .count();
    // An equation that was split always leaves one of its two slacks basic at zero.
    boolean degenerate = zeros > at.form.splitEquations.size();
    // This pivots on, so it comes after everything that reads the basis.
    remark(
        new OptimalFace<>(at, reduced).isOnePoint()
            ? "The optimum is unique."
            : "There are several optima: z stays the same along an edge from this one.");
    if (degenerate) {
      remark("The basis is degenerate: a basic variable is 0, so other shadow prices may fit too.");
    }
    return new Step.Result(
        Status.OPTIMAL,
        remarks,
        objective,
        basis,
        basicValues,
        named(values, model::columnName),
        named(view.reducedCosts(reduced, prices), model::columnName),
        named(shadowPrices, model::rowName),
        List.of());
  }

  Step.Result infeasible() {
    List<T> multipliers = view.rowPrices(at.prices(at.penalties), 1);
    Quantity least = numbers.show(at.valueOf(at.penalties));
    remark(verdict("infeasible") + "the sum of the artificials cannot fall below " + least + ".");
    return audit(Status.INFEASIBLE, claim -> claim.farkasProof(plain(multipliers)))
        .map(ResultBuilder::spoiled)
        .orElseGet(() -> withoutOptimum(Status.INFEASIBLE, List.of(), List.of()));
  }

  /** Ends the dual simplex method, which is exact, at a row that no pivot can mend. */
  Step.Result infeasibleRow(int position) {
    remark(
        verdict("infeasible")
            + (at.columns.get(at.basis[position]).name
                + " is "
                + numbers.show(at.values.get(position)))
            + " and its row has no negative entry, so no variable can raise it to 0.");
    return withoutOptimum(Status.INFEASIBLE, List.of(), List.of());
  }

  Step.Result unbounded(int entering) {
    List<T> edge = at.spread(at.inverse.direction(entering).stream().map(numbers::negate).toList());
    edge.set(entering, numbers.one());
    List<T> ray = view.direction(edge);
    List<T> values = view.values(at.spread(at.values));
    remark(
        verdict("unbounded")
            + "no basic variable stops "
            + at.columns.get(entering).name
            + ", and z improves without end from the point along the ray.");
    return audit(Status.UNBOUNDED, claim -> claim.values(plain(values)).ray(plain(ray)))
        .map(ResultBuilder::spoiled)
        .orElseGet(() -> withoutOptimum(Status.UNBOUNDED, values, ray));
  }

  private String verdict(String adjective) {
    return "The " + at.form.subject + " is " + adjective + ": ";
  }

  private Step.Result withoutOptimum(Status status, List<T> values, List<T> ray) {
    return new Step.Result(
        status,
        remarks,
        null,
        at.basicVariables(),
        numbers.showAll(at.values),
        named(values, model::columnName),
        List.of(),
        List.of(),
        named(ray, model::columnName));
  }

  private Optional<String> audit(Status status, UnaryOperator<SolutionBuilder> evidence) {
    return numbers instanceof Rationals
        ? Optional.empty()
        : ResultCheck.findFault(evidence.apply(Solution.builder(model, status)).build());
  }

  private double[] plain(List<T> vector) {
    return numbers.showAll(vector).stream().mapToDouble(Quantity::value).toArray();
  }

  private List<Step.Named> named(List<T> vector, IntFunction<String> names) {
    return IntStream.range(0, vector.size())
        .mapToObj(index -> new Step.Named(names.apply(index), numbers.show(vector.get(index))))
        .toList();
  }
}
