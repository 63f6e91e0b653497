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

class GomoryCutsTest {
  private static Separator family(CutPoint point, Search search) {
    return new GomoryCuts(point, search.relaxation, 1_000_000);
  }

  @Test
  void removesNoWholePoint() {
    assertThat(
            CutTrials.countValidCuts(
                GomoryCutsTest::family,
                Family.GENERAL,
                Family.MIXED,
                Family.EQUATIONS,
                Family.KNAPSACKS,
                Family.FIXED_CHARGE,
                Family.BIG_M))
        .isGreaterThan(100);
  }

  @Test
  void cutsTheTipOffATriangle() {
    Model model =
        withIntegers(
            dense(Sense.MAXIMIZE, of(0, 1), of(-INF, 3, 2, 6), of(-INF, -3, 2, 0)), 2, INF);
    CutTrials.assertHasCut(CutTrials.denseCuts(GomoryCutsTest::family, model), 0, 1, 1);
  }
}
