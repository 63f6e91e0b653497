package org.pivotlp.classroom.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.classroom.method.Lesson.read;
import static org.pivotlp.classroom.method.Lesson.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.verification.GlopSolver;

/** The classroom methods, against the examples' known answers and against GLOP. */
class TextbookTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static Stream<Arguments> examples() throws IOException {
    return Files.readAllLines(Lesson.EXAMPLES.resolve("expected.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .flatMap(
            row ->
                Stream.of(Method.values())
                    .map(method -> Arguments.of(row[0], method, row[1], row[2], row[3])));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleGivesItsAnswer(
      String file, Method method, Status status, String objective, String note) throws Exception {
    Lesson lesson = run(file, method);
    Solution glop = new GlopSolver().solve(read(file));

    assertThat(lesson.result().status()).isEqualTo(status).isEqualTo(glop.status());
    if (status == Status.OPTIMAL) {
      assertThat(lesson.result().objective().value())
          .isCloseTo(Double.parseDouble(objective), within(1e-7))
          .isCloseTo(glop.objective(), within(1e-7));
      if (method == Method.INTERIOR) {
        List<Step.Iterate> iterates = lesson.all(Step.Iterate.class);
        assertThat(iterates.get(iterates.size() - 1).objective().value())
            .isCloseTo(glop.objective(), within(1e-6 * (1 + Math.abs(glop.objective()))));
      }
    }
    Matcher point = Pattern.compile("at ([-0-9./ ]+)(;|$)").matcher(note);
    if (note.contains("several") || note.contains("among others")) {
      assertThat(lesson.remarks()).contains("several optima");
    } else if (point.find()) {
      String[] coordinates = point.group(1).split(" ");
      for (int column = 0; column < coordinates.length; column++) {
        String[] parts = (coordinates[column] + "/1").split("/");
        assertThat(lesson.result().values().get(column).value().value())
            .isCloseTo(Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]), within(1e-9));
      }
    }
  }

  @Test
  void theStepsAreThoseOfTheNotes() throws Exception {
    assertThat(run("two-phase.txt", Method.TWO_PHASE).pivots())
        .containsExactly("1>5@1.5", "2>6@1", "3>1@1");
    assertThat(run("belts.lp", Method.TABLEAU).all(Step.Pivot.class))
        .extracting(pivot -> pivot.objective().toString())
        .containsExactly("800", "1100", "1300");
    assertThat(run("plants.lp", Method.BIG_M).result().shadowPrices())
        .extracting(price -> price.value().toString())
        .containsExactly("0", "1.5", "1");
    assertThat(run("fractions.lp", Method.TABLEAU).result().objective().fraction())
        .isEqualTo("35/9");
    assertThat(run("bases.lp", Method.VERTICES).all(Step.Vertex.class))
        .extracting(vertex -> vertex.point() == null ? null : vertex.point().feasible())
        .containsExactlyInAnyOrder(true, true, true, true, false, null);
  }

  @Test
  void fromTheSlacksOnlyRowsWithoutOneGetAnArtificial() throws Exception {
    Settings slack = new Settings(Method.TWO_PHASE, false, true, true, true, null, 0.95, 1, 99, 1);
    Lesson mixed = run(read("mixed-rows.lp"), slack);

    assertThat(mixed.all(Step.Phase.class).get(0).basis())
        .extracting(Step.Variable::name)
        .containsExactly("a_r1", "a_r2", "s_r3");
    assertThat(mixed.pivots()).containsExactly("1>5@1", "2>6@6/5", "3>4@1");
    assertThat(mixed.ratios()).containsExactly("[1] 3/2 4", "3 [6/5] 9/5", "3 [1]");
    assertThat(mixed.objectives()).containsExactly("2", "0", "17/5");
    assertThat(run(read("plants.lp"), slack).titles()).containsExactly("Phase 2");
  }

  @Test
  void bigMHasNoPhaseTwoWithoutAPhaseOne() throws Exception {
    assertThat(run("big-m.lp", Method.BIG_M).titles()).containsExactly("Big-M method");
    assertThat(run("plants.lp", Method.BIG_M).titles()).containsExactly("Big-M method");
  }

  @ParameterizedTest
  @EnumSource(names = {"TABLEAU", "BIG_M"})
  void bealesCycleIsNamedAndLeft(Method method) throws Exception {
    Lesson lesson = run("beale.lp", method);

    assertThat(lesson.pivots()).startsWith("1>5@0", "2>6@0", "3>1@0", "4>2@0", "5>3@0", "6>4@0");
    assertThat(lesson.remarks()).contains("Beale");
  }

  /** Small whole numbers make ties, redundant rows and degenerate vertices common. */
  @Test
  void randomModelsGetTheAnswerOfGlop() throws Exception {
    Random random = new Random(6);
    for (int trial = 0; trial < 300; trial++) {
      Model model = SmallModels.draw(random, 3, 3);
      Solution glop = new GlopSolver().solve(model);
      Set<Boolean> unique = new HashSet<>();
      for (Method method : Method.values()) {
        Settings settings =
            new Settings(
                method,
                false,
                trial % 4 < 2,
                trial % 2 == 0,
                trial % 3 == 0 && method != Method.INTERIOR,
                null,
                0.95,
                3,
                10_000,
                1);
        Lesson lesson = run(model, settings);
        assertThat(lesson.result().status())
            .as("%s, trial %d", method, trial)
            .isEqualTo(glop.status());
        if (glop.status() == Status.OPTIMAL) {
          assertThat(lesson.result().objective().value()).isCloseTo(glop.objective(), within(1e-7));
          unique.add(lesson.remarks().contains("unique"));
          for (int column = 0; column < model.columnCount(); column++) {
            double reduced = model.cost(column);
            for (int row = 0; row < model.rowCount(); row++) {
              reduced -=
                  model.coefficient(row, column)
                      * lesson.result().shadowPrices().get(row).value().value();
            }
            assertThat(lesson.result().reducedCosts().get(column).value().value())
                .isCloseTo(reduced, within(1e-7));
          }
        }
      }
      if (glop.status() == Status.OPTIMAL) {
        assertThat(unique).as("trial %d", trial).containsExactly(hasOneOptimum(model, glop));
      }
      Step.Result small =
          run(model, new Settings(Method.BIG_M, false, false, false, false, 1.0, 0.95, 0, 1000, 1))
              .result();
      if (small.status() != glop.status()) {
        assertThat(glop.status()).isNotEqualTo(Status.INFEASIBLE);
        assertThat(small.remarks().get(0)).contains("too small");
      } else if (small.status() == Status.OPTIMAL) {
        assertThat(small.objective().value()).isCloseTo(glop.objective(), within(1e-7));
      }
    }
  }

  @Test
  void threadsMakeTheSamePivots() throws Exception {
    Random random = new Random(1);
    ModelBuilder builder = Model.builder().sense(Sense.MAXIMIZE);
    IntStream.range(0, 300)
        .forEach(row -> builder.addRow("r" + row, -INFINITY, 1 + random.nextDouble()));
    for (int column = 0; column < 200; column++) {
      builder.addColumn("x" + column, random.nextDouble(), 0, INFINITY);
      for (int row = 0; row < 300; row++) {
        builder.addCoefficient(row, column, random.nextDouble());
      }
    }
    Model model = builder.build();
    Lesson alone = run(model, Settings.of(Method.BIG_M));

    assertThat(alone.result().status()).isEqualTo(Status.OPTIMAL);
    assertThat(run(model, Settings.of(Method.BIG_M).withThreads(3))).isEqualTo(alone);
  }

  /** Asks GLOP how far each variable can move among the optima. */
  private static boolean hasOneOptimum(Model model, Solution optimum) {
    for (int column = 0; column < model.columnCount(); column++) {
      for (Sense sense : Sense.values()) {
        ModelBuilder face = model.toBuilder().sense(sense).objectiveConstant(0);
        double level = optimum.objective() - model.objectiveConstant();
        int row = face.addRow("level", level, level);
        for (int other = 0; other < model.columnCount(); other++) {
          face.addCoefficient(row, other, model.cost(other))
              .setCost(other, other == column ? 1 : 0);
        }
        Solution end = new GlopSolver().solve(face.build());
        if (end.status() == Status.UNBOUNDED
            || Math.abs(end.objective() - optimum.value(column)) > 1e-6) {
          return false;
        }
      }
    }
    return true;
  }
}
