package org.pivotlp.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Sense;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.simplex.degeneracy.StallGuard;

/** Runs on unscaled programs, since scaling changes which entry is the largest. */
class BlandTest {
  /** Hall and McKinnon's example, with a row that bounds it: Dantzig's rule cycles in 6 pivots. */
  private static final Model CYCLING =
      dense(
          Sense.MAXIMIZE,
          of(2.3, 2.15, -13.55, -0.4),
          of(-INF, 0.4, 0.2, -1.4, -0.2, 0),
          of(-INF, -7.8, -1.4, 7.8, 0.4, 0),
          of(-INF, 1, 1, 1, 1, 1));

  @Test
  void theFallbackEndsACycleOfDantzigsRule() {
    assertThat(basisAfter(CYCLING, Algorithm.PRIMAL, Pricing.DANTZIG, 2)).containsExactly(0, 1, 6);
    assertThat(basisAfter(CYCLING, Algorithm.PRIMAL, Pricing.DANTZIG, 6)).containsExactly(4, 5, 6);

    Simplex simplex = simplex(CYCLING, Pricing.DANTZIG, 100);
    Outcome outcome = simplex.solve(Algorithm.PRIMAL, 1e-9);

    assertThat(simplex.fallbacks()).isEqualTo(1);
    assertThat(outcome.termination).isEqualTo(Termination.OPTIMAL);
    assertThat(outcome.values).containsExactly(of(0, 0.5, 0, 0.5), within(1e-12));
  }

  @Test
  void thePrimalTakesTheSmallestIndexEnteringAndLeaving() {
    // The first column improves least, and the first of its tied rows has the smaller pivot.
    Model model = dense(Sense.MAXIMIZE, of(1, 9), of(-INF, 1, 1, 2), of(-INF, 5, 1, 10));
    assertThat(basisAfter(model, Algorithm.PRIMAL, Pricing.BLAND, 1)).containsExactly(0, 3);
    assertThat(basisAfter(model, Algorithm.PRIMAL, Pricing.DANTZIG, 1)).containsExactly(1, 3);
  }

  @Test
  void theDualTakesTheSmallestIndexLeavingAndEntering() {
    // The first row is violated least, and the first of its tied columns has the smaller pivot.
    Model model = dense(Sense.MINIMIZE, of(1, 5), of(1, 1, 5, INF), of(9, 1, 1, INF));
    assertThat(basisAfter(model, Algorithm.DUAL, Pricing.BLAND, 1)).containsExactly(0, 3);
    assertThat(basisAfter(model, Algorithm.DUAL, Pricing.DANTZIG, 1)).containsExactly(0, 2);
  }

  @Test
  void aLongStallFallsBackUntilTheObjectiveMoves() {
    StallGuard guard = new StallGuard(Pricing.DEVEX, 10);
    for (int pivot = 0; pivot < 1010; pivot++) {
      guard.record(pivot + 1, false);
    }
    assertThat(guard.usesBland()).isFalse();
    guard.record(2000, false);
    assertThat(guard.usesBland()).isTrue();
    guard.record(2001, true);
    assertThat(guard.usesBland()).isFalse();
  }

  @Test
  void aCycleThatPassesForProgressEndsTheSolve() {
    StallGuard guard = new StallGuard(Pricing.DEVEX, 10);
    for (int pivot = 0; pivot < 1_000_000 && !guard.isHopeless(); pivot++) {
      guard.record(1 + pivot % 40, true);
    }
    assertThat(guard.isHopeless()).isTrue();
  }

  @Test
  void soDoCyclesThatEachLeadIntoTheNext() {
    StallGuard guard = new StallGuard(Pricing.DEVEX, 10);
    for (int pivot = 0; pivot < 100_000 && !guard.isHopeless(); pivot++) {
      guard.record(1 + 2L * guard.fallbacks() + pivot % 2, true);
    }
    assertThat(guard.isHopeless()).isTrue();
  }

  private static Simplex simplex(Model model, Pricing pricing, int iterations) {
    Limits limits = new Limits(Options.defaults().withIterationLimit(iterations), 1);
    return new Simplex(Program.of(model), null, pricing, limits);
  }

  private static List<Integer> basisAfter(
      Model model, Algorithm algorithm, Pricing pricing, int iterations) {
    BasisStatus[] basis = simplex(model, pricing, iterations).solve(algorithm, 1e-9).basis;
    return IntStream.range(0, basis.length)
        .filter(variable -> basis[variable] == BasisStatus.BASIC)
        .boxed()
        .toList();
  }
}
