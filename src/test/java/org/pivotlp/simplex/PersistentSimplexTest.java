package org.pivotlp.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.TestModels;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

class PersistentSimplexTest {
  private final Random random = new Random(8);
  private final Limits limits = new Limits(Options.defaults(), 1);

  /**
   * Dense models reach the dense block of the factors, and sparse ones their hypersparse solves.
   */
  @ParameterizedTest
  @CsvSource({"8, 14, 0.5", "60, 100, 0.9", "150, 250, 0.02"})
  void anyOrderOfChangesAgreesWithAFreshSolve(int rows, int columns, double density) {
    Set<Termination> seen = EnumSet.noneOf(Termination.class);
    for (int trial = 0; trial < 1200 / rows; trial++) {
      Program program = Program.of(boxed(TestModels.random(random, rows, columns, density)));
      Outcome root = SmallPrograms.relax(program);
      if (root.termination != Termination.OPTIMAL) {
        continue;
      }
      PersistentSimplex simplex = new PersistentSimplex(program, root.basis, limits);
      simplex.solve(INF, Long.MAX_VALUE);
      SavedBasis first = simplex.basis();
      for (int step = 0; step < 6; step++) {
        int column = cutOffAColumn(simplex);
        Termination termination =
            checkSolve(simplex, random.nextBoolean() ? INF : simplex.objective() + 0.5);
        seen.add(termination);
        if (termination != Termination.OPTIMAL) {
          simplex.setBounds(column, program.lower[column], program.upper[column]);
          if (random.nextBoolean()) {
            simplex.load(first);
          }
          assertThat(checkSolve(simplex, INF)).isEqualTo(Termination.OPTIMAL);
        }
        checkTrials(simplex);
      }
    }
    assertThat(seen).contains(Termination.OPTIMAL, Termination.CUT_OFF);
  }

  private static Model boxed(Model model) {
    ModelBuilder builder = model.toBuilder();
    for (int column = 0; column < model.columnCount(); column++) {
      builder.setColumnBounds(
          column, Math.max(-9, model.columnLower(column)), Math.min(9, model.columnUpper(column)));
    }
    return builder.build();
  }

  private void checkTrials(PersistentSimplex simplex) {
    double objective = simplex.objective();
    simplex.save();
    for (int trial = 0; trial < 3; trial++) {
      cutOffAColumn(simplex);
      long before = limits.iterations();
      simplex.solveRoughly(INF, 7);
      assertThat(limits.iterations() - before).isLessThanOrEqualTo(7);
      simplex.restore();
    }
    long before = limits.iterations();
    assertThat(simplex.solve(INF, Long.MAX_VALUE)).isEqualTo(Termination.OPTIMAL);
    assertThat(limits.iterations()).isEqualTo(before);
    assertThat(simplex.objective()).isCloseTo(objective, within(1e-7));
  }

  private int cutOffAColumn(PersistentSimplex simplex) {
    Program program = simplex.program();
    double[] values = new double[program.variableCount()];
    simplex.readValues(values);
    int column = random.nextInt(program.columnCount);
    simplex.setBounds(
        column, program.lower[column], Math.max(program.lower[column], values[column] - 1));
    return column;
  }

  private static Termination checkSolve(PersistentSimplex simplex, double cutoff) {
    Termination termination = simplex.solve(cutoff, Long.MAX_VALUE);
    Program program = simplex.program();
    Outcome fresh = SmallPrograms.relax(program);
    double optimum =
        fresh.termination == Termination.INFEASIBLE
            ? INF
            : IntStream.range(0, program.columnCount)
                .mapToDouble(column -> program.cost[column] * fresh.values[column])
                .sum();
    if (termination == Termination.CUT_OFF) {
      assertThat(simplex.objective()).isBetween(cutoff, optimum + 1e-5);
    } else {
      assertThat(termination).isEqualTo(fresh.termination);
      assertThat(optimum == INF ? INF : simplex.objective()).isCloseTo(optimum, within(1e-5));
    }
    return termination;
  }
}
