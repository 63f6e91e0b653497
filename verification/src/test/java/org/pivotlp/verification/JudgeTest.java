package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.report.ReportRow;

class JudgeTest {
  private static final Model MODEL = TinyModels.plants().build();

  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, 1000.00009, OPTIMAL, 1000, MATCH",
    "OPTIMAL, 1000.00011, OPTIMAL, 1000, MISMATCH",
    "OPTIMAL, 9e-8, OPTIMAL, 0, MATCH",
    "OPTIMAL, 2e-7, OPTIMAL, 0, MISMATCH",
    "OPTIMAL, NaN, OPTIMAL, 1, MISMATCH",
    "OPTIMAL, 1, OPTIMAL, Infinity, MISMATCH",
    "INFEASIBLE, 0, INFEASIBLE, 0, MATCH",
    "INFEASIBLE, 0, UNBOUNDED, 0, MISMATCH",
    "TIME_LIMIT, 0, OPTIMAL, 0, NO_ANSWER",
    "NUMERICAL_FAILURE, 0, NUMERICAL_FAILURE, 0, NO_ANSWER",
    "OPTIMAL, 0, NUMERICAL_FAILURE, 0, REFERENCE_FAILED",
  })
  void judgesAgainstTheReference(
      Status status, double value, Status other, double otherValue, Verdict verdict) {
    Comparison comparison = Judge.standard().compare(said(status, value), said(other, otherValue));

    assertThat(comparison.verdict()).isEqualTo(verdict);
    assertThat(comparison.detail().isEmpty()).isEqualTo(verdict == Verdict.MATCH);
  }

  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, OPTIMAL, 5, MATCH",
    "OPTIMAL, OPTIMAL, NaN, MATCH",
    "OPTIMAL, OPTIMAL, 6, UNEXPECTED",
    "OPTIMAL, INFEASIBLE, NaN, UNEXPECTED",
    "NUMERICAL_FAILURE, OPTIMAL, 5, REFERENCE_FAILED",
    "NUMERICAL_FAILURE, OPTIMAL, 6, UNEXPECTED",
    "UNBOUNDED, OPTIMAL, 5, MISMATCH",
  })
  void judgesAnOptimumOfFiveAgainstThePublishedAnswerToo(
      Status reference, Status published, double publishedValue, Verdict verdict) {
    Comparison comparison =
        Judge.standard()
            .compare(said(Status.OPTIMAL, 5), said(reference, 5), published, publishedValue);

    assertThat(comparison.verdict()).isEqualTo(verdict);
  }

  @Test
  void theToleranceCanBeChanged() {
    Solution rough = said(Status.OPTIMAL, 1.001);
    Solution exact = said(Status.OPTIMAL, 1);

    assertThat(Judge.withTolerance(0.01).compare(rough, exact).verdict()).isEqualTo(Verdict.MATCH);
    assertThatIllegalArgumentException().isThrownBy(() -> Judge.withTolerance(Double.NaN));
  }

  @Test
  void catchesASolverThatDropsTheConstant() {
    Solver careless =
        new Solver() {
          @Override
          public String name() {
            return "careless";
          }

          @Override
          public Solution solve(Model model, Options options) {
            return new GlopSolver().solve(model.toBuilder().objectiveConstant(0).build());
          }
        };
    Options ampleTime = Options.defaults().withTimeLimit(Duration.ofDays(1));
    Verifier verifier =
        new Verifier(careless, new GlopSolver(), Judge.standard(), List.of(ampleTime));

    assertThat(verifier.verify("plants.lp", "plants", MODEL, null))
        .extracting(ReportRow::verdict)
        .containsExactly(Verdict.MISMATCH);
  }

  private static Solution said(Status status, double objective) {
    return Solution.builder(MODEL, status).objective(objective).build();
  }
}
