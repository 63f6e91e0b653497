package org.pivotlp.integer.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pivotlp.integer.search.Search;

class SimpleRoundingTest {
  @Test
  void roundsTheWayThatNoRowObjectsTo() {
    Search search = HeuristicTrials.oneKnapsack();
    run(search);
    assertThat(search.incumbent.point).containsExactly(1, 1, 1, 0, 0);
  }

  @Test
  void offersOnlyFeasiblePoints() {
    assertThat(HeuristicTrials.shareOfSuccesses(SimpleRoundingTest::run)).isBetween(0.05, 0.9);
  }

  private static void run(Search search) {
    SimpleRounding.run(search, HeuristicTrials.fractionalOf(search));
  }
}
