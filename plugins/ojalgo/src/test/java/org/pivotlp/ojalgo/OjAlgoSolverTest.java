package org.pivotlp.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class OjAlgoSolverTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Solver solver =
      ServiceLoader.load(Solver.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(found -> found.name().equals("ojalgo"))
          .findFirst()
          .orElseThrow();

  @Test
  void solvesTheRelaxationWithItsConstant() {
    Solution solution = solver.solve(plants().setKind(0, ColumnKind.INTEGER).build());

    assertThat(solution.objective()).isCloseTo(47, within(1e-9));
    assertThat(solution.value("doors")).isCloseTo(7.0 / 3, within(1e-9));
    assertThat(solver.solve(plants().sense(Sense.MINIMIZE).build()).objective()).isEqualTo(10);
  }

  @Test
  void reportsInfeasibleAndUnbounded() {
    Model infeasible = plants().setRowBounds(0, 99, INFINITY).build();
    Model unbounded = plants().setColumnBounds(0, -INFINITY, 4).sense(Sense.MINIMIZE).build();

    assertThat(solver.solve(infeasible).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solver.solve(unbounded).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void aSolveWithNoTimeClaimsNoInfeasibility() {
    Model infeasible = plants().setRowBounds(0, 99, INFINITY).build();

    assertThat(solver.solve(infeasible, Options.defaults().withTimeLimit(Duration.ZERO)).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void noRegisteredIntegrationAnswersForOjAlgo() {
    boolean[] asked = {false};
    var watched = new PivotLpIntegration().withOptionsModifier(options -> asked[0] = true);
    ExpressionsBasedModel.addIntegration(watched);
    try {
      assertThat(solver.solve(plants().build()).status()).isEqualTo(Status.OPTIMAL);
      assertThat(asked[0]).isFalse();
    } finally {
      ExpressionsBasedModel.removeIntegration(watched);
    }
  }

  private static ModelBuilder plants() {
    ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE).objectiveConstant(10);
    int hours = model.addRow("hours", -INFINITY, 19);
    model.addCoefficient(hours, model.addColumn("doors", 3, 0, 4), 3);
    return model.addCoefficient(hours, model.addColumn("windows", 5, 0, 6), 2);
  }
}
