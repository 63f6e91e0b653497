package org.pivotlp.simplex.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pivotlp.TestModels;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.Simplex;

class StrategyTest {
  private final Random random = new Random(5);

  @Test
  void siftingAgreesWithTheWholeProgram() {
    Set<Termination> seen = EnumSet.noneOf(Termination.class);
    for (int trial = 0; trial < 200; trial++) {
      Program program = Program.of(wide(trial % 4));
      Outcome whole = plain(program, limits());
      Outcome sifted = new Sifting(program, limits(), 1e-9).solve(Algorithm.DUAL);
      assertThat(sifted.termination).isEqualTo(whole.termination);
      if (whole.termination == Termination.OPTIMAL) {
        assertThat(objective(program, sifted)).isCloseTo(objective(program, whole), within(1e-6));
      }
      seen.add(whole.termination);
    }
    assertThat(seen)
        .containsOnly(Termination.OPTIMAL, Termination.INFEASIBLE, Termination.UNBOUNDED);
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
      assertThat(primal.termination).isEqualTo(plain(program, limits()).termination);
      if (primal.termination == Termination.OPTIMAL) {
        optimal++;
        assertThat(limits.iterations()).isZero();
        assertThat(objective(program, primal))
            .isCloseTo(-objective(dualization.dual, dual), within(1e-6));
      }
    }
    assertThat(optimal).isGreaterThan(100);
  }

  @Test
  void lessWorkWinsEvenIfItFinishesLast() {
    Program program = Program.of(TestModels.plants());
    Outcome cheap = new Outcome(Termination.OPTIMAL, program);
    Outcome costly = new Outcome(Termination.OPTIMAL, program);
    Outcome failed = new Outcome(Termination.LOST_ACCURACY, program);

    assertThat(ConcurrentSolve.run(atOnce(costly, 9), afterRival(cheap, 5), limits()))
        .isSameAs(cheap);
    assertThat(ConcurrentSolve.run(afterRival(cheap, 5), atOnce(costly, 9), limits()))
        .isSameAs(cheap);
    assertThat(ConcurrentSolve.run(atOnce(failed, 1), atOnce(costly, 9), limits()))
        .isSameAs(costly);
  }

  @Test
  void theSecondMethodRunsOnAThreadOfItsOwn() {
    Outcome outcome = new Outcome(Termination.OPTIMAL, Program.of(TestModels.plants()));
    Thread[] threads = new Thread[2];

    ConcurrentSolve.run(
        limits -> {
          threads[0] = Thread.currentThread();
          return outcome;
        },
        limits -> {
          threads[1] = Thread.currentThread();
          return outcome;
        },
        limits());

    assertThat(threads[0]).isSameAs(Thread.currentThread());
    assertThat(threads[1]).isNotNull().isNotSameAs(Thread.currentThread());
  }

  @Test
  void twoThreadsTakeThePivotsOfTheMethodWithLessWork() {
    int differsFromOneThread = 0;
    for (int trial = 0; trial < 12; trial++) {
      Program program = Program.of(packing(trial % 2 == 0));
      Limits primal = solve(program, Options.defaults().withAlgorithm(Algorithm.PRIMAL));
      Limits dual = solve(program, Options.defaults().withAlgorithm(Algorithm.DUAL));
      Limits better = primal.work() < dual.work() ? primal : dual;

      Limits both = solve(program, Options.defaults().withThreads(2));

      assertThat(both.work()).isEqualTo(better.work());
      assertThat(both.iterations()).isEqualTo(better.iterations());
      differsFromOneThread += both.work() == solve(program, Options.defaults()).work() ? 0 : 1;
    }
    assertThat(differsFromOneThread).isPositive();
  }

  private static Limits solve(Program program, Options options) {
    Limits limits = new Limits(options, 1);
    Outcome outcome = new Strategy(options, 1e-9).solve(program, null, limits);
    assertThat(outcome.termination).isEqualTo(Termination.OPTIMAL);
    return limits;
  }

  private static Function<Limits, Outcome> atOnce(Outcome outcome, long work) {
    return limits -> {
      limits.countWork(work);
      return outcome;
    };
  }

  /** Waits until the rival has answered, which shows as a limit on this method's work. */
  private static Function<Limits, Outcome> afterRival(Outcome outcome, long work) {
    return limits -> {
      limits.countWork(1000);
      while (limits.allowMoreTime()) {
        Thread.yield();
      }
      limits.countWork(work - 1000);
      return outcome;
    };
  }

  /** Feasible at zero, and with enough nonzeros for a second thread. */
  private Model packing(boolean boxed) {
    ModelBuilder builder = Model.builder();
    for (int row = 0; row < 60; row++) {
      builder.addRow("r" + row, -TestModels.INF, 20 + random.nextInt(20));
    }
    for (int column = 0; column < 150; column++) {
      builder.addColumn("x" + column, -1 - random.nextInt(20), 0, boxed ? 1 : TestModels.INF);
      for (int entry = 0; entry < 20; entry++) {
        builder.addCoefficient(random.nextInt(60), column, 1 + random.nextInt(5));
      }
    }
    return builder.build();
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
