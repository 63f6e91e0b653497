package org.pivotlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.certificate.exact.ExactCertificate;
import org.pivotlp.certificate.exact.Fractions;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;

class ExactProofTest {
  private static Solution solve(Model model) {
    return new SimplexSolver().solve(model, Options.defaults());
  }

  private static String answer(Model model) {
    ExactProof proof = ExactProof.of(solve(model));
    assertThat(proof.reason()).isEmpty();
    return proof.exactObjective().orElse(proof.status().name());
  }

  @Test
  void numbersAreTheirDecimals() {
    assertThat(answer(TestModels.plants())).isEqualTo("36");
    Model tenths = dense(Sense.MAXIMIZE, of(0.1), of(-INF, 0.9, 35));
    assertThat(answer(tenths)).isEqualTo("35/9");
    assertThat(answer(tenths.toBuilder().objectiveConstant(-4.5).build())).isEqualTo("-11/18");
    // In binary, 0.1 + 0.2 exceeds 0.3.
    assertThat(answer(sumAtMost(0.3))).isEqualTo("3/10");
  }

  private static Model sumAtMost(double limit) {
    return dense(
        Sense.MINIMIZE, of(1, 1), of(0.1, 1, 0, INF), of(0.2, 0, 1, INF), of(-INF, 1, 1, limit));
  }

  @Test
  void whatToleranceHidesIsFound() {
    assertThat(solve(sumAtMost(Math.nextDown(0.3))).status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer(sumAtMost(Math.nextDown(0.3)))).isEqualTo("INFEASIBLE");
    assertThat(answer(dense(Sense.MAXIMIZE, of(1.000000000000001, -1), of(0, 1, -1, 0))))
        .isEqualTo("UNBOUNDED");
    assertThat(answer(dense(Sense.MAXIMIZE, of(1, 1.000000000000001, 1), of(1, 1, 1, 1, 1))))
        .isEqualTo("1000000000000001/1000000000000000");
    assertThat(
            answer(
                dense(Sense.MINIMIZE, of(1, 0), of(1, 1, -1, 1), of(0, -1, 1.000000000000001, 0))))
        .isEqualTo("1000000000000001");
  }

  @Test
  void emptyAndCrossedModelsAreSettled() {
    assertThat(answer(Model.builder().objectiveConstant(0.25).build())).isEqualTo("1/4");
    assertThat(answer(dense(Sense.MAXIMIZE, of(1)))).isEqualTo("UNBOUNDED");
    assertThat(answer(dense(Sense.MAXIMIZE, of(), of(1, 2)))).isEqualTo("INFEASIBLE");
    assertThat(answer(dense(Sense.MAXIMIZE, of(1), of(2, 1, 1)))).isEqualTo("INFEASIBLE");
  }

  @Test
  void theAnswerDoesNotDependOnTheStart() {
    Random random = new Random(7);
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int trial = 0; trial < 150; trial++) {
      Model model = TestModels.random(random, 8, 10, 0.4);
      Solution solution = solve(model);
      ExactProof proof = ExactProof.of(solution);
      assertThat(proof.proved()).isTrue();
      assertThat(proof.status()).isEqualTo(solution.status());
      assertThat(Certificates.findFault(proof.solution())).isEmpty();
      if (solution.status() == Status.OPTIMAL) {
        assertThat(proof.solution().objective()).isCloseTo(solution.objective(), within(1e-7));
      }
      seen.add(proof.status());
      var foreign = solve(TestModels.random(random, 8, 10, 0.4)).basis();
      for (Status claim : Status.values()) {
        var start = Solution.builder(model, claim);
        foreign.filter(basis -> random.nextBoolean()).ifPresent(start::basis);
        ExactProof other = ExactProof.of(start.build());
        assertThat(other.proved()).isTrue();
        assertThat(other.status()).isEqualTo(proof.status());
        assertThat(other.exactObjective()).isEqualTo(proof.exactObjective());
      }
    }
    assertThat(seen).hasSize(3);
  }

  @Test
  void numbersOfAnySizeAreSettled() {
    Random random = new Random(11);
    for (int trial = 0; trial < 200; trial++) {
      int span = trial % 2 == 0 ? 12 : 300;
      ModelBuilder builder = TestModels.random(random, 5, 6, 0.5).toBuilder();
      for (int change = 0; change < 4; change++) {
        double size = Math.pow(10, random.nextInt(2 * span) - span);
        builder.addCoefficient(random.nextInt(5), random.nextInt(6), random.nextGaussian() * size);
      }
      Solution start = Solution.builder(builder.build(), Status.NUMERICAL_FAILURE).build();
      assertThat(ExactProof.of(start).reason()).isEmpty();
    }
  }

  /** Such models can keep the floating-point simplex method from coming to an end. */
  @Test
  void wildCostsAndBoundsAreSettledWithoutATimeLimit() {
    Random random = new Random(13);
    for (int trial = 0; trial < 100; trial++) {
      Model tame = TestModels.random(random, 15, 20, 0.3);
      ModelBuilder builder = tame.toBuilder();
      for (int change = 0; change < 6; change++) {
        double number = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15);
        int column = random.nextInt(20);
        double upper = tame.columnUpper(column);
        switch (random.nextInt(4)) {
          case 0 -> builder.setCost(column, number);
          case 1 -> builder.setColumnBounds(column, Math.min(number, upper), upper);
          default -> builder.addCoefficient(random.nextInt(15), column, number);
        }
      }
      Solution start = Solution.builder(builder.build(), Status.NUMERICAL_FAILURE).build();
      assertThat(ExactProof.of(start).reason()).isEmpty();
    }
  }

  @Test
  void aFalseCertificateProvesNothing() {
    Solution start = solve(TestModels.plants());
    ExactProof proof =
        ExactProof.judge(
            start,
            new ExactCertificate.Infeasible(Fractions.zero(3)),
            new Deadline(Duration.ofDays(1)));
    assertThat(proof.proved()).isFalse();
    assertThat(proof.reason()).contains("exact check failed");
    assertThat(proof.solution()).isSameAs(start);
  }

  @Test
  void theTimeLimitAndInterruptionLeaveNoProof() {
    Solution start = solve(TestModels.plants());
    ExactProof late = ExactProof.of(start, Duration.ZERO);
    assertThat(late.proved()).isFalse();
    assertThat(late.reason()).contains("time limit");
    assertThat(late.exactObjective()).isEmpty();
    Thread.currentThread().interrupt();
    ExactProof interrupted = ExactProof.of(start);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted.reason()).contains("interrupted");
  }
}
