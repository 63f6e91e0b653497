package org.pivotlp.integer.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.integer.search.Search;

class CoreSearchTest {
  @Test
  void keepsTheColumnsWithTheSmallestReducedCostsFree() {
    Search search = SmallPrograms.searchOf(SmallPrograms.knapsacks(1, 2, 2000));
    List<double[]> bounds = new ArrayList<>();
    CoreSearch.run(search, (lower, upper, work) -> bounds.addAll(List.of(lower, upper)), 1);
    Map<Boolean, List<Double>> costs =
        IntStream.range(0, 2000)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    column -> bounds.get(0)[column] < bounds.get(1)[column],
                    Collectors.mapping(
                        column -> Math.abs(search.relaxation.reducedCost(column)),
                        Collectors.toList())));
    assertThat(costs.get(true)).hasSize(306);
    assertThat(Collections.max(costs.get(true)))
        .isLessThanOrEqualTo(Collections.min(costs.get(false)));
  }

  @Test
  void leavesANarrowProgramAlone() {
    List<double[]> bounds = new ArrayList<>();
    CoreSearch.run(HeuristicTrials.oneKnapsack(), (lower, upper, work) -> bounds.add(lower), 1);
    assertThat(bounds).isEmpty();
  }
}
