package org.pivotlp.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pivotlp.SimplexSolver;
import org.pivotlp.TestModels;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;

class StrategyTest {
  private final Random random = new Random(5);

  @Test
  void siftingAgreesWithTheWholeProgram() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int trial = 0; trial < 200; trial++) {
      Program program = Program.of(wide(trial % 4));
      Outcome whole = plain(program, limits());
      Outcome sifted = new Sifting(program, limits(), 1e-9).solve(Algorithm.DUAL);
      assertThat(sifted.status).isEqualTo(whole.status);
      if (whole.status == Status.OPTIMAL) {
        assertThat(objective(program, sifted)).isCloseTo(objective(program, whole), within(1e-6));
      }
      seen.add(whole.status);
    }
    assertThat(seen).containsOnly(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  @Test
  void theDualsOptimalBasisIsOptimalForTheProgram() {
    int optimal = 0;
    for (int trial = 0; trial < 200; trial++) {
      Program program = Program.of(TestModels.random(random, 25, 8, 0.4));
      Dualization dualization = new Dualization(program);
      Outcome dual = plain(dualization.dual, limits());
      Limits limits = limits();
      Outcome primal =
          new Simplex(program, dualization.primalBasis(dual.basis), Pricing.AUTO, limits)
              .solve(Algorithm.AUTO, 1e-9);
      assertThat(primal.status).isEqualTo(plain(program, limits()).status);
      if (primal.status == Status.OPTIMAL) {
        optimal++;
        assertThat(limits.iterations()).isZero();
        assertThat(objective(program, primal))
            .isCloseTo(-objective(dualization.dual, dual), within(1e-6));
      }
    }
    assertThat(optimal).isGreaterThan(100);
  }

  @Test
  void theRaceGoesToLessWorkEvenIfThatFinishesLast() {
    Program program = Program.of(TestModels.plants());
    Outcome cheap = new Outcome(Status.OPTIMAL, program);
    Outcome costly = new Outcome(Status.OPTIMAL, program);
    assertThat(Race.run(runner(costly, 9, 0), runner(cheap, 5, 50), limits())).isSameAs(cheap);
    assertThat(Race.run(runner(cheap, 5, 50), runner(costly, 9, 0), limits())).isSameAs(cheap);
    Outcome failed = new Outcome(Status.NUMERICAL_FAILURE, program);
    assertThat(Race.run(runner(failed, 1, 0), runner(costly, 9, 0), limits())).isSameAs(costly);
  }

  @Test
  void twoThreadsRepeatTheirAnswer() {
    Model model = TestModels.random(new Random(3), 120, 200, 0.2);
    Options twoThreads = Options.defaults().withThreads(2);
    Solution first = new SimplexSolver().solve(model, twoThreads);
    assertThat(first.status()).isEqualTo(new SimplexSolver().solve(model).status());
    for (int run = 0; run < 5; run++) {
      Solution again = new SimplexSolver().solve(model, twoThreads);
      assertThat(again.iterations()).isEqualTo(first.iterations());
      assertThat(again.basis()).isEqualTo(first.basis());
    }
  }

  private static Function<Limits, Outcome> runner(Outcome outcome, long work, long delayMillis) {
    return limits -> {
      LockSupport.parkNanos(delayMillis * 1_000_000);
      limits.countWork(work);
      return outcome;
    };
  }

  /** Equations over many columns; kind 1 has negative costs and kind 2 an impossible row. */
  private Model wide(int kind) {
    ModelBuilder builder = Model.builder();
    for (int row = 0; row < 8; row++) {
      double side = kind == 2 && row == 0 ? -1 : random.nextInt(9);
      builder.addRow("r" + row, side, side);
    }
    for (int column = 0; column < 400; column++) {
      double upper = kind == 3 ? 1 : TestModels.INF;
      double lower = kind == 3 && column % 50 == 0 ? -1 : 0;
      builder.addColumn("x" + column, random.nextInt(20) - (kind % 2) * 4, lower, upper);
      for (int entry = 0; entry < 3; entry++) {
        int row = random.nextInt(8);
        builder.addCoefficient(row, column, row == 0 ? 1 : random.nextInt(5) - 2);
      }
    }
    return builder.build();
  }

  private static Limits limits() {
    return new Limits(Options.defaults(), 1);
  }

  private static Outcome plain(Program program, Limits limits) {
    return new Simplex(program, null, Pricing.AUTO, limits).solve(Algorithm.DUAL, 1e-9);
  }

  private static double objective(Program program, Outcome outcome) {
    double sum = 0;
    for (int column = 0; column < program.columnCount; column++) {
      sum += program.cost[column] * outcome.values[column];
    }
    return sum;
  }
}
