package org.pivotlp.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlp.LargeModels;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.Model;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

/** Counts the work of presolve on models where a pass along a line for each change is too much. */
class PresolveGrowthTest {
  private static final int SIZE = 10_000;

  private final WorkMeter meter = WorkMeter.unlimited();

  static Stream<Arguments> families() {
    return Stream.of(
        argumentSet("falling bounds", LargeModels.fallingBounds(SIZE), -5.5),
        argumentSet("fixing chain", LargeModels.fixingChain(SIZE), -1),
        argumentSet("star", LargeModels.star(SIZE), -2),
        argumentSet("free columns", LargeModels.freeColumnsInALongRow(SIZE), 0));
  }

  @ParameterizedTest
  @MethodSource("families")
  void takesLinearWorkAndKeepsTheOptimum(Model model, double optimum) {
    Program program = Program.of(model);
    Presolve presolve = Presolve.of(program, Optima.noLimits(), meter);
    Outcome outcome = presolve.undo(Optima.solve(presolve.reduced, 0));

    assertThat(meter.total()).isLessThan(100L * model.nonzeroCount());
    assertThat(outcome.termination).isEqualTo(Termination.OPTIMAL);
    assertThat(Optima.objective(program, outcome)).isCloseTo(optimum, within(1e-9));
  }

  @Test
  void givesUpWhereTheRulesWouldTakeQuadraticWork() {
    Model model = LargeModels.overlappingLongRows(SIZE);
    Presolve.of(Program.of(model), Optima.noLimits(), meter);

    assertThat(meter.total()).isLessThan(500L * model.nonzeroCount());
  }
}
