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

class FlowPathCutsTest {
  private static Separator family(CutPoint point, Search search) {
    return new FlowPathCuts(point, search.problem.rowCount);
  }

  @Test
  void removesNoWholePoint() {
    assertThat(
            CutTrials.countValidCuts(
                FlowPathCutsTest::family, Family.LOT_SIZING, Family.FIXED_CHARGE, Family.MIXED))
        .isGreaterThan(60);
  }

  /** Three periods. The last demand of 3 is met from stock unless there is a set-up. */
  @Test
  void aDemandNeedsStockOrAWholeSetUp() {
    Model model =
        withIntegers(
            dense(
                Sense.MINIMIZE,
                of(90, 90, 90, 0, 0, 0, 0.1, 9),
                of(1, 0, 0, 0, 1, 0, 0, -1, 0, 1),
                of(5, 0, 0, 0, 0, 1, 0, 1, -1, 5),
                of(3, 0, 0, 0, 0, 0, 1, 0, 1, 3),
                of(-INF, -20, 0, 0, 1, 0, 0, 0, 0, 0),
                of(-INF, 0, -20, 0, 0, 1, 0, 0, 0, 0),
                of(-INF, 0, 0, -20, 0, 0, 1, 0, 0, 0)),
            3,
            1);
    CutTrials.assertHasCut(
        CutTrials.denseCuts(FlowPathCutsTest::family, model), 0, 0, -1, 0, 0, 0, 0, -1.0 / 3, -1);
  }
}
