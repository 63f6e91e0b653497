package org.pivotlp.verification.internal.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;

class KnownAnswerTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final String FEASIBLE = "feasible only within the tolerance: and so on";
  private static final String BOUNDED = "bounded only within the tolerance: and so on";

  @Test
  void onlyTheReferenceHasAFloorFromTheScaleOfTheCosts() {
    Model model = squeezed(2);
    KnownAnswer answer = new KnownAnswer(Status.OPTIMAL, 1, 1e6);
    Solution near = Solution.builder(model, Status.OPTIMAL).objective(1 + 5e-9).build();
    Solution off = Solution.builder(model, Status.OPTIMAL).objective(1 + 2e-8).build();

    assertThat(answer.grade(model, near)).isEqualTo(Grade.RIGHT);
    assertThat(answer.grade(model, off)).isEqualTo(Grade.WRONG);
    assertThat(answer.gradeLoosely(off, Options.defaults())).isEqualTo(Grade.RIGHT);
  }

  @Test
  void aMissInTheFourteenthDigitNeedsNoNote() {
    assertThat(grade(squeezed(0.99999999999999), "", 1, 1, 0)).isEqualTo(Grade.NEIGHBOUR);
    assertThat(grade(squeezed(0.9999999999999), "", 1, 1, 0)).isEqualTo(Grade.WRONG);
  }

  @Test
  void aNoteExcusesAMissInTheNinthDigitAndNoMore() {
    assertThat(grade(squeezed(0.999999999), FEASIBLE, 1, 1, 0)).isEqualTo(Grade.TOLERANCE);
    assertThat(grade(squeezed(0.99999999), FEASIBLE, 1, 1, 0)).isEqualTo(Grade.WRONG);
    assertThat(grade(squeezed(0.999999999), BOUNDED, 1, 1, 0)).isEqualTo(Grade.WRONG);
  }

  @Test
  void aNoteThatIsUntrueIsWrongEvenWithTheRightObjective() {
    assertThat(grade(squeezed(2), "", 1, 1, 0)).isEqualTo(Grade.RIGHT);
    assertThat(grade(squeezed(2), FEASIBLE, 1, 1, 0)).isEqualTo(Grade.WRONG);
  }

  @Test
  void aFeasiblePointThatIsNotOptimalHasNoExcuse() {
    assertThat(grade(squeezed(2), "", 2, 1, 0)).isEqualTo(Grade.WRONG);
    assertThat(grade(squeezed(2), "", 2, 0, 0)).isEqualTo(Grade.WRONG);
    assertThat(grade(squeezed(2), "", 2, 0, 1)).isEqualTo(Grade.WRONG);
  }

  @Test
  void aNoteExcusesOnlyAThinRay() {
    assertThat(grade(resale(1.0000000001), BOUNDED, 1, 1)).isEqualTo(Grade.TOLERANCE);
    assertThat(grade(resale(1.0000000001), "", 1, 1)).isEqualTo(Grade.WRONG);
    assertThat(grade(resale(1.0000001), BOUNDED, 1, 1)).isEqualTo(Grade.WRONG);
  }

  @Test
  void anInfeasibleModelIsNearlyUnboundedOnlyWithARayThatHolds() {
    Model model = squeezed(0.999999999).toBuilder().column("loose", -1).build();
    KnownAnswer answer = new KnownAnswer(Status.INFEASIBLE, Double.NaN, 1);
    SolutionBuilder claim =
        Solution.builder(model, Status.UNBOUNDED).values(new double[] {1, 0}).message(FEASIBLE);

    assertThat(answer.grade(model, claim.ray(new double[] {0, 1}).build()))
        .isEqualTo(Grade.TOLERANCE);
    assertThat(answer.grade(model, claim.ray(new double[] {1, 2}).build())).isEqualTo(Grade.WRONG);
  }

  /** Minimises x subject to the rows {@code x >= 1} and {@code x <= most}. */
  private static Model squeezed(double most) {
    ModelBuilder model = Model.builder().column("x", 1);
    model.addCoefficient(model.addRow("least", 1, INFINITY), 0, 1);
    model.addCoefficient(model.addRow("most", -INFINITY, most), 0, 1);
    return model.build();
  }

  /** Buys at 1, keeps one unit, and sells any more at a price. */
  private static Model resale(double price) {
    ModelBuilder model = Model.builder().column("bought", 1).column("sold", -price);
    int kept = model.addRow("kept", 1, INFINITY);
    return model.addCoefficient(kept, 0, 1).addCoefficient(kept, 1, -1).build();
  }

  /** Grades the claim that the optimum has this value in the first column, and 0 in any other. */
  private static Grade grade(Model model, String note, double value, double... duals) {
    double[] values = new double[model.columnCount()];
    values[0] = value;
    Solution claim =
        Solution.builder(model, Status.OPTIMAL)
            .objective(value)
            .values(values)
            .duals(duals)
            .message(note)
            .build();
    return KnownAnswer.prove(model, claim, Optional.empty()).orElseThrow().grade(model, claim);
  }
}
