package org.pivotlp.classroom.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.classroom.method.Lesson.exact;
import static org.pivotlp.classroom.method.Lesson.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;

/** The working that is shown must be right when a student follows it. */
class PivotWorkingTest {
  @ParameterizedTest
  @EnumSource(names = {"TABLEAU", "DUAL_SIMPLEX"})
  void theRowOperationsLeadToTheNextTableau(Method method) throws Exception {
    Random random = new Random(13);
    int followed = 0;
    for (int trial = 0; trial < 300; trial++) {
      List<List<BigFraction>> rows = List.of();
      boolean pivoted = false;
      for (Step step : run(SmallModels.draw(random, 4, 5), Settings.of(method)).steps()) {
        if (step instanceof Step.Tableau tableau) {
          if (pivoted) {
            assertThat(cells(tableau)).as("trial %d", trial).isEqualTo(rows);
            followed++;
          }
          rows = cells(tableau);
          pivoted = false;
        } else if (step instanceof Step.Pivot pivot) {
          apply(pivot.rowOperations(), rows);
          pivoted = true;
        } else if (step instanceof Step.Phase) {
          pivoted = false;
        }
      }
    }
    assertThat(followed).isGreaterThan(200);
  }

  @Test
  void theFirstTableauOfAPhaseIsPricedOut() throws Exception {
    assertThat(run("mixed-rows.lp", Method.TABLEAU).all(Step.Tableau.class))
        .map(
            tableau ->
                tableau.pricingOut().stream()
                    .map(each -> each.row() + ":" + each.factor() + "*" + each.source())
                    .toList()
                    .toString())
        .containsExactly("[4:-1*1, 4:-1*2]", "[]", "[]", "[4:-4*1, 4:-1*2]", "[]");
  }

  @ParameterizedTest
  @EnumSource(names = {"TWO_PHASE", "BIG_M", "TABLEAU", "DUAL_SIMPLEX"})
  void theChosenRatioIsTheLeastAndNamesThePivot(Method method) throws Exception {
    Random random = new Random(14);
    int contested = 0;
    for (int trial = 0; trial < 200; trial++) {
      Lesson lesson = run(SmallModels.draw(random, 4, 5), exact(method, false, trial % 2 == 0));
      for (Step.Pivot pivot : lesson.all(Step.Pivot.class)) {
        List<Step.Ratio> ratios = pivot.ratioTest().ratios();
        if (ratios.size() > 1) {
          contested++;
          List<Step.Ratio> chosen = ratios.stream().filter(Step.Ratio::chosen).toList();
          assertThat(chosen)
              .map(Step.Ratio::variable)
              .containsExactly(pivot.ratioTest().dual() ? pivot.entering() : pivot.leaving());
          assertThat(ratios)
              .allMatch(each -> each.value().value() >= chosen.get(0).value().value());
        }
      }
    }
    assertThat(contested).isGreaterThan(100);
  }

  private static void apply(List<Step.RowOperation> operations, List<List<BigFraction>> rows) {
    for (Step.RowOperation operation : operations) {
      List<BigFraction> row = rows.get(operation.row() - 1);
      List<BigFraction> source = rows.get(operation.source() - 1);
      for (int column = 0; column < row.size(); column++) {
        BigFraction term = source.get(column).multiply(fraction(operation.factor()));
        row.set(column, operation.row() == operation.source() ? term : term.add(row.get(column)));
      }
    }
  }

  private static List<List<BigFraction>> cells(Step.Tableau tableau) {
    List<List<BigFraction>> rows = new ArrayList<>();
    for (List<Quantity> row : tableau.cells()) {
      rows.add(new ArrayList<>(row.stream().map(PivotWorkingTest::fraction).toList()));
    }
    return rows;
  }

  private static BigFraction fraction(Quantity number) {
    return BigFraction.parse(number.toString());
  }
}
