package org.pivotlp.classroom.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.classroom.method.Lesson.parse;

import org.junit.jupiter.api.Test;
import org.pivotlp.classroom.generate.DenseGenerator;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Model;

class ModelTextTest {
  @Test
  void aModelKeepsItsNamesSenseAndBounds() throws Exception {
    Model model =
        parse(
            """
            Maximize
             profit: 0.75 a - b + c + d + e + 10
            Subject To
             hours: a + 1.23456789012 b <= 1200
             mix: -a + c >= -2
            Bounds
             1 <= b <= 5
             c free
             1 <= e <= 5
            General
             d
            End
            """);
    Step.Stated stated = ModelText.describe(model.toBuilder().setRowBounds(1, -2, 3).build());

    assertThat(stated.lines())
        .containsExactly(
            "maximise profit: z = 0.75 a - b + c + d + e + 10",
            "subject to",
            "  hours: a + 1.23456789012 b <= 1200",
            "  mix: -2 <= -a + c <= 3",
            "  a, d >= 0",
            "  1 <= b <= 5",
            "  1 <= e <= 5",
            "  c free");
    assertThat(stated.remarks()).containsExactly("Declared integer, but taken as continuous: d.");
  }

  @Test
  void aTypedFractionStaysOne() throws Exception {
    assertThat(ModelText.describe(parse("A = [1/3 1]; b = [2/7]'; c = [-1 0]';")).lines())
        .contains("minimise z = -x1", "  r1: 1/3 x1 + x2 = 2/7");
  }

  @Test
  void aLargeModelIsOnlyCounted() {
    Step.Stated stated = ModelText.describe(DenseGenerator.generate(121, 1, 0));

    assertThat(stated.lines()).isEmpty();
    assertThat(stated.remarks().get(0)).contains("121 rows and 1 variable");
  }
}
