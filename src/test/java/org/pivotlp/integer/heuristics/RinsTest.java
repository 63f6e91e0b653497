package org.pivotlp.integer.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.of;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlp.integer.search.Search;

class RinsTest {
  private final List<double[]> bounds = new ArrayList<>();
  private final SubSearch recorder = (lower, upper, work) -> bounds.addAll(List.of(lower, upper));

  @Test
  void fixesTheColumnsOnWhichBothPointsAgree() {
    Search search = HeuristicTrials.oneKnapsack();
    search.incumbent.offer(of(1, 1, 0, 1, 0));
    Rins.run(search, recorder, 1);
    assertThat(bounds).containsExactly(of(1, 1, 0, 0, 0), of(1, 1, 1, 1, 0));
  }

  @Test
  void needsAPointThatAgreesEnough() {
    Search search = HeuristicTrials.oneKnapsack();
    Rins.run(search, recorder, 1);
    search.incumbent.offer(of(0, 0, 0, 0, 1));
    Rins.run(search, recorder, 1);
    assertThat(bounds).isEmpty();
  }
}
