package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.pivotlp.SimplexSolver;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.verification.RandomModel.Kind;

/** Random LPs under every algorithm and pricing rule, with and without presolve, against GLOP. */
class RandomModelsTest {
  /** Far more than any of these takes; it turns a cycle into a failure instead of a hang. */
  private static final Options LIMITED = Options.defaults().withIterationLimit(100_000);

  @Property(tries = 3000, seed = "1", edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(onFailureOnly = true)
  void tinyModelsAgreeWithGlop(
      @ForAll Kind kind,
      @ForAll @IntRange(min = 0, max = 8) int rows,
      @ForAll @IntRange(min = 1, max = 8) int columns,
      @ForAll long seed) {
    assertAgreement(kind, RandomModel.draw(kind, rows, columns, seed));
  }

  @Property(tries = 200, seed = "2", edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(onFailureOnly = true)
  void smallModelsAgreeWithGlop(
      @ForAll Kind kind,
      @ForAll @IntRange(min = 8, max = 30) int rows,
      @ForAll @IntRange(min = 8, max = 30) int columns,
      @ForAll long seed) {
    assertAgreement(kind, RandomModel.draw(kind, rows, columns, seed));
  }

  private static void assertAgreement(Kind kind, Model model) {
    Solution reference = new GlopSolver().solve(model);
    switch (kind) {
      case INFEASIBLE -> assertThat(reference.status()).isEqualTo(Status.INFEASIBLE);
      case UNBOUNDED -> assertThat(reference.status()).isEqualTo(Status.UNBOUNDED);
      case ARBITRARY -> assertThat(reference.status().isAnswer()).isTrue();
      default -> assertThat(reference.status()).isIn(Status.OPTIMAL, Status.UNBOUNDED);
    }
    Statistics.collect(reference.status());
    Statistics.coverage(
        coverage -> {
          coverage.check(Status.OPTIMAL).percentage(share -> share > 30);
          coverage.check(Status.INFEASIBLE).percentage(share -> share > 8);
          coverage.check(Status.UNBOUNDED).percentage(share -> share > 8);
        });
    for (Algorithm algorithm : Algorithm.values()) {
      for (Pricing pricing : Pricing.values()) {
        Options options = LIMITED.withAlgorithm(algorithm).withPricing(pricing);
        assertMatch(model, options.withPresolve(true), reference);
        assertMatch(model, options.withPresolve(false), reference);
      }
    }
  }

  private static void assertMatch(Model model, Options options, Solution reference) {
    Comparison comparison =
        Judge.standard().compare(new SimplexSolver().solve(model, options), reference);
    assertThat(comparison.verdict())
        .withFailMessage(
            () ->
                "%s under %s, %s, presolve %s, on\n%s"
                    .formatted(
                        comparison,
                        options.algorithm(),
                        options.pricing(),
                        options.presolve(),
                        RandomModel.describe(model)))
        .isEqualTo(Verdict.MATCH);
  }
}
