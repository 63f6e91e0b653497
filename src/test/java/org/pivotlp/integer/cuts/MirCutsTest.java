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

class MirCutsTest {
  private static Separator family(CutPoint point, Search search) {
    return new MirCuts(point, search.problem.rowCount, 1_000_000);
  }

  @Test
  void removesNoWholePoint() {
    assertThat(
            CutTrials.countValidCuts(
                MirCutsTest::family,
                Family.GENERAL,
                Family.MIXED,
                Family.EQUATIONS,
                Family.KNAPSACKS,
                Family.FIXED_CHARGE,
                Family.BIG_M))
        .isGreaterThan(100);
  }

  @Test
  void roundsARowWithAContinuousColumn() {
    Model model = withIntegers(dense(Sense.MAXIMIZE, of(1, -3), of(-INF, 1, -1, 2.5)), 1, INF);
    CutTrials.assertHasCut(CutTrials.denseCuts(MirCutsTest::family, model), 0.5, -1, 1);
  }
}
