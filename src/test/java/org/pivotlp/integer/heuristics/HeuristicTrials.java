package org.pivotlp.integer.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;
import static org.pivotlp.integer.SmallPrograms.searchOf;
import static org.pivotlp.integer.SmallPrograms.withIntegers;

import java.util.Random;
import java.util.function.Consumer;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.integer.SmallPrograms.Family;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.search.Search;
import org.pivotlp.model.Sense;
import org.pivotlp.program.Termination;

/**
 * Runs a heuristic at the root of small models, under a judge that fails on an infeasible point.
 */
final class HeuristicTrials {
  private HeuristicTrials() {}

  /**
   * Returns the share of the fractional roots at which it found a point; it must leave no trace.
   */
  static double shareOfSuccesses(Consumer<Search> heuristic) {
    Random random = new Random(4);
    Family[] families = {
      Family.KNAPSACKS, Family.GENERAL, Family.MIXED, Family.FIXED_CHARGE, Family.PACKING
    };
    int tried = 0;
    int found = 0;
    for (int trial = 0; trial < 400; trial++) {
      Search search = searchOf(SmallPrograms.random(random, families[trial % families.length]));
      if (search != null && !fractionalOf(search).isEmpty()) {
        double[] values = search.relaxation.values.clone();
        double[] upper = search.domain.upper.clone();
        double objective = search.relaxation.objective();
        heuristic.accept(search);
        assertThat(search.domain.upper).isEqualTo(upper);
        assertThat(search.relaxation.values).isEqualTo(values);
        long pivots = search.limits.iterations();
        assertThat(search.relaxation.solve(INF)).isEqualTo(Termination.OPTIMAL);
        assertThat(search.limits.iterations()).isEqualTo(pivots);
        assertThat(search.relaxation.objective()).isCloseTo(objective, within(1e-9));
        tried++;
        found += search.incumbent.objective() < INF ? 1 : 0;
      }
    }
    return (double) found / tried;
  }

  static IntList fractionalOf(Search search) {
    IntList fractional = new IntList();
    search.relaxation.findFractional(fractional);
    return fractional;
  }

  /** The relaxation's optimum is (1, 1, 1, 0.5, 0). */
  static Search oneKnapsack() {
    return searchOf(
        withIntegers(dense(Sense.MAXIMIZE, of(9, 8, 7, 6, 1), of(-INF, 4, 4, 4, 4, 2, 14)), 5, 1));
  }
}
