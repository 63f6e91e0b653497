package org.pivotlp.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlp.SimplexSolver;
import org.pivotlp.TestModels;
import org.pivotlp.linalg.SparseMatrix;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.Simplex;

/** Runs without presolve, so that the method meets free and fixed columns and dependent rows. */
class BarrierTest {
  private final Random random = new Random(1);

  @Test
  void theCrossoverNearlyAlwaysEndsInAnOptimalBasis() {
    int optimal = 0;
    int finished = 0;
    for (int trial = 0; trial < 400; trial++) {
      Model model = TestModels.random(random, 2 + random.nextInt(30), 2 + random.nextInt(40), 0.2);
      Solution reference = new SimplexSolver().solve(model);
      if (reference.status() == Status.OPTIMAL) {
        optimal++;
        finished += pivotsLeft(model) == 0 ? 1 : 0;
      }
    }
    assertThat(optimal).isGreaterThan(100);
    assertThat(finished).isGreaterThan(optimal * 95 / 100);
  }

  @Test
  void aRowStatedTwiceDoesNoHarm() {
    Model model =
        dense(
            Sense.MINIMIZE,
            of(1, 2, 3),
            of(4, 1, 1, 1, 4),
            of(8, 2, 2, 2, 8),
            of(-INF, 1, 0, 0, 1));

    assertThat(pivotsLeft(model)).isZero();
  }

  @Test
  void denseColumnsStayOutOfTheProduct() {
    ModelBuilder builder =
        Model.builder().column("slope", 0, -INF, INF).column("level", 0, -INF, INF);
    int points = 500;
    for (int row = 0; row < points; row++) {
      double measured = row / 50.0 + random.nextGaussian();
      builder.addRow("r" + row, measured, measured);
      builder.addCoefficient(row, 0, (row + 1) / 100.0).addCoefficient(row, 1, 1);
      builder.addCoefficient(row, builder.addColumn("over" + row, 1, 0, INF), 1);
      builder.addCoefficient(row, builder.addColumn("under" + row, 1, 0, INF), -1);
    }
    Model fit = builder.build();

    NormalPattern pattern = NormalPattern.of(Program.of(fit).matrix, WorkMeter.unlimited());

    assertThat(pattern.denseColumns).containsExactly(0, 1);
    assertThat(pattern.tree.entries).isEqualTo(3 * points + 3);
    assertThat(pivotsLeft(fit)).isZero();
  }

  @Test
  void aFactorThatCannotFitIsRefusedBeforeItIsFormed() {
    int rows = 30_000;
    int[] index = IntStream.range(0, 3 * rows).map(entry -> entry % rows).toArray();
    double[] value = random.doubles(index.length).toArray();
    WorkMeter meter = WorkMeter.unlimited();

    assertThat(
            NormalPattern.of(
                new SparseMatrix(rows, new int[] {0, rows, 2 * rows, 3 * rows}, index, value),
                meter))
        .isNull();
    assertThat(meter.total()).isZero();
  }

  @Test
  void withoutAnOptimumItStallsSoon() {
    Model infeasible = dense(Sense.MINIMIZE, of(1, 1), of(2, 1, -1, INF), of(-INF, 1, -1, 1));
    Model unbounded = dense(Sense.MAXIMIZE, of(1, 0), of(1, 1, -2, 1));
    for (Model model : List.of(infeasible, unbounded)) {
      Limits limits = new Limits(Options.defaults(), 1);

      assertThat(Barrier.analyse(Program.of(model), limits).findBasis(() -> false, limits))
          .isNull();
      assertThat(limits.iterations()).isLessThan(60);
    }
  }

  @Test
  void aLimitLeavesItsStatusAndABasis() {
    Model model = TestModels.random(new Random(3), 60, 90, 0.1);
    Options barrier = Options.defaults().withAlgorithm(Algorithm.BARRIER);

    Solution counted = new SimplexSolver().solve(model, barrier.withIterationLimit(3));

    assertThat(counted.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(counted.iterations()).isEqualTo(3);
    assertThat(counted.basis()).isPresent();
    assertThat(new SimplexSolver().solve(model, barrier.withTimeLimit(Duration.ZERO)).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  /** Returns what the simplex method has left to do after the crossover; -1 if it never ran. */
  private static long pivotsLeft(Model model) {
    Program program = Program.of(model);
    Limits limits = new Limits(Options.defaults(), 1);
    BasisStatus[] basis = Barrier.analyse(program, limits).findBasis(() -> false, limits);
    if (basis == null) {
      return -1;
    }
    Limits cleanUp = new Limits(Options.defaults(), 1);
    Outcome outcome =
        new Simplex(program, basis, Pricing.AUTO, cleanUp).solve(Algorithm.AUTO, 1e-9);
    assertThat(outcome.termination).isEqualTo(Termination.OPTIMAL);
    return cleanUp.iterations();
  }
}
