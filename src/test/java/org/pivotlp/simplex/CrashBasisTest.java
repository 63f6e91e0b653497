package org.pivotlp.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlp.TestModels;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.program.Program;
import org.pivotlp.simplex.state.SimplexState;
import org.pivotlp.simplex.state.Variables;

class CrashBasisTest {
  @Test
  void replacesOnlyTheSlacksOfEquationsAndStaysNonsingular() {
    Random random = new Random(1);
    int columnsBroughtIn = 0;
    for (int trial = 0; trial < 200; trial++) {
      Program program = Program.of(TestModels.random(random, 20, 30, 0.12));
      Variables variables = new Variables(program);
      boolean costlessOnly = trial % 2 == 0;

      CrashBasis.apply(program, variables, costlessOnly, WorkMeter.unlimited());

      List<Integer> basic = basic(variables);
      assertThat(basic).hasSize(program.rowCount);
      for (int variable = 0; variable < variables.count; variable++) {
        boolean fixed = variables.range(variable) == 0;
        if (variable >= program.columnCount) {
          assertThat(fixed || basic.contains(variable)).isTrue();
        } else if (basic.contains(variable)) {
          assertThat(fixed || (costlessOnly && program.cost[variable] != 0)).isFalse();
          columnsBroughtIn++;
        }
      }
      assertThat(new SimplexState(program, variables, WorkMeter.unlimited()).refactorize())
          .as("repaired")
          .isFalse();
    }
    assertThat(columnsBroughtIn).isGreaterThan(500);
  }

  @Test
  void prefersFewBoundsThenFewEntriesThenLowCost() {
    Model model = dense(Sense.MINIMIZE, of(-9, 5, 2), of(1, 1, 1, 1, 1), of(-INF, 1, 0, 0, 1));

    assertThat(crash(model)).containsExactly(2, 4);
    assertThat(crash(model.toBuilder().setColumnBounds(0, -INF, INF).build()))
        .containsExactly(0, 4);
  }

  @Test
  void followsATriangleFromItsSingleton() {
    Model model =
        dense(Sense.MINIMIZE, of(0, 0, 0), of(1, 1, 1, 1, 1), of(1, 1, 1, 0, 1), of(1, 1, 0, 0, 1));

    assertThat(crash(model)).containsExactly(0, 1, 2);
  }

  @Test
  void passesOverAPivotThatIsSmallInItsColumn() {
    assertThat(crash(dense(Sense.MINIMIZE, of(0), of(1, 0.05, 1), of(-INF, 1, 50))))
        .containsExactly(1, 2);
  }

  private static List<Integer> crash(Model model) {
    Program program = Program.of(model);
    Variables variables = new Variables(program);
    CrashBasis.apply(program, variables, false, WorkMeter.unlimited());
    return basic(variables);
  }

  private static List<Integer> basic(Variables variables) {
    return IntStream.range(0, variables.count)
        .filter(variable -> variables.state[variable] == Variables.BASIC)
        .boxed()
        .toList();
  }
}
