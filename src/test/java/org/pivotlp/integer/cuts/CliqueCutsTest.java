package org.pivotlp.integer.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;
import static org.pivotlp.integer.SmallPrograms.withIntegers;

import org.junit.jupiter.api.Test;
import org.pivotlp.integer.SmallPrograms.Family;
import org.pivotlp.integer.search.Search;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

class CliqueCutsTest {
  private static Separator family(CutPoint point, Search search) {
    return new CliqueCuts(
        point,
        new ConflictGraph(search.problem, search.domain, CutTrials.implicationsOf(search)),
        1_000_000);
  }

  @Test
  void removesNoWholePoint() {
    assertThat(CutTrials.countValidCuts(CliqueCutsTest::family, Family.PACKING, Family.KNAPSACKS))
        .isGreaterThan(10);
  }

  @Test
  void joinsPairsAndFillsUpWithAColumnAtZero() {
    Model model =
        withIntegers(
            dense(
                Sense.MAXIMIZE,
                of(1, 1, 1, 0.1),
                of(-INF, 1, 1, 0, 1, 1),
                of(-INF, 0, 1, 1, 1, 1),
                of(-INF, 1, 0, 1, 0, 1)),
            4,
            1);
    CutTrials.assertHasCut(CutTrials.denseCuts(CliqueCutsTest::family, model), 1, 1, 1, 1, 1);
  }
}
