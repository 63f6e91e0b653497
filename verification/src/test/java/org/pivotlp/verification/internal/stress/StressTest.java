package org.pivotlp.verification.internal.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.verification.GlopSolver;

class StressTest {
  private final ModelSeries series = ModelSeries.planted(7, List.of());

  @Test
  void aModelDependsOnSeedAndIndexAlone() {
    PlantedModel alone = ModelSeries.planted(7, List.of()).get(41);
    series.get(40);
    assertThat(series.get(41)).isEqualTo(alone);
    assertThat(ModelSeries.planted(8, List.of()).get(41).model().toBuilder().name("").build())
        .isNotEqualTo(alone.model().toBuilder().name("").build());
  }

  @Test
  void bothSolversFindThePlantedAnswers() throws InterruptedException {
    StressRun stressRun =
        new StressRun(series, new SimplexSolver(), new GlopSolver(), Options.defaults(), true);
    GradeCounts grades = stressRun.run(0, 600, 2, unused -> {});
    assertThat(grades.total(true, Grade.RIGHT)).isEqualTo(600);
    assertThat(grades.count(Family.NETWORK, false, Grade.RIGHT)).isEqualTo(60);
    assertThat(grades.total(false, Grade.RIGHT)).isGreaterThan(590);
  }

  @Test
  void everydayModelsGetTheirExactAnswerOrAnExcusedOne() throws InterruptedException {
    ModelSeries everyday = ModelSeries.everyday(7, List.of());
    GradeCounts grades =
        new StressRun(everyday, new SimplexSolver(), null, Options.defaults(), true)
            .run(0, 420, 2, unused -> {});

    assertThat(grades.findings()).allMatch(finding -> finding.grade().isExcused());
    assertThat(grades.total(true, Grade.RIGHT)).isBetween(360L, 419L);
    assertThat(everyday.get(41)).isEqualTo(ModelSeries.everyday(7, List.of()).get(41));
  }

  @Test
  void everyNumberIsADecimalThatADoubleKeeps() {
    MathContext fifteenDigits = new MathContext(15);
    for (int index = 0; index < 600; index++) {
      Model model = series.get(index).model();
      List<Double> numbers = new ArrayList<>();
      for (int row = 0; row < model.rowCount(); row++) {
        numbers.addAll(List.of(model.rowLower(row), model.rowUpper(row)));
      }
      for (int column = 0; column < model.columnCount(); column++) {
        numbers.addAll(
            List.of(model.cost(column), model.columnLower(column), model.columnUpper(column)));
      }
      IntStream.range(0, model.nonzeroCount())
          .forEach(entry -> numbers.add(model.entryValue(entry)));
      assertThat(numbers)
          .allMatch(
              each ->
                  each.isInfinite()
                      || ScaleFactors.nearest(new BigDecimal(each, fifteenDigits)) == each);
    }
  }

  @Test
  void copiesDifferButKeepTheAnswer() {
    PlantedModel source = series.get(0);
    ModelSeries copies =
        ModelSeries.planted(1, List.of(new GivenModel(source.model(), source.answer())));
    for (PlantedModel copy : List.of(copies.get(10), copies.get(11))) {
      assertThat(copy.family().isCopy()).isTrue();
      assertThat(copy.model()).isNotEqualTo(source.model());
      assertThat(
              source
                  .answer()
                  .gradeLoosely(new GlopSolver().solve(copy.model()), Options.defaults()))
          .isEqualTo(Grade.RIGHT);
    }
  }

  @Test
  void shrinkingEndsWithItsTries() {
    Model model = series.get(0).model();
    List<Model> tried = new ArrayList<>();
    Predicate<Model> neverAtFault =
        smaller -> {
          tried.add(smaller);
          return false;
        };

    assertThat(Shrinker.shrink(model, neverAtFault, 7)).isEqualTo(model);
    assertThat(tried).hasSize(7).doesNotContain(model);
  }

  @Test
  void rotationReachesEveryCombination() {
    assertThat(
            IntStream.range(0, 60)
                .mapToObj(round -> OptionRotation.of(Options.defaults(), round))
                .map(options -> List.of(options.algorithm(), options.pricing(), options.presolve()))
                .distinct())
        .hasSize(30);
  }
}
