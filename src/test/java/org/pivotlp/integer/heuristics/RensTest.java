package org.pivotlp.integer.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.of;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RensTest {
  @Test
  void leavesOnlyTheFractionalColumnFree() {
    List<double[]> bounds = new ArrayList<>();
    Rens.run(
        HeuristicTrials.oneKnapsack(),
        (lower, upper, work) -> bounds.addAll(List.of(lower, upper)),
        1);
    assertThat(bounds).hasSize(2);
    assertThat(bounds.get(0)).containsExactly(of(1, 1, 1, 0, 0), within(0.0));
    assertThat(bounds.get(1)).containsExactly(of(1, 1, 1, 1, 0), within(0.0));
  }
}
