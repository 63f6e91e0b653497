package org.pivotlp.integer.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pivotlp.integer.search.Search;

class FixAndPropagateTest {
  @Test
  void aLaterColumnGivesWayToTheEarlierOnes() {
    Search search = HeuristicTrials.oneKnapsack();
    FixAndPropagate.run(search, 0.1, 100);
    assertThat(search.incumbent.point).startsWith(1, 1, 1, 0);
  }

  @Test
  void findsAPointOfMostSmallModels() {
    assertThat(HeuristicTrials.shareOfSuccesses(search -> FixAndPropagate.run(search, 0.5, 100)))
        .isGreaterThan(0.6);
  }
}
