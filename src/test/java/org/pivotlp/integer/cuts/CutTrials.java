package org.pivotlp.integer.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.integer.SmallPrograms.searchOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.integer.SmallPrograms.Family;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.Implication;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.integer.search.Search;
import org.pivotlp.model.Model;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

/** Checks a family of cuts against every whole point of small models. */
final class CutTrials {
  private CutTrials() {}

  /**
   * Returns how many cuts the family made in three rounds on each of some models; all are valid.
   */
  static int countValidCuts(BiFunction<CutPoint, Search, Separator> family, Family... families) {
    Random random = new Random(3);
    int count = 0;
    for (int trial = 0; trial < 150; trial++) {
      Model model = SmallPrograms.random(random, families[trial % families.length]);
      Search search = searchOf(model);
      List<Model> slices = null;
      for (int round = 0;
          round < 3 && search != null && search.solve() == Termination.OPTIMAL;
          round++) {
        List<Row> cuts = cutsOf(family, search);
        for (Row cut : cuts) {
          slices = slices != null ? slices : SmallPrograms.slices(model);
          assertThat(cut.activity(search.relaxation.values)).isGreaterThan(cut.upper);
          for (Model slice : slices) {
            assertThat(greatestActivity(cut, slice))
                .as("trial %s", trial)
                .isLessThanOrEqualTo(cut.upper + 1e-8 * cut.norm());
          }
        }
        count += cuts.size();
        search.relaxation.replaceCuts(cut -> true, cuts);
      }
    }
    return count;
  }

  /** Returns the cuts at a model's root, each as its coefficients and last its side. */
  static List<double[]> denseCuts(BiFunction<CutPoint, Search, Separator> family, Model model) {
    return cutsOf(family, searchOf(model)).stream()
        .map(
            cut -> {
              double[] numbers = new double[model.columnCount() + 1];
              double largest = Arrays.stream(cut.value).map(Math::abs).max().orElseThrow();
              for (int k = 0; k < cut.index.length; k++) {
                numbers[cut.index[k]] = cut.value[k] / largest;
              }
              numbers[model.columnCount()] = cut.upper / largest;
              return numbers;
            })
        .toList();
  }

  static void assertHasCut(List<double[]> cuts, double... expected) {
    assertThat(cuts).anySatisfy(cut -> assertThat(cut).containsExactly(expected, within(1e-7)));
  }

  /** Probes each binary column, without using what that shows for the domain. */
  static List<Implication> implicationsOf(Search search) {
    Domain domain = search.domain;
    List<Implication> implications = new ArrayList<>();
    for (int column : search.problem.integerColumns) {
      for (int step = 0; step < 2 && domain.isBinary(column); step++) {
        int mark = domain.mark();
        double value = domain.lower[column] + step;
        domain.fix(column, value);
        boolean possible = domain.propagate();
        for (int place = mark + 1; possible && place < domain.mark(); place++) {
          int other = domain.columnChangedAt(place);
          implications.add(new Implication(column, value, other, true, domain.upper[other]));
          implications.add(new Implication(column, value, other, false, domain.lower[other]));
        }
        domain.undo(mark);
      }
    }
    implications.removeIf(
        each -> each.bound() == (each.isUpper() ? domain.upper : domain.lower)[each.column()]);
    return implications;
  }

  private static List<Row> cutsOf(BiFunction<CutPoint, Search, Separator> family, Search search) {
    VariableBounds bounds =
        new VariableBounds(search.problem, search.domain, implicationsOf(search));
    List<Row> cuts = new ArrayList<>();
    family
        .apply(
            new CutPoint(
                search.relaxation.problem, search.domain, bounds, search.relaxation.values),
            search)
        .separate(cuts::add);
    return cuts;
  }

  private static double greatestActivity(Row cut, Model slice) {
    double[] lower =
        IntStream.range(0, slice.columnCount()).mapToDouble(slice::columnLower).toArray();
    if (Arrays.stream(cut.index).allMatch(column -> lower[column] == slice.columnUpper(column))
        && cut.activity(lower) <= cut.upper) {
      return cut.activity(lower);
    }
    Program program = Program.of(slice);
    double[] cost = new double[program.columnCount];
    for (int k = 0; k < cut.index.length; k++) {
      cost[cut.index[k]] = -cut.value[k];
    }
    Outcome outcome =
        SmallPrograms.relax(new Program(program.matrix, cost, program.lower, program.upper, 0));
    return outcome.termination == Termination.INFEASIBLE ? -INF : cut.activity(outcome.values);
  }
}
