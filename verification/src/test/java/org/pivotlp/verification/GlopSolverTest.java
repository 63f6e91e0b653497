package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

class GlopSolverTest {
  private final Solver glop = new GlopSolver();

  @Test
  void givesValuesAndDualsInTheModelsSense() {
    Solution solution = glop.solve(TinyModels.plants().build());

    assertThat(solution.objective()).isCloseTo(40, within(1e-12));
    assertThat(solution.value("x")).isCloseTo(2, within(1e-12));
    assertThat(solution.value("y")).isCloseTo(6, within(1e-12));
    assertThat(solution.dual("second")).isCloseTo(1.5, within(1e-12));
    assertThat(solution.dual("third")).isCloseTo(1, within(1e-12));
  }

  @Test
  void passesEveryDigit() {
    ModelBuilder model = Model.builder();
    model.addColumn("x", 1, Math.PI, 4);

    assertThat(glop.solve(model.build()).objective()).isEqualTo(Math.PI);
  }

  @ParameterizedTest
  @CsvSource({"PRIMAL,true", "PRIMAL,false", "DUAL,true", "DUAL,false"})
  void tellsUnboundedFromInfeasible(Algorithm algorithm, boolean presolve) {
    Options options = Options.defaults().withAlgorithm(algorithm).withPresolve(presolve);

    assertThat(glop.solve(TinyModels.unbounded().build(), options).status())
        .isEqualTo(Status.UNBOUNDED);
    assertThat(glop.solve(TinyModels.infeasibleBothWays().build(), options).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void crossedBoundsAreInfeasible() {
    assertThat(glop.solve(TinyModels.plants().setColumnBounds(0, 2, 1).build()).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(glop.solve(TinyModels.plants().setRowBounds(1, 2, 1).build()).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void anEmptyModelIsWorthItsConstant() {
    assertThat(glop.solve(Model.builder().objectiveConstant(7).build()).objective()).isEqualTo(7);
  }

  @Test
  void aModelBeyondItsRangeIsAFailure() {
    Solution solution = glop.solve(TinyModels.plants().addCoefficient(0, 0, 1e40).build());

    assertThat(solution.status()).isEqualTo(Status.NUMERICAL_FAILURE);
    assertThat(solution.message()).contains("GLOP");
  }

  @Test
  void stopsAtTheIterationLimit() {
    Options options = Options.defaults().withPresolve(false).withIterationLimit(0);

    assertThat(glop.solve(TinyModels.plants().build(), options).status())
        .isEqualTo(Status.ITERATION_LIMIT);
  }

  @Test
  void isFoundByServiceLoader() {
    assertThat(ServiceLoader.load(Solver.class)).extracting(Solver::name).contains("glop");
  }
}
