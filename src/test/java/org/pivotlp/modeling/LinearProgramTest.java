package org.pivotlp.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.modeling.Expression.dot;
import static org.pivotlp.modeling.Expression.sum;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.pivotlp.ExactProof;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

class LinearProgramTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private final LinearProgram plan = new LinearProgram();
  private final Variable doors = plan.variable("doors").atMost(4);
  private final Variable windows = plan.variable("windows");
  private final Constraint glass = plan.constraint("glass", windows.times(2)).atMost(12);
  private final Constraint hours =
      plan.constraint(doors.times(3).plus(2, windows).plus(10)).atMost(28);

  LinearProgramTest() {
    plan.maximize(doors.times(3).plus(5, windows));
  }

  @Test
  void resultsAreReadByHandle() {
    Result result = plan.solve();
    assertThat(result).hasToString("OPTIMAL 36.0");
    assertThat(result.values(doors, windows, windows.minus(doors).times(2).plus(1)))
        .containsExactly(2, 6, 9);
    assertThat(result.duals(glass, hours)).containsExactly(1.5, 1);
    assertThat(result.activity(hours)).isEqualTo(28);
    assertThat(result.reducedCost(doors)).isZero();
    assertThat(result.solution().values()).containsExactly(2, 6);
  }

  @Test
  void integersAreHonouredUnlessTheRelaxationIsAskedFor() {
    hours.atMost(29);
    doors.integer();
    assertThat(plan.solve(Options.defaults()).objective()).isEqualTo(36);
    assertThat(plan.solve().solution().isRelaxed()).isFalse();
    Result relaxed = plan.solveRelaxation(Options.defaults());
    assertThat(relaxed.objective()).isCloseTo(37, within(1e-9));
    assertThat(relaxed.solution().isRelaxed()).isTrue();
  }

  @Test
  void anOldResultKnowsWhatWasRemovedButNotWhatWasAdded() {
    Result before = plan.solve();
    plan.remove(doors);
    plan.remove(glass);
    Variable again = plan.variable("doors").between(1, 1).cost(7);
    Result after = plan.solve();

    assertThat(before.values(doors, windows)).containsExactly(2, 6);
    assertThat(after.values(again, windows)).containsExactly(1, 9);
    assertThat(after.dual(hours)).isEqualTo(2.5);
    assertThatThrownBy(() -> before.value(again)).hasMessageContaining("was not in the program");
    assertThatThrownBy(() -> after.value(doors)).hasMessageContaining("was not in the program");
    assertThatThrownBy(() -> doors.atMost(1)).hasMessage("'doors' was removed from its program");
  }

  @Test
  void aCallThatThrowsChangesNothing() {
    Model before = plan.toModel();
    Variable stranger = new LinearProgram().variable("stranger");
    Variable[] both = {doors, windows};
    double[] one = {1};

    assertThatThrownBy(() -> plan.constraint(doors.plus(stranger)))
        .hasMessageContaining("another program");
    assertThatThrownBy(() -> plan.minimize(doors.times(1e300).times(1e300)))
        .hasMessageContaining("Infinity");
    assertThatThrownBy(() -> plan.variable("doors")).hasMessageContaining("already");
    assertThatThrownBy(() -> glass.set(doors, Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> dot(one, both)).hasMessage("there are 1 coefficients for 2 terms");
    assertThatThrownBy(
            () -> plan.variables(new double[2], new double[2], new double[] {1, Double.NaN}))
        .hasMessageContaining("at 1");
    assertThatThrownBy(() -> plan.constraints(both, new int[] {0, 1}, new int[] {2}, one, one, one))
        .hasMessageContaining("variable 2 of 2");
    assertThat(plan.toModel()).isEqualTo(before);
  }

  @Test
  void anUnknownNameIsReportedWithTheNearest() {
    LinearProgram copy = LinearProgram.of(plan.toModel());
    assertThat(copy.solve().value(copy.variableNamed("windows"))).isEqualTo(6);
    assertThatThrownBy(() -> copy.variableNamed("widnows"))
        .hasMessage("there is no variable named 'widnows'; did you mean 'windows'?");
    assertThatThrownBy(() -> copy.constraintNamed("steel"))
        .hasMessage("there is no constraint named 'steel'");
    Solution solution = copy.solve().solution();
    assertThatThrownBy(() -> solution.dual("GLASS")).hasMessageEndingWith("did you mean 'glass'?");
    assertThatThrownBy(() -> solution.value(solution.model().columnIndex("door")))
        .hasMessageContaining("a name that the model lacks");
    ModelBuilder builder = plan.toModel().toBuilder();
    assertThatThrownBy(() -> builder.setCost(builder.columnIndex("door"), 1))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessageEndingWith("did you mean 'doors'?");
  }

  @Test
  void madeUpNamesAvoidThoseOfACopiedModel() {
    plan.remove(plan.variable());
    plan.variable();
    assertThat(LinearProgram.of(plan.toModel()).variable().name()).isEqualTo("_x4");
  }

  @Test
  void aLongSumMayBeBuiltInALoop() {
    Expression total = sum();
    for (int k = 0; k < 200_000; k++) {
      total = total.plus(0.5, doors);
    }
    assertThat(plan.toModel().coefficient(0, 0)).isZero();
    plan.constraint(total);
    assertThat(plan.toModel().coefficient(2, 0)).isEqualTo(100_000);
    assertThat(doors.minus(windows.times(2)).plus(3)).hasToString("1.0 doors - 2.0 windows + 3.0");
  }

  @Test
  void bulkCallsTakePrimitiveArrays() {
    LinearProgram bulk = new LinearProgram();
    Variable[] x = bulk.variables(new double[] {-3, -5}, new double[2], new double[] {4, INF});
    Constraint[] rows =
        bulk.constraints(
            x,
            new int[] {0, 1, 3},
            new int[] {1, 0, 1},
            new double[] {2, 3, 2},
            new double[] {-INF, -INF},
            new double[] {12, 18});
    assertThat(bulk.solve().duals(rows)).containsExactly(-1.5, -1);
  }

  @Test
  void aLimitGivesThePointReachedAndWhetherItIsFeasible() {
    Options atOnce =
        Options.defaults().withPresolve(false).withPricing(Pricing.BLAND).withIterationLimit(1);
    Result early = plan.solve(atOnce);
    assertThat(early.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(early.values(doors, windows)).containsExactly(4, 0);
    assertThat(early.isFeasible()).isTrue();
    assertThat(early.solution().hasValues()).isFalse();

    glass.atLeast(2);
    assertThat(plan.solve(atOnce.withIterationLimit(0)).isFeasible()).isFalse();
  }

  @Test
  void optionsAndProofsPrintReadably() {
    assertThat(Options.defaults()).hasToString("Options[defaults]");
    assertThat(
            Options.defaults()
                .withPresolve(false)
                .withTimeLimit(Duration.ofMillis(1500))
                .withInteger(true))
        .hasToString("Options[no presolve, time limit 1.5 s, integer]");
    assertThat(ExactProof.of(plan.solve().solution())).hasToString("proved OPTIMAL 36");
  }
}
