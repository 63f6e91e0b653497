package org.pivotlp.classroom.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.pivotlp.formats.Models;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.verification.GlopSolver;

/** The classroom methods, against the examples' known answers and against GLOP. */
class TextbookTest {
  private static final Path EXAMPLES = Path.of("examples");
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private record Lesson(List<Step> steps, Step.Result result) {
    <T> List<T> all(Class<T> kind) {
      return steps.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    List<String> pivots() {
      return all(Step.Pivot.class).stream()
          .map(
              pivot ->
                  pivot.entering().number() + ">" + pivot.leaving().number() + "@" + pivot.theta())
          .toList();
    }

    String remarks() {
      return String.join(" ", result.remarks());
    }
  }

  static Stream<Arguments> examples() throws IOException {
    return Files.readAllLines(EXAMPLES.resolve("expected.csv")).stream()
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
      Model model = randomModel(random);
      Solution glop = new GlopSolver().solve(model);
      Set<Boolean> unique = new HashSet<>();
      for (Method method : Method.values()) {
        Settings settings =
            new Settings(
                method,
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
          run(model, new Settings(Method.BIG_M, false, false, 1.0, 0.95, 0, 1000, 1)).result();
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

  private static Model randomModel(Random random) {
    ModelBuilder builder =
        Model.builder().sense(Sense.values()[random.nextInt(2)]).objectiveConstant(2);
    int rows = random.nextInt(4);
    for (int row = 0; row < rows; row++) {
      double[] limits = limits(random);
      builder.addRow("r" + row, limits[0], limits[1]);
    }
    for (int column = random.nextInt(3); column >= 0; column--) {
      double[] limits = random.nextBoolean() ? new double[] {0, INFINITY} : limits(random);
      int index = builder.addColumn("x" + column, random.nextInt(5) - 2, limits[0], limits[1]);
      for (int row = 0; row < rows; row++) {
        builder.addCoefficient(row, index, random.nextInt(6) - 2);
      }
    }
    return builder.build();
  }

  private static double[] limits(Random random) {
    double lower = random.nextInt(5) - 2;
    double upper = lower + random.nextInt(3);
    return new double[] {
      random.nextInt(3) == 0 ? -INFINITY : lower, random.nextInt(3) == 0 ? INFINITY : upper
    };
  }

  private static Model read(String file) throws IOException {
    return Models.read(EXAMPLES.resolve(file));
  }

  private static Lesson run(String file, Method method) throws Exception {
    return run(read(file), Settings.of(method));
  }

  private static Lesson run(Model model, Settings settings) throws Exception {
    List<Step> steps = new ArrayList<>();
    return new Lesson(steps, Textbook.explain(model, settings, steps::add));
  }
}
