package org.pivotlp.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;

class PivotLpIntegrationTest {
  private static final int SEEDS = 40;

  private final PivotLpIntegration integration = new PivotLpIntegration();

  @AfterEach
  void unregister() {
    ExpressionsBasedModel.removeIntegration(integration);
  }

  @Test
  void oneLineHandsLinearProgramsOver() {
    boolean[] asked = {false};
    var watched = integration.withOptionsModifier(options -> asked[0] = true);
    ExpressionsBasedModel.addIntegration(watched);
    ExpressionsBasedModel model = plants();
    Result result = model.maximise();
    ExpressionsBasedModel.removeIntegration(watched);

    assertThat(asked[0]).isTrue();
    assertThat(result.getState()).isEqualTo(State.OPTIMAL);
    assertThat(result.getValue()).isCloseTo(37, within(1e-9));
    assertThat(model.getVariable(0).getValue().doubleValue()).isCloseTo(7.0 / 3, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithOjAlgoOnValuesAndDuals(boolean maximize) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Result theirs = maximize ? random(seed, 0).maximise() : random(seed, 0).minimise();
      ExpressionsBasedModel model = random(seed, 0);
      Result ours = maximize ? model.maximise(integration) : model.minimise(integration);

      assertThat(ours.getState()).isEqualTo(State.OPTIMAL);
      assertThat(ours.getValue()).isCloseTo(theirs.getValue(), within(1e-6));
      assertThat(ours.toRawCopy1D()).containsExactly(theirs.toRawCopy1D(), within(1e-6));
      assertThat(raw(ours)).containsExactly(raw(theirs), within(1e-6));
      Map<String, Double> duals = duals(ours);
      assertThat(duals).isNotEmpty().containsOnlyKeys(duals(theirs).keySet());
      duals(theirs)
          .forEach((row, dual) -> assertThat(duals.get(row)).as(row).isCloseTo(dual, within(1e-6)));
    }
  }

  @Test
  void givesReducedCostsInTheModelsSense() {
    Result result = plants().maximise(integration);

    assertThat(result.getReducedGradient().orElseThrow().get().toRawCopy1D())
        .containsExactly(new double[] {0, 3}, within(1e-9));
  }

  @Test
  void integerModelsStayWithOjAlgo() {
    for (int seed = 0; seed < SEEDS; seed++) {
      unregister();
      Result alone = random(seed, 3).maximise();
      ExpressionsBasedModel.addIntegration(integration);
      ExpressionsBasedModel model = random(seed, 3);

      assertThat(integration.isCapable(model)).isFalse();
      assertThat(model.maximise().getValue()).isCloseTo(alone.getValue(), within(1e-5));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> random(0, 3).maximise(integration));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void takesIntegerModelsWhenAskedAndAgreesWithOjAlgo(boolean maximize) {
    PivotLpIntegration asked = PivotLpIntegration.withIntegerModels();
    int agreed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Result theirs = maximize ? random(seed, 5).maximise() : random(seed, 5).minimise();
      ExpressionsBasedModel model = random(seed, 5);
      Result ours = maximize ? model.maximise(asked) : model.minimise(asked);

      assertThat(ours.getState()).isEqualTo(State.OPTIMAL);
      // ojAlgo's search sometimes misses the optimum, so its simplex judges our point instead.
      double lead = (maximize ? 1 : -1) * (ours.getValue() - theirs.getValue());
      assertThat(lead).as("seed %d", seed).isGreaterThan(-1e-4);
      agreed += lead < 1e-4 ? 1 : 0;
      ExpressionsBasedModel fixed = random(seed, 0);
      for (int column = 0; column < 5; column++) {
        assertThat(ours.doubleValue(column))
            .isEqualTo(Math.rint(ours.doubleValue(column)))
            .isBetween(-9.0, 9.0);
        fixed.getVariable(column).level(ours.doubleValue(column));
      }
      Result judged = maximize ? fixed.maximise() : fixed.minimise();
      assertThat(judged.getState().isOptimal()).isTrue();
      assertThat(judged.getValue()).isCloseTo(ours.getValue(), within(1e-6));
    }
    assertThat(agreed).isGreaterThan(SEEDS * 3 / 4);
  }

  @Test
  void oneLineHandsIntegerModelsOver() {
    boolean[] asked = {false};
    var watched =
        PivotLpIntegration.withIntegerModels().withOptionsModifier(options -> asked[0] = true);
    ExpressionsBasedModel.addIntegration(watched);
    ExpressionsBasedModel model = plants();
    model.getVariables().forEach(Variable::integer);
    Result result = model.maximise();
    ExpressionsBasedModel.removeIntegration(watched);

    assertThat(asked[0]).isTrue();
    assertThat(result.getState()).isEqualTo(State.OPTIMAL);
    assertThat(result.toRawCopy1D()).containsExactly(2, 6);
  }

  @Test
  void aModelWithNoIntegerPointIsInfeasible() {
    ExpressionsBasedModel model = plants();
    model.getVariables().forEach(Variable::integer);
    model.addExpression("odd").level(7).set(0, 2).set(1, 4);

    assertThat(PivotLpIntegration.withIntegerModels().build(model).solve().getState())
        .isEqualTo(State.INFEASIBLE);
  }

  @Test
  void aSearchThatIsCutShortGivesItsBestPoint() {
    PivotLpIntegration asked = PivotLpIntegration.withIntegerModels();
    double optimum = random(1, 5).maximise(asked).getValue();
    int points = 0;
    for (int limit = 0; limit < 200; limit += 5) {
      ExpressionsBasedModel model = random(1, 5);
      model.options.iterations_abort = limit;
      Result result = model.maximise(asked);
      if (result.getState() == State.FEASIBLE) {
        points++;
        assertThat(model.validate(result)).isTrue();
        assertThat(result.getValue()).isLessThanOrEqualTo(optimum + 1e-6);
      }
    }
    assertThat(points).isPositive();
  }

  @Test
  void orderedSetsAndRelaxedModelsStayWithOjAlgo() {
    ExpressionsBasedModel ordered = new ExpressionsBasedModel();
    for (int column = 0; column < 3; column++) {
      ordered.addVariable().binary().weight(1);
    }
    ordered.addSpecialOrderedSet(ordered.getVariables(), 0, 2);
    ExpressionsBasedModel relaxed = random(0, 3);
    relaxed.relax(true);

    assertThat(PivotLpIntegration.withIntegerModels().isCapable(ordered)).isFalse();
    assertThat(PivotLpIntegration.withIntegerModels().isCapable(relaxed)).isFalse();
  }

  @Test
  void quadraticModelsStayWithOjAlgo() {
    ExpressionsBasedModel.addIntegration(integration);
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Variable x = model.addVariable("x").lower(0).upper(10);
    model.addExpression("cost").weight(1).set(x, x, 1).set(x, -6);

    assertThat(integration.isCapable(model)).isFalse();
    assertThat(PivotLpIntegration.withIntegerModels().isCapable(model)).isFalse();
    assertThat(model.minimise().getValue()).isCloseTo(-9, within(1e-6));
  }

  @Test
  void reportsInfeasibleUnboundedAndCutShort() {
    ExpressionsBasedModel infeasible = plants();
    infeasible.addExpression("orders").lower(9).set(0, 1).set(1, 1);
    ExpressionsBasedModel unbounded = plants();
    unbounded.getVariable(0).lower(null);
    ExpressionsBasedModel hurried = random(1, 0);
    hurried.options.iterations_abort = 0;

    assertThat(integration.build(infeasible).solve().getState()).isEqualTo(State.INFEASIBLE);
    assertThat(integration.build(unbounded).solve().getState()).isEqualTo(State.UNBOUNDED);
    assertThat(hurried.maximise(integration).getState()).isEqualTo(State.FAILED);
  }

  @Test
  void takesTheLargestTimeLimit() {
    ExpressionsBasedModel model = plants();
    model.options.time_abort = Long.MAX_VALUE;

    assertThat(model.maximise(integration).getState()).isEqualTo(State.OPTIMAL);
  }

  private static ExpressionsBasedModel plants() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Variable doors = model.addVariable("doors").lower(0).upper(4).weight(3);
    Variable windows = model.addVariable("windows").lower(0).upper(6).weight(5);
    model.addExpression("hours").upper(19).set(doors, 3).set(windows, 2);
    return model;
  }

  /** Bounded, and feasible at zero; with rows of every kind and scale, and a fixed variable. */
  private static ExpressionsBasedModel random(int seed, int integers) {
    Random random = new Random(seed);
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (int column = 0; column < 8; column++) {
      model
          .addVariable()
          .lower(-9)
          .upper(9)
          .weight(random.nextGaussian())
          .integer(column < integers);
    }
    model.addVariable().level(0.001).weight(2000);
    for (int row = 0; row < 4; row++) {
      double scale = Math.pow(10, row);
      Expression constraint = model.addExpression("row" + row);
      model.getVariables().forEach(each -> constraint.set(each, scale * random.nextGaussian()));
      switch (row) {
        case 0 -> constraint.upper(scale);
        case 1 -> constraint.lower(-scale);
        case 2 -> constraint.level(0);
        default -> constraint.lower(-scale).upper(scale);
      }
    }
    return model;
  }

  private static Map<String, Double> duals(Result result) {
    Map<String, Double> duals = new TreeMap<>();
    for (var dual : result.getDualValues()) {
      if (dual.getKey().getKey() instanceof Expression row && Math.abs(dual.doubleValue()) > 1e-9) {
        duals.put(row.getName() + " " + dual.getKey().getValue(), dual.doubleValue());
      }
    }
    return duals;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDirectSolveAgreesWithOjAlgoAndSetsTheVariables(boolean maximize) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Result theirs = maximize ? random(seed, 0).maximise() : random(seed, 0).minimise();
      ExpressionsBasedModel model = random(seed, 0);
      Result ours = maximize ? integration.maximise(model) : integration.minimise(model);

      assertThat(ours.getValue()).isCloseTo(theirs.getValue(), within(1e-6));
      assertThat(model.getVariableValues().toRawCopy1D())
          .containsExactly(theirs.toRawCopy1D(), within(1e-6));
      duals(theirs)
          .forEach(
              (row, dual) ->
                  assertThat(duals(ours).get(row)).as(row).isCloseTo(dual, within(1e-6)));
    }
  }

  /**
   * ojAlgo scales such rows by a power of ten, and the objective too, which shows in its raw
   * multipliers.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1, 30, 5000})
  void theRawMultipliersAreOjAlgosOwn(double unit) {
    Supplier<ExpressionsBasedModel> scaled =
        () -> {
          ExpressionsBasedModel model = new ExpressionsBasedModel();
          model.addVariable().lower(0).weight(30);
          model.addVariable().lower(0).weight(20);
          model.addVariable().lower(0).weight(10);
          model.addExpression("a").set(0, 2 * unit).set(1, unit).set(2, unit).upper(10 * unit);
          model.addExpression("b").set(0, 1).set(1, 1).set(2, 3).upper(8);
          return model;
        };
    Result theirs = scaled.get().maximise();

    for (Result ours :
        List.of(scaled.get().maximise(integration), integration.maximise(scaled.get()))) {
      assertThat(raw(ours)).containsExactly(raw(theirs), within(1e-9));
      assertThat(duals(ours).get("a UPPER")).isCloseTo(10 / unit, within(1e-9));
    }
  }

  private static double[] raw(Result result) {
    return result.getDualSolution().orElseThrow().get().toRawCopy1D();
  }
}
