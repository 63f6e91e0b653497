package org.pivotlp.integer.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;
import static org.pivotlp.integer.SmallPrograms.withIntegers;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlp.integer.BranchAndCut;
import org.pivotlp.integer.IntegerForm;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.integer.SmallPrograms.Family;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.Implication;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.search.Incumbent;
import org.pivotlp.integer.search.Scoreboard;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Program;

class IntegerPresolveTest {
  /** What is left is searched without presolve, so only the presolve can have lost the optimum. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"SEMI", "BIG_M"})
  void keepsAnOptimumAndRestoresOnlyFeasiblePoints(Family family) {
    Random random = new Random(2);
    int smaller = 0;
    for (int trial = 0; trial < 80; trial++) {
      Model model = SmallPrograms.random(random, family);
      Solution expected = SmallPrograms.enumerate(model);
      IntegerProgram problem = IntegerForm.of(model);
      IntegerPresolve presolve = presolve(model);
      Scoreboard board = new Scoreboard(problem.program.cost, 0, Long.MAX_VALUE);
      Incumbent.Judge judge = SmallPrograms.strictJudge(problem, board);
      if (!presolve.infeasible) {
        new BranchAndCut(SmallPrograms::relax, false, board, limits())
            .run(
                presolve.reduced,
                (point, best) -> {
                  double objective = judge.offer(presolve.restorePoint(point), best);
                  assertThat(objective).isCloseTo(presolve.reduced.objective(point), within(1e-6));
                  return objective;
                },
                null);
      }
      assertThat(board.best)
          .isCloseTo(
              expected == null ? INF : Program.signOf(model) * expected.objective(), within(1e-5));
      smaller += presolve.reduced.columnCount < problem.columnCount ? 1 : 0;
    }
    assertThat(smaller).isGreaterThan(20);
  }

  @Test
  void aBigMShrinksToWhatTheOtherRowsAllow() {
    Model model =
        withIntegers(
            dense(
                Sense.MAXIMIZE,
                of(-3, -4, 1, 1),
                of(-INF, -1e6, 0, 1, 0, 0),
                of(-INF, 0, -1e6, 0, 1, 0),
                of(-INF, 0, 0, 1, 2, 10)),
            2,
            1);
    assertThat(Arrays.stream(presolve(model).reduced.rows.value).map(Math::abs).max().orElseThrow())
        .isCloseTo(10, within(1e-5));
  }

  @Test
  void anEvenSumCannotBeOdd() {
    assertThat(
            presolve(withIntegers(dense(Sense.MINIMIZE, of(1, 1, 1), of(1, 4, -6, 10, 1)), 3, INF))
                .infeasible)
        .isTrue();
  }

  @Test
  void probingFixesTiesAndRemembers() {
    // x0 needs both x1 and x2, which exclude each other; x3 and x4 imply each other.
    IntegerProgram problem =
        IntegerForm.of(
            withIntegers(
                dense(
                    Sense.MINIMIZE,
                    of(0, 0, 0, 0, 0),
                    of(-INF, 2, -1, -1, 0, 0, 0),
                    of(-INF, 0, 1, 1, 0, 0, 1),
                    of(-INF, 0, 0, 0, 1, -1, 0),
                    of(0, 0, 0, 0, 3, -2, INF)),
                5,
                1));
    Domain domain = new Domain(problem, limits());
    Probing probing = new Probing(problem, domain, new TightenedRows(problem), limits());
    assertThat(domain.propagate() && probing.run()).isTrue();
    assertThat(domain.upper).containsExactly(0, 1, 1, 1, 1);
    assertThat(probing.equations)
        .singleElement()
        .satisfies(row -> assertThat(row.index).containsExactlyInAnyOrder(3, 4));
    assertThat(probing.implications).contains(new Implication(1, 1, 2, true, 0));
  }

  @Test
  void aSlackOfWholeTermsIsWhole() {
    Model model =
        withIntegers(
            dense(Sense.MINIMIZE, of(0, 0, 0), of(8, 4, 2, 0, 8), of(8, 3, 0, 2, 8)), 1, 2);
    assertThat(ImpliedIntegers.of(IntegerForm.of(model))).containsExactly(true, true, false);
  }

  private static IntegerPresolve presolve(Model model) {
    return new IntegerPresolve(IntegerForm.of(model), true, limits());
  }

  private static Limits limits() {
    return new Limits(Options.defaults(), 1);
  }
}
