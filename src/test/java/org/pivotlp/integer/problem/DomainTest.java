package org.pivotlp.integer.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;
import static org.pivotlp.integer.SmallPrograms.withIntegers;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pivotlp.integer.IntegerForm;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.integer.SmallPrograms.Family;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.program.Limits;

class DomainTest {
  @Test
  void propagationKeepsEveryPointAndIsUndoneWhole() {
    Random random = new Random(6);
    int deductions = 0;
    for (int trial = 0; trial < 200; trial++) {
      Model model = SmallPrograms.random(random, Family.values()[trial % 4]);
      IntegerProgram problem = IntegerForm.of(model);
      Domain domain = new Domain(problem, new Limits(Options.defaults(), 1));
      List<Model> points = SmallPrograms.slices(model);
      assertThat(domain.propagate() || points.isEmpty()).isTrue();
      double[] lower = domain.lower.clone();
      int mark = domain.mark();
      for (Model point : points.subList(0, Math.min(5, points.size()))) {
        for (int column = 0; column < problem.columnCount; column++) {
          deductions += domain.isFixed(column) ? 1 : 0;
          domain.fix(column, point.columnLower(column));
          assertThat(domain.propagate()).isTrue();
        }
        domain.undo(mark);
        assertThat(domain.lower).isEqualTo(lower);
      }
    }
    assertThat(deductions).isGreaterThan(200);
  }

  @Test
  void aTinyFlowOpensItsSwitchAndAClosedSwitchStopsIt() {
    IntegerProgram problem =
        IntegerForm.of(withIntegers(dense(Sense.MINIMIZE, of(0, 0), of(-INF, -1e9, 1, 0)), 1, 1));
    Domain domain = new Domain(problem, new Limits(Options.defaults(), 1));
    domain.propagate();
    int mark = domain.mark();
    domain.tighten(1, false, 0.5);
    assertThat(domain.propagate()).isTrue();
    assertThat(domain.lower[0]).isEqualTo(1);
    domain.undo(mark);
    domain.fix(0, 0);
    assertThat(domain.propagate()).isTrue();
    assertThat(domain.upper[1]).isZero();
  }
}
