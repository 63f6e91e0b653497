package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlp.analysis.Ranging;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** These models need no pivot, so only a look at the limits in another stage can stop them. */
class LimitsInEveryStageTest {
  private static final Options NO_TIME = Options.defaults().withTimeLimit(Duration.ZERO);

  private final SimplexSolver solver = new SimplexSolver();

  @Test
  void presolveStopsWithABasis() {
    Model model = LargeModels.fallingBounds(100_000);
    Solution stopped = solver.solve(model, NO_TIME);
    Thread.currentThread().interrupt();
    Status interrupted = solver.solve(model).status();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted).isEqualTo(Status.INTERRUPTED);
    assertThat(stopped.status()).isEqualTo(Status.TIME_LIMIT);
    Basis basis = stopped.basis().orElseThrow();
    assertThat(IntStream.range(0, model.rowCount()).mapToObj(basis::rowStatus))
        .containsOnly(BasisStatus.BASIC);
    assertThat(basis.columnStatus(0)).isEqualTo(BasisStatus.AT_LOWER);
  }

  @Test
  void aSmallModelThatPresolveSettlesNeedsNoTime() {
    Model model = LargeModels.fixingChain(20);
    assertThat(solver.solve(model, NO_TIME).objective()).isEqualTo(-1);
  }

  @Test
  void aFactorisationStopsWithABasisToGoOnFrom() {
    Model model = LargeModels.arrow(20_000);
    Solution stopped = solver.solve(model, NO_TIME.withStartingBasis(allColumns(model)));
    Solution resumed =
        solver.solve(model, Options.defaults().withStartingBasis(stopped.basis().orElseThrow()));

    assertThat(stopped.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(resumed.status()).isEqualTo(Status.OPTIMAL);
    assertThat(resumed.iterations()).isZero();
    assertThat(ExactProof.of(resumed).exactObjective()).contains("20001");
  }

  @Test
  void rangingStops() {
    Solution solution = solver.solve(LargeModels.chain(3000));

    assertThat(Ranging.within(solution, Duration.ZERO)).isEmpty();
    assertThat(Ranging.within(solution, Duration.ofDays(1)).orElseThrow().rightSide(7))
        .isEqualTo(1);
  }

  private static Basis allColumns(Model model) {
    return Basis.of(
        Collections.nCopies(model.columnCount(), BasisStatus.BASIC),
        Collections.nCopies(model.rowCount(), BasisStatus.AT_LOWER));
  }
}
