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

class ImpliedBoundCutsTest {
  private static Separator family(CutPoint point, Search search) {
    return new ImpliedBoundCuts(point, CutTrials.implicationsOf(search));
  }

  @Test
  void removesNoWholePoint() {
    assertThat(
            CutTrials.countValidCuts(
                ImpliedBoundCutsTest::family,
                Family.FIXED_CHARGE,
                Family.BIG_M,
                Family.KNAPSACKS,
                Family.MIXED))
        .isGreaterThan(40);
  }

  @Test
  void splitsASwitchThatServesTwoFlows() {
    Model model =
        withIntegers(
            dense(Sense.MAXIMIZE, of(-3, 1, -1), of(-INF, -100, 1, 1, 0), of(-INF, 0, 1, 0, 10)),
            1,
            1);
    CutTrials.assertHasCut(CutTrials.denseCuts(ImpliedBoundCutsTest::family, model), -1, 0.1, 0, 0);
  }
}
