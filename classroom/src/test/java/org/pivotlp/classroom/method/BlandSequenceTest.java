package org.pivotlp.classroom.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.pivotlp.SimplexSolver;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * Bland's rule leaves no choice, so the sparse solver must take the very pivots of the tableau
 * method in fractions. The solver's phase 1 has no artificial columns, so every model here has a
 * feasible slack basis. Both number the columns first and the slacks after them.
 */
class BlandSequenceTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int MODELS = 500;

  /** Far more than any of these takes; it turns a cycle into a failure instead of a hang. */
  private static final int MOST_PIVOTS = 1000;

  private static final Settings EXACT_BLAND =
      new Settings(
          Method.TABLEAU, false, true, true, true, null, Settings.SHORTEST_STEP, 1, MOST_PIVOTS, 1);
  private static final Options SPARSE_BLAND =
      Options.defaults().withPricing(Pricing.BLAND).withPresolve(false);

  private record Sequence(Status status, List<Step.Pivot> pivots) {
    long degeneratePivots() {
      return pivots.stream().filter(pivot -> pivot.theta().value() == 0).count();
    }
  }

  @Test
  void bealesCyclingExampleTakesTheSamePivots() throws IOException, TooLargeException {
    Sequence sequence =
        assertSamePivots(
            Models.read(Path.of("examples/beale.lp")).toBuilder().name("Beale").build());

    assertThat(sequence.status()).isEqualTo(Status.OPTIMAL);
    assertThat(sequence.pivots()).hasSize(6);
    assertThat(sequence.degeneratePivots()).isEqualTo(4);
  }

  @Test
  void randomModelsTakeTheSamePivots() throws TooLargeException {
    List<Sequence> all = new ArrayList<>();
    Random random = new Random(1);
    for (int index = 0; index < MODELS; index++) {
      all.add(assertSamePivots(randomModel("model " + index, random)));
    }

    // Short walks without ties would agree under almost any rule.
    long pivots = all.stream().mapToLong(each -> each.pivots().size()).sum();
    long degenerate = all.stream().mapToLong(Sequence::degeneratePivots).sum();
    assertThat(degenerate).as("degenerate pivots").isGreaterThan(1000);
    assertThat(pivots - degenerate).as("pivots that move").isGreaterThan(1000);
    assertThat(all).filteredOn(each -> each.pivots().size() >= 10).hasSizeGreaterThan(100);
    assertThat(all).filteredOn(each -> each.status() == Status.OPTIMAL).hasSizeGreaterThan(100);
    assertThat(all).filteredOn(each -> each.status() == Status.UNBOUNDED).hasSizeGreaterThan(50);
  }

  private static Sequence assertSamePivots(Model model) throws TooLargeException {
    List<Step> steps = new ArrayList<>();
    Status status = Textbook.explain(model, EXACT_BLAND, steps::add).status();
    List<Step.Pivot> pivots =
        steps.stream().filter(Step.Pivot.class::isInstance).map(Step.Pivot.class::cast).toList();

    Set<Integer> basic = basicAfter(model, 0);
    for (Step.Pivot pivot : pivots) {
      basic.remove(pivot.leaving().number());
      basic.add(pivot.entering().number());
      assertThat(basicAfter(model, pivot.number()))
          .as("the basis of %s after pivot %s", model.name(), pivot.number())
          .isEqualTo(basic);
    }
    Solution end = solve(model, MOST_PIVOTS);
    assertThat(end.status()).as(model.name()).isEqualTo(status);
    assertThat(end.iterations()).as("the pivots of %s", model.name()).isEqualTo(pivots.size());
    return new Sequence(status, pivots);
  }

  /** Returns the solver's basic variables, counted from 1 as in the classroom. */
  private static Set<Integer> basicAfter(Model model, int pivots) {
    Basis basis = solve(model, pivots).basis().orElseThrow();
    int columns = model.columnCount();
    Set<Integer> basic = new TreeSet<>();
    for (int variable = 0; variable < columns + model.rowCount(); variable++) {
      BasisStatus status =
          variable < columns ? basis.columnStatus(variable) : basis.rowStatus(variable - columns);
      if (status == BasisStatus.BASIC) {
        basic.add(variable + 1);
      }
    }
    return basic;
  }

  private static Solution solve(Model model, int mostPivots) {
    return new SimplexSolver().solve(model, SPARSE_BLAND.withIterationLimit(mostPivots));
  }

  /** Small whole numbers make ratios tie, and right-hand sides of zero make vertices degenerate. */
  private static Model randomModel(String name, Random random) {
    int rows = random.nextInt(4, 13);
    int columns = random.nextInt(4, 15);
    double shareOfZeros = random.nextInt(4) / 4.0;
    int sign = random.nextBoolean() ? 1 : -1;
    ModelBuilder model =
        Model.builder().name(name).sense(sign > 0 ? Sense.MAXIMIZE : Sense.MINIMIZE);
    for (int row = 0; row < rows; row++) {
      int rightSide = random.nextDouble() < shareOfZeros ? 0 : random.nextInt(1, 7);
      model.addRow("r" + row, -INFINITY, rightSide);
    }
    for (int column = 0; column < columns; column++) {
      model.addColumn("x" + column, sign * random.nextInt(-2, 8), 0, INFINITY);
      for (int row = 0; row < rows; row++) {
        int value = random.nextInt(-3, 5);
        if (value != 0 && random.nextInt(4) > 0) {
          model.addCoefficient(row, column, value);
        }
      }
    }
    return model.build();
  }
}
