package org.pivotlp.verification.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

class IntegerAuditorTest {
  private static final Model FIXED_CHARGE =
      Model.builder()
          .column("x", 1, 5, 9)
          .column("y", 100, 0, 1)
          .row("link")
          .plus(1, "x")
          .plus(-1e9, "y")
          .atMost(0)
          .setKind(1, ColumnKind.INTEGER)
          .build();

  @Test
  void aBestPointIsJudgedAtAnyStatus() {
    assertThat(fault(105, 5, 1)).isEmpty();
    assertThat(fault(55, 5, 0.5).orElseThrow()).contains("column y", "not whole");
    assertThat(fault(100, 5, 1).orElseThrow()).contains("the objective 105");
  }

  @Test
  void aNearlyWholeValueOpensNoBigM() {
    assertThat(fault(5, 5, 5e-9).orElseThrow()).contains("made exact", "row link");
  }

  private static Optional<String> fault(double objective, double... values) {
    Solution solution =
        Solution.builder(FIXED_CHARGE, Status.TIME_LIMIT)
            .values(values)
            .objective(objective)
            .search(1, 0)
            .build();
    return IntegerAuditor.findFault(solution, Certificates.DEFAULT_TOLERANCE);
  }
}
