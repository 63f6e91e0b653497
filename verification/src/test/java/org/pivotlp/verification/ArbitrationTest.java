package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.report.ReportRow;

class ArbitrationTest {
  /** Minimises x subject to 3x >= 1. */
  private static final Model THIRD = third();

  /** Replaces the usual limit of a proof by one that no busy machine reaches. */
  private static final Options AMPLE_TIME = Options.defaults().withTimeLimit(Duration.ofDays(1));

  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, 0.5, OPTIMAL, 0.333333333333, false, MISMATCH, reference",
    "OPTIMAL, 0.333333333333, INFEASIBLE, 0, false, MISMATCH, solver",
    "UNBOUNDED, 0, OPTIMAL, 0.5, false, MISMATCH, neither",
    "OPTIMAL, 0.333333333333, NUMERICAL_FAILURE, 0, false, REFERENCE_FAILED, solver",
    "OPTIMAL, 0.5, NUMERICAL_FAILURE, 0, false, REFUTED, neither",
    "OPTIMAL, 0.5, OPTIMAL, 0.5, true, REFUTED, neither",
    "OPTIMAL, 0.333333333333, OPTIMAL, 0.333333333333, true, MATCH, both",
  })
  void theProofSaysWhichSideIsRight(
      Status ours,
      double ourValue,
      Status theirs,
      double theirValue,
      boolean exact,
      Verdict verdict,
      String right) {
    ReportRow row = verify(saying(ours, ourValue), saying(theirs, theirValue), exact, AMPLE_TIME);

    assertThat(row.verdict()).isEqualTo(verdict);
    assertThat(row.ruling().right()).isEqualTo(right);
    assertThat(row.ruling().exactObjective()).isEqualTo("1/3");
  }

  @Test
  void aProofThatRunsOutOfTimeVouchesForNothing() {
    Solver wrong = saying(Status.OPTIMAL, 0.5);

    ReportRow row = verify(wrong, wrong, true, Options.defaults().withTimeLimit(Duration.ZERO));

    assertThat(row.verdict()).isEqualTo(Verdict.UNPROVED);
    assertThat(row.detail()).startsWith("no exact proof: ");
  }

  private static ReportRow verify(Solver solver, Solver reference, boolean exact, Options options) {
    return new Verifier(solver, reference, Judge.standard(), List.of(options), exact)
        .verify("third.lp", "", THIRD, null)
        .get(0);
  }

  private static Model third() {
    ModelBuilder model = Model.builder();
    int row = model.addRow("a", 1, Double.POSITIVE_INFINITY);
    return model.addCoefficient(row, model.addColumn("x", 1, 0, 10), 3).build();
  }

  private static Solver saying(Status status, double objective) {
    return new Solver() {
      @Override
      public String name() {
        return "mock";
      }

      @Override
      public Solution solve(Model model, Options options) {
        return Solution.builder(model, status).objective(objective).build();
      }
    };
  }
}
