package org.pivotlp.integer.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlp.integer.search.Search;

class DivingTest {
  @ParameterizedTest
  @EnumSource
  void findsAPointOfMostSmallModels(Diving.Rule rule) {
    assertThat(HeuristicTrials.shareOfSuccesses(search -> new Diving(search, rule).run(100)))
        .isGreaterThan(0.7);
  }

  @Test
  void usesTheRoomThatRoundingLeaves() {
    Search search = HeuristicTrials.oneKnapsack();
    new Diving(search, Diving.Rule.LOCKS).run(100);
    assertThat(search.incumbent.point).containsExactly(1, 1, 1, 0, 1);
  }
}
