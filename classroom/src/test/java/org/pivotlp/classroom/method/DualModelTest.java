package org.pivotlp.classroom.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.classroom.method.Lesson.exact;
import static org.pivotlp.classroom.method.Lesson.parse;
import static org.pivotlp.classroom.method.Lesson.read;
import static org.pivotlp.classroom.method.Lesson.run;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pivotlp.SimplexSolver;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

class DualModelTest {
  private static final String EVERY_KIND =
      """
      %s
       5 a + 6 b + 4 c
      Subject To
       r1: a + 2 b <= 5
       r2: -a + 5 b + c >= 3
       r3: 4 a + 7 c = 8
      Bounds
       -inf <= b <= 0
       c free
      End
      """;

  @Test
  void aMaximumFollowsTheTable() throws Exception {
    assertThat(dualLines(parse(EVERY_KIND.formatted("Maximize"))))
        .containsExactly(
            "minimise z = 5 y_r1 + 3 y_r2 + 8 y_r3",
            "subject to",
            "a: y_r1 - y_r2 + 4 y_r3 >= 5",
            "b: 2 y_r1 + 5 y_r2 <= 6",
            "c: y_r2 + 7 y_r3 = 4",
            "y_r1 >= 0",
            "y_r2 <= 0",
            "y_r3 free");
  }

  @Test
  void aMinimumReadsTheTableFromTheOtherSide() throws Exception {
    assertThat(dualLines(parse(EVERY_KIND.formatted("Minimize"))))
        .containsExactly(
            "maximise z = 5 y_r1 + 3 y_r2 + 8 y_r3",
            "subject to",
            "a: y_r1 - y_r2 + 4 y_r3 <= 5",
            "b: 2 y_r1 + 5 y_r2 >= 6",
            "c: y_r2 + 7 y_r3 = 4",
            "y_r1 <= 0",
            "y_r2 >= 0",
            "y_r3 free");
  }

  @Test
  void aBoundGetsAVariableWhoseNameIsNew() throws Exception {
    Model model = parse("Maximize\n x\nSubject To\n x_max: 2 x <= 9\nBounds\n x <= 4\nEnd\n");

    assertThat(dualLines(model)).contains("minimise z = 9 y_x_max + 4 y_x_max_");
    assertThat(new DualModel(model).describe().counterparts())
        .containsExactly(
            new Step.Counterpart("row x_max is <=", "y_x_max >= 0"),
            new Step.Counterpart("x >= 0", "row x is >="),
            new Step.Counterpart("bound x <= 4", "y_x_max_ >= 0"));
  }

  @Test
  void valuesAndShadowPricesChangePlaces() throws Exception {
    Step.Result dual = run(read("plants.lp"), exact(Method.DUAL_SIMPLEX, true, false)).result();

    assertThat(dual.values()).map(each -> each.value().toString()).containsExactly("0", "3/2", "1");
    assertThat(dual.shadowPrices()).map(each -> each.value().toString()).containsExactly("2", "6");
  }

  @Test
  void randomModelsObeyStrongDuality() throws Exception {
    Random random = new Random(12);
    int optima = 0;
    for (int trial = 0; trial < 600; trial++) {
      Model model = SmallModels.draw(random, 3, 3);
      Method method = Method.values()[trial % Method.values().length];
      Solution primal = new SimplexSolver().solve(model);
      Settings settings = new Settings(method, true, false, false, false, null, 0.95, 1, 10_000, 1);
      Step.Result dual = run(model, settings).result();

      assertThat(dual.status())
          .as("%s, trial %d", method, trial)
          .isIn(
              switch (primal.status()) {
                case OPTIMAL -> List.of(Status.OPTIMAL);
                case UNBOUNDED -> List.of(Status.INFEASIBLE);
                default -> List.of(Status.UNBOUNDED, Status.INFEASIBLE);
              });
      if (primal.status() == Status.OPTIMAL) {
        optima++;
        assertThat(dual.objective().value()).isCloseTo(primal.objective(), within(1e-7));
        assertOptimal(model, dual.shadowPrices(), primal.objective());
      }
    }
    assertThat(optima).isGreaterThan(150);
  }

  private static void assertOptimal(Model model, List<Step.Named> point, double optimum) {
    ModelBuilder fixed = model.toBuilder();
    for (int column = 0; column < model.columnCount(); column++) {
      double value = point.get(column).value().value();
      assertThat(value)
          .isBetween(model.columnLower(column) - 1e-9, model.columnUpper(column) + 1e-9);
      fixed.setColumnBounds(column, value, value);
    }
    assertThat(new SimplexSolver().solve(fixed.build()).objective())
        .isCloseTo(optimum, within(1e-7));
  }

  private static List<String> dualLines(Model model) {
    return new DualModel(model).describe().stated().lines().stream().map(String::strip).toList();
  }
}
