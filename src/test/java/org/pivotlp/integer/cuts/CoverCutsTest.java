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

class CoverCutsTest {
  private static Separator family(CutPoint point, Search search) {
    return new CoverCuts(point, search.problem.rowCount);
  }

  @Test
  void removesNoWholePoint() {
    assertThat(
            CutTrials.countValidCuts(
                CoverCutsTest::family,
                Family.KNAPSACKS,
                Family.KNAPSACKS,
                Family.GENERAL,
                Family.FIXED_CHARGE))
        .isGreaterThan(40);
  }

  @Test
  void liftsAHeavyColumnIntoACover() {
    Model model =
        withIntegers(dense(Sense.MAXIMIZE, of(10, 9, 8, 1), of(-INF, 5, 5, 5, 12, 13)), 4, 1);
    CutTrials.assertHasCut(CutTrials.denseCuts(CoverCutsTest::family, model), 0.5, 0.5, 0.5, 1, 1);
  }
}
