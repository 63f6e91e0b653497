package org.pivotlp.classroom.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.classroom.method.Lesson.exact;
import static org.pivotlp.classroom.method.Lesson.parse;
import static org.pivotlp.classroom.method.Lesson.read;
import static org.pivotlp.classroom.method.Lesson.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pivotlp.SimplexSolver;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

class TextbookDualSimplexTest {
  private static final Settings DANTZIG = Settings.of(Method.DUAL_SIMPLEX);
  private static final Settings BLAND = exact(Method.DUAL_SIMPLEX, false, true);

  @Test
  void theMostNegativeVariableLeavesAndTheLeastRatioEnters() throws Exception {
    Lesson lesson =
        run(
            parse(
                """
                Minimize
                 3 x1 + 2 x2 + x3
                Subject To
                 3 x1 + x2 + x3 >= 3
                 -3 x1 + 3 x2 + x3 >= 6
                 x1 + x2 + x3 <= 3
                End
                """),
            DANTZIG);

    assertThat(lesson.titles()).containsExactly("Dual simplex method");
    assertThat(lesson.pivots()).containsExactly("2>5@2", "3>4@3/2");
    assertThat(lesson.ratios()).containsExactly("[2/3] 1", "5/4 [1/2] 2");
    assertThat(lesson.objectives()).containsExactly("4", "9/2");
  }

  @Test
  void byBlandsRuleTheFirstNegativeVariableLeaves() throws Exception {
    assertThat(run(read("diet.lp"), DANTZIG).objectives()).containsExactly("6", "9");
    assertThat(run(read("diet.lp"), BLAND).objectives()).containsExactly("8", "9");
  }

  @Test
  void aTypedSurplusStartsInTheBasisAndAnEquationWithoutOneIsSplit() throws Exception {
    Model typed = parse("A = [1 1 -1 0; 1 3 0 -1]; b = [4 6]'; c = [2 3 0 0]';");
    Lesson split = run("mixed-rows.lp", Method.DUAL_SIMPLEX);

    assertThat(run(typed, DANTZIG).pivots()).containsExactly("2>4@2", "1>3@3");
    assertThat(split.all(Step.Standardized.class).get(0).lines())
        .contains("r1_min: -3 x1 - x2 + s_r1_min = -3", "r1_max: 3 x1 + x2 + s_r1_max = 3");
    assertThat(split.remarks()).contains("unique").doesNotContain("degenerate");
  }

  @Test
  void aRowWithoutANegativeEntryProvesInfeasibility() throws Exception {
    Lesson lesson =
        run(parse("Minimize\n x\nSubject To\n a: x + y >= 3\n b: x + y <= 1\nEnd\n"), DANTZIG);

    assertThat(lesson.result().status()).isEqualTo(Status.INFEASIBLE);
    assertThat(lesson.remarks()).contains("s_b is -2 and its row has no negative entry");
  }

  @Test
  void aStartThatIsNotDualFeasibleIsNamedAndStillAnswered() throws Exception {
    Lesson feasible = run("plants.lp", Method.DUAL_SIMPLEX);
    Lesson neither = run("big-m.lp", Method.DUAL_SIMPLEX);

    assertThat(feasible.titles()).containsExactly("Primal simplex method");
    assertThat(feasible.all(Step.Note.class).get(0).text()).contains("negative for x1, x2.");
    assertThat(feasible.pivots()).isEqualTo(run("plants.lp", Method.TABLEAU).pivots());
    assertThat(neither.titles()).containsExactly("Phase 1", "Phase 2");
    assertThat(neither.remarks()).contains("not dual feasible");
    assertThat(neither.result().objective().fraction()).isEqualTo("23060");
  }

  /** Dual pivots on the dual of Beale's example mirror the primal ones, and so does their cycle. */
  @Test
  void aCycleIsNamedAndLeft() throws Exception {
    Lesson cycling = run(read("beale.lp"), exact(Method.DUAL_SIMPLEX, true, false));
    Lesson bland = run(read("beale.lp"), exact(Method.DUAL_SIMPLEX, true, true));

    assertThat(cycling.remarks()).contains("cycling");
    assertThat(bland.remarks()).doesNotContain("cycling");
    assertThat(List.of(cycling, bland))
        .allMatch(lesson -> lesson.result().objective().fraction().equals("-1/20"));
  }

  @Test
  void randomModelsGetTheSolversAnswerAndStayDualFeasible() throws Exception {
    Random random = new Random(11);
    List<Status> statuses = new ArrayList<>();
    int dualPivots = 0;
    for (int trial = 0; trial < 600; trial++) {
      Model model = SmallModels.draw(random, 5, 6);
      Solution solution = new SimplexSolver().solve(model);
      Lesson lesson = run(model, trial % 2 == 0 ? DANTZIG : BLAND);

      assertThat(lesson.result().status()).as("trial %d", trial).isEqualTo(solution.status());
      if (solution.status() == Status.OPTIMAL) {
        assertThat(lesson.result().objective().value())
            .isCloseTo(solution.objective(), within(1e-7));
      }
      statuses.add(solution.status());
      for (Step.Tableau tableau : lesson.all(Step.Tableau.class)) {
        if (tableau.ratioTest().dual()) {
          dualPivots++;
          List<Quantity> costs = tableau.cells().get(tableau.basis().size());
          assertThat(costs.subList(0, costs.size() - 1)).allMatch(cost -> cost.value() >= 0);
        }
      }
    }
    assertThat(dualPivots).isGreaterThan(500);
    for (Status status : List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)) {
      assertThat(Collections.frequency(statuses, status)).as("%s", status).isGreaterThan(50);
    }
  }
}
