package org.pivotlp.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;

/**
 * Each rule alone, and all together, against the answer without presolve. Nothing is cleaned up
 * after the postsolve, since the solver's clean-up would hide a wrong undo.
 */
class PresolveTest {
  /** Raise it with {@code -Dpresolve.models=100000} after changing a rule. */
  private static final int MODELS = Integer.getInteger("presolve.models", 1500);

  private static final int FILL_LIMIT = 3;

  /** By seed: the answer without presolve. */
  private static final List<Solution> REFERENCES =
      IntStream.range(0, MODELS).mapToObj(PresolveTest::reference).toList();

  /**
   * Rows that are parallel but for their 16th digit can meet near 1e15. The solver finds that
   * optimum exactly; the stages tested here cannot, so such a model gives way to another.
   */
  private static Solution reference(int seed) {
    Solution solution =
        new SimplexSolver().solve(ReducibleModel.of(seed), Options.defaults().withPresolve(false));
    return Math.abs(solution.objective()) > 1e12 ? reference(seed + MODELS) : solution;
  }

  static Stream<Named<Consumer<WorkingProgram>>> rules() {
    return Stream.of(
        onRows(new SingletonRow()),
        onRows(new RedundantRow()),
        onRows(new ForcingRow()),
        onRows(new DoubletonEquation()),
        onColumns(new FixedColumn()),
        onColumns(new DualFixing()),
        onColumns(new ImpliedFreeColumn(FILL_LIMIT)),
        onColumns(new SlackColumn()),
        onColumns(new PricedSlack()),
        once(new DominatedColumns()),
        once(new ParallelRows()),
        once(new ParallelColumns()));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aRuleAloneKeepsTheAnswer(Consumer<WorkingProgram> rule) {
    int reduced =
        checkAll(
            program -> {
              WorkingProgram reduction = new WorkingProgram(program, WorkMeter.unlimited());
              rule.accept(reduction);
              if (!reduction.undos.isEmpty()) {
                dropFreeRows(reduction);
              }
              return new Presolve(program, reduction);
            });

    assertThat(reduced).as("optima that the rule reduced").isGreaterThan(MODELS / 10);
  }

  /** The solver would recover from a false alarm, but only by solving without presolve. */
  @ParameterizedTest
  @MethodSource("rules")
  void aRuleNeverDeniesAnOptimum(Consumer<WorkingProgram> rule) {
    for (int seed = 0; seed < MODELS; seed++) {
      Solution reference = REFERENCES.get(seed);
      if (reference.status() == Status.OPTIMAL) {
        WorkingProgram reduction =
            new WorkingProgram(Program.of(reference.model()), WorkMeter.unlimited());
        rule.accept(reduction);

        assertThat(reduction.hasNoOptimum).as("seed %d", seed).isFalse();
      }
    }
  }

  @Test
  void allRulesTogetherKeepTheAnswer() {
    assertThat(checkAll(program -> Presolve.of(program, Optima.noLimits())))
        .isGreaterThan(MODELS / 2);
  }

  @Test
  void scalingKeepsTheAnswer() {
    int rescaled = 0;
    for (int seed = 0; seed < MODELS; seed++) {
      Solution reference = REFERENCES.get(seed);
      Program program = Program.of(reference.model());
      Scaling scaling = new Scaling(program);
      Outcome outcome = scaling.undo(Optima.solve(scaling.scaled, seed));
      withSeed(seed, () -> Optima.assertProves(reference, outcome));
      rescaled += Arrays.equals(scaling.scaled.upper, program.upper) ? 0 : 1;
    }
    assertThat(rescaled).isGreaterThan(MODELS / 2);
  }

  @Test
  void theSolverProvesEveryStatusOnTheOriginalModel() {
    for (int seed = 0; seed < MODELS; seed++) {
      Solution reference = REFERENCES.get(seed);
      Solution solution = new SimplexSolver().solve(reference.model());

      assertThat(solution.status()).as("seed %d", seed).isEqualTo(reference.status());
      assertThat(Certificates.findFault(solution)).as("seed %d", seed).isEmpty();
    }
    for (Status status : List.of(Status.INFEASIBLE, Status.UNBOUNDED)) {
      assertThat(REFERENCES.stream().filter(reference -> reference.status() == status).count())
          .isGreaterThan(MODELS / 20);
    }
  }

  /**
   * The rules count on free rows being gone before the simplex method starts. It could hold one at
   * zero, which is another activity once the row has been shifted.
   */
  private static void dropFreeRows(WorkingProgram reduction) {
    for (int row = 0; row < reduction.rowCount; row++) {
      if (!reduction.rowRemoved[row]
          && Double.isInfinite(reduction.rowLower[row])
          && Double.isInfinite(reduction.rowUpper[row])) {
        RedundantRow.drop(reduction, row);
      }
    }
  }

  /** Returns how many models with an optimum were reduced. */
  private static int checkAll(Function<Program, Presolve> presolver) {
    int reduced = 0;
    for (int seed = 0; seed < MODELS; seed++) {
      Solution reference = REFERENCES.get(seed);
      Program program = Program.of(reference.model());
      Presolve presolve = presolver.apply(program);
      if (presolve.reduced != program) {
        Outcome outcome = Optima.solve(presolve.reduced, seed);
        withSeed(seed, () -> check(reference, presolve, outcome));
        reduced += reference.status() == Status.OPTIMAL ? 1 : 0;
      }
    }
    return reduced;
  }

  private static void check(Solution reference, Presolve presolve, Outcome outcome) {
    assertThat(outcome.termination.toStatus()).isEqualTo(reference.status());
    if (outcome.termination.toStatus() == Status.OPTIMAL) {
      Optima.assertClose(
          "reduced objective",
          Program.signOf(reference.model()) * Optima.objective(presolve.reduced, outcome),
          reference.objective());
      Optima.assertBasicOptimum(reference, presolve.undo(outcome));
    }
  }

  private static void withSeed(int seed, Runnable check) {
    try {
      check.run();
    } catch (AssertionError | RuntimeException failure) {
      throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
    }
  }

  private static Named<Consumer<WorkingProgram>> onRows(Rule rule) {
    return named(rule, reduction -> Presolve.follow(reduction, List.of(rule), List.of()));
  }

  private static Named<Consumer<WorkingProgram>> onColumns(Rule rule) {
    return named(rule, new Presolve.EachColumn(rule)::apply);
  }

  private static Named<Consumer<WorkingProgram>> once(Pass pass) {
    return named(pass, pass::apply);
  }

  private static Named<Consumer<WorkingProgram>> named(
      Object rule, Consumer<WorkingProgram> action) {
    return Named.of(rule.getClass().getSimpleName(), action);
  }
}
