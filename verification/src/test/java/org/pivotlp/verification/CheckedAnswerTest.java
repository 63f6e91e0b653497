package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.pivotlp.verification.SolverAssertions.assertMatchesGlop;
import static org.pivotlp.verification.TinyModels.INFINITY;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.Verifier;
import org.pivotlp.verification.internal.bench.Benchmark;
import org.pivotlp.verification.internal.bench.Contestant;
import org.pivotlp.verification.internal.bench.Timing;
import org.pivotlp.verification.internal.report.ReportRow;

/** Answers with the right status and objective, and something else wrong. */
class CheckedAnswerTest {
  private static final Model PLANTS = TinyModels.plants().build();
  private static final Duration AMPLE = Duration.ofDays(1);
  private static final Solution OUTSIDE = optimum(PLANTS, 0, 7.2).build();

  static Stream<Arguments> falseAnswers() {
    Model looser = TinyModels.plants().setRowBounds(0, -INFINITY, 99).build();
    ModelBuilder wider = TinyModels.plants();
    wider.addColumn("z", 0, 0, 1);
    Model infeasible = TinyModels.infeasibleBothWays().build();
    Model unbounded = TinyModels.unbounded().build();
    return Stream.of(
        arguments(PLANTS, OUTSIDE, "row second misses its bound"),
        arguments(PLANTS, optimum(PLANTS, 0, 0).build(), "the values give the objective 4.0"),
        arguments(PLANTS, optimum(PLANTS, Double.NaN, 6).build(), "NaN"),
        arguments(PLANTS, optimum(PLANTS, 2, 6).duals(of(-1.5, 1)).build(), "wrong sign"),
        arguments(PLANTS, optimum(PLANTS, 2, 6).duals(of(Double.NaN, 1)).build(), "NaN"),
        arguments(PLANTS, optimum(PLANTS, 1e308, 1e308).build(), "fails the check"),
        arguments(PLANTS, optimum(PLANTS, -INFINITY, INFINITY).build(), "fails the check"),
        arguments(PLANTS, optimum(looser, 0, 7.2).build(), "row second misses its bound"),
        arguments(PLANTS, optimum(wider.build(), 2, 6, 0).build(), "2 rows and 3 columns"),
        arguments(
            infeasible,
            Solution.builder(infeasible, Status.INFEASIBLE).farkasProof(of(1, 1)).build(),
            "fails the check"),
        arguments(
            unbounded,
            Solution.builder(unbounded, Status.UNBOUNDED).values(of(0, 0)).ray(of(1, 0)).build(),
            "fails the check"));
  }

  @ParameterizedTest
  @MethodSource("falseAnswers")
  void aFalseAnswerIsRefutedEverywhere(Model model, Solution answer, String fault) {
    Solver solver = new Mock(() -> answer);

    ReportRow row = verify(model, solver, new GlopSolver(), AMPLE, false);

    assertThat(row.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(row.detail()).contains(fault, "mock is right only in its");
    assertThat(row.ruling().right()).isEqualTo("reference");
    assertThatThrownBy(() -> assertMatchesGlop(solver, model))
        .isInstanceOf(AssertionError.class)
        .hasMessageEndingWith("REFUTED: " + row.detail());
    List<Contestant> contestants =
        List.of(
            new Contestant("ours", new SimplexSolver(), Options.defaults(), true),
            new Contestant("mock", solver, Options.defaults(), false));
    assertThat(new Benchmark(contestants, 1, AMPLE, Judge.standard()).measure(model))
        .extracting(Timing::agreement)
        .containsExactly(Timing.Agreement.ALONE, Timing.Agreement.DIFFERS);
  }

  @Test
  void aPartIsCheckedWithoutItsOtherHalf() {
    ModelBuilder open = Model.builder();
    int row = open.addRow("r", 1, INFINITY);
    open.addCoefficient(row, open.addColumn("x", -1, 2, INFINITY), 1);
    open.addCoefficient(row, open.addColumn("y", 0, 0, INFINITY), -1);
    Model model = open.build();
    Supplier<SolutionBuilder> unbounded = () -> Solution.builder(model, Status.UNBOUNDED);
    Supplier<SolutionBuilder> optimal =
        () -> Solution.builder(PLANTS, Status.OPTIMAL).objective(40);

    assertOnlyTheFirstPasses(unbounded.get().values(of(2, 1)), unbounded.get().values(of(2, 2)));
    assertOnlyTheFirstPasses(unbounded.get().ray(of(1, 1)), unbounded.get().ray(of(1, 2)));
    assertOnlyTheFirstPasses(optimal.get().duals(of(1.5, 1)), optimal.get().duals(of(1.5, 2)));
  }

  @Test
  void aRightAnswerMayNameACopyOfTheModel() {
    Model copy = TinyModels.plants().name("copy").build();

    assertMatchesGlop(new Mock(() -> optimum(copy, 2, 6).duals(of(1.5, 1)).build()), PLANTS);
  }

  @Test
  void theProofIsOfTheGivenModel() {
    Model other = TinyModels.plants().objectiveConstant(0).build();
    Solver careless = new Mock(() -> new SimplexSolver().solve(other));

    ReportRow row = verify(PLANTS, careless, new GlopSolver(), AMPLE, false);

    assertThat(row.ruling().exactObjective()).isEqualTo("40");
    assertThat(row.ruling().right()).isEqualTo("reference");
  }

  @Test
  void aWiderToleranceHoldsForThePointToo() {
    Solver rough = new Mock(() -> optimum(PLANTS, 2, 6.0001).build());
    List<Options> variants = List.of(Options.defaults().withTimeLimit(AMPLE));
    Verifier lenient = new Verifier(rough, new GlopSolver(), Judge.withTolerance(1e-3), variants);

    assertThat(lenient.verify("a", "", PLANTS, null).get(0).verdict()).isEqualTo(Verdict.MATCH);
    assertThat(verify(PLANTS, rough, new GlopSolver(), AMPLE, false).verdict())
        .isEqualTo(Verdict.REFUTED);
  }

  @Test
  void aReferenceThatFailsItsCheckLeavesTheMatchToTheProof() {
    Solver right = new Mock(() -> optimum(PLANTS, 2, 6).build());
    Solver sloppy = new Mock(() -> OUTSIDE);
    Solver bare = new Mock(() -> Solution.builder(PLANTS, Status.OPTIMAL).objective(49).build());
    Solver alike = new Mock(() -> optimum(PLANTS, 0, 9).objective(49).build());

    ReportRow proved = verify(PLANTS, right, sloppy, AMPLE, false);

    assertThat(proved.verdict()).isEqualTo(Verdict.MATCH);
    assertThat(proved.detail()).contains("fails the check", "the exact proof gives OPTIMAL 40");
    assertThat(verify(PLANTS, right, sloppy, Duration.ZERO, false).verdict())
        .isEqualTo(Verdict.REFERENCE_FAILED);
    assertThat(verify(PLANTS, bare, alike, AMPLE, false).verdict()).isEqualTo(Verdict.REFUTED);
  }

  @Test
  void theArbiterSaysWhatHoldsOnlyWithinTheTolerance() {
    ModelBuilder tight = Model.builder();
    int sum = tight.addRow("sum", -INFINITY, 0.99999999999);
    for (double least : of(0.4, 0.6)) {
      int column = tight.addColumn("x" + least, 1, 0, INFINITY);
      tight.addCoefficient(tight.addRow("r" + least, least, INFINITY), column, 1);
      tight.addCoefficient(sum, column, 1);
    }
    ModelBuilder flat = Model.builder();
    int row = flat.addRow("r", 0, INFINITY);
    flat.addCoefficient(row, flat.addColumn("x", 1, 0, INFINITY), 1);
    flat.addCoefficient(row, flat.addColumn("y", -1.00000000001, 0, INFINITY), -1);
    Solver ours = new SimplexSolver();

    assertThat(verify(tight.build(), ours, new GlopSolver(), AMPLE, true).detail())
        .contains(
            "gives INFEASIBLE, but the model is feasible only within the tolerance",
            "pivotlp is right within the tolerance");
    assertThat(verify(flat.build(), ours, new GlopSolver(), AMPLE, true).detail())
        .contains(
            "gives UNBOUNDED, but the model is bounded only within the tolerance",
            "pivotlp is right within the tolerance");
  }

  @Test
  void theWordsAloneExcuseNothing() {
    Model model = TinyModels.infeasibleBothWays().build();
    Solver pleading =
        new Mock(
            () ->
                Solution.builder(model, Status.OPTIMAL)
                    .objective(0)
                    .message("feasible only within the tolerance")
                    .build());

    assertThat(verify(model, pleading, new GlopSolver(), AMPLE, false).detail())
        .endsWith("the exact proof gives INFEASIBLE, so mock is wrong and glop is right");
  }

  @Test
  void anAssertionFailsOnACrashOrNull() {
    Error crash = new LinkageError("no library");
    Solver crashing =
        new Mock(
            () -> {
              throw crash;
            });

    assertThatThrownBy(() -> assertMatchesGlop(crashing, PLANTS))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("NO_ANSWER", "no library")
        .cause()
        .isSameAs(crash);
    assertThatThrownBy(() -> assertMatchesGlop(new Mock(() -> null), PLANTS))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("mock returned null");
  }

  private static void assertOnlyTheFirstPasses(SolutionBuilder right, SolutionBuilder wrong) {
    Model model = right.build().model();
    assertMatchesGlop(new Mock(right::build), model);
    assertThatThrownBy(() -> assertMatchesGlop(new Mock(wrong::build), model))
        .hasMessageContaining("REFUTED: the answer of mock fails the check");
    assertThat(verify(model, new Mock(wrong::build), new GlopSolver(), AMPLE, false).verdict())
        .isEqualTo(Verdict.REFUTED);
  }

  private static ReportRow verify(
      Model model, Solver solver, Solver reference, Duration limit, boolean exact) {
    List<Options> variants = List.of(Options.defaults().withTimeLimit(limit));
    return new Verifier(solver, reference, Judge.standard(), variants, exact)
        .verify("a.lp", "", model, null)
        .get(0);
  }

  private static SolutionBuilder optimum(Model model, double... point) {
    return Solution.builder(model, Status.OPTIMAL).objective(40).values(point);
  }

  private static double[] of(double... numbers) {
    return numbers;
  }

  private record Mock(Supplier<Solution> answer) implements Solver {
    @Override
    public String name() {
      return "mock";
    }

    @Override
    public Solution solve(Model model, Options options) {
      return answer.get();
    }
  }
}
