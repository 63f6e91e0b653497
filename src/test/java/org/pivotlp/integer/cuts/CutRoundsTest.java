package org.pivotlp.integer.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.of;
import static org.pivotlp.integer.SmallPrograms.searchOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.integer.problem.Row;
import org.pivotlp.integer.search.Search;
import org.pivotlp.program.Termination;

class CutRoundsTest {
  @Test
  void roundsRaiseTheBoundAndLeaveNoSlackCut() {
    Search search = searchOf(SmallPrograms.knapsacks(1, 3, 15));
    double first = search.relaxation.objective();
    CutRounds rounds = new CutRounds(search, List.of());
    for (int round = 0; round < 5 && rounds.addRound(); round++) {
      assertThat(search.solve()).isEqualTo(Termination.OPTIMAL);
    }
    double last = search.relaxation.objective();
    rounds.dropSlackCuts();
    long pivots = search.limits.iterations();
    search.solve();
    assertThat(search.limits.iterations()).isEqualTo(pivots);
    assertThat(search.relaxation.objective())
        .isCloseTo(last, within(1e-6))
        .isGreaterThan(first + 1);
    assertThat(search.relaxation.cuts)
        .isNotEmpty()
        .allSatisfy(
            cut -> assertThat(cut.efficacy(search.relaxation.values)).isCloseTo(0, within(1e-7)));
  }

  @Test
  void ofParallelCutsTheDeeperIsChosen() {
    Row deep = Row.atMost(new int[] {0, 1}, of(1, 1), 1);
    Row shallow = Row.atMost(new int[] {0, 1}, of(2, 2.1), 3);
    Row other = Row.atMost(new int[] {2}, of(1), 0.8);
    assertThat(CutSelection.choose(List.of(shallow, other, deep), of(1, 1, 1), 3, 10, 100))
        .containsExactly(deep, other);
    assertThat(CutSelection.choose(List.of(shallow, other, deep), of(1, 1, 1), 3, 10, 1))
        .containsExactly(other);
  }
}
