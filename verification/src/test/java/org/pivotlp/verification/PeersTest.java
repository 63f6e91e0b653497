package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Random;
import java.util.ServiceLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class PeersTest {
  @ParameterizedTest
  @ValueSource(strings = {"glop", "clp", "highs", "highs-ipm"})
  void givesEachKindOfAnswer(String name) {
    Solver peer = named(name);
    Solution optimum = peer.solve(TinyModels.plants().build());

    assertThat(optimum.objective()).isCloseTo(40, within(1e-9));
    assertThat(optimum.value("y")).isCloseTo(6, within(1e-9));
    assertThat(optimum.hasDuals()).isEqualTo(!name.startsWith("highs"));
    assertThat(peer.solve(TinyModels.unbounded().build()).status()).isEqualTo(Status.UNBOUNDED);
    assertThat(peer.solve(TinyModels.infeasibleBothWays().build()).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"glop", "clp", "highs", "highs-ipm"})
  void aTimeLimitIsAStatus(String name) {
    Options noTime = Options.defaults().withTimeLimit(Duration.ZERO);

    assertThat(named(name).solve(TinyModels.plants().build(), noTime).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  /**
   * Each peer has its own way to say that it was stopped. Whether it is quicker does not matter.
   */
  @ParameterizedTest
  @ValueSource(strings = {"glop", "clp", "highs", "highs-ipm"})
  void aPeerThatIsCutShortHasNotFailed(String name) {
    int size = 400;
    Random random = new Random(1);
    ModelBuilder dense = Model.builder();
    for (int line = 0; line < size; line++) {
      dense.addRow("r" + line, -TinyModels.INFINITY, 10);
      dense.addColumn("c" + line, -1, 0, TinyModels.INFINITY);
    }
    for (int entry = 0; entry < size * size; entry++) {
      dense.addCoefficient(entry % size, entry / size, random.nextDouble());
    }
    Options instant = Options.defaults().withTimeLimit(Duration.ofNanos(1));

    assertThat(named(name).solve(dense.build(), instant).status())
        .isIn(Status.TIME_LIMIT, Status.OPTIMAL);
  }

  private static Solver named(String name) {
    return ServiceLoader.load(Solver.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(solver -> solver.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
