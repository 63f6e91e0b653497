package org.pivotlp.certificate.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlp.TestModels;
import org.pivotlp.model.Basis;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.program.Deadline;

class ExactCheckTest {
  private static final Model PLANTS = TestModels.plants();
  private static final Fractions POINT = over(1, 2, 6);
  private static final Fractions DUALS = over(2, 0, -3, -2);

  private static Fractions over(long denominator, long... numerators) {
    return new Fractions(
        Arrays.stream(numerators).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new),
        BigInteger.valueOf(denominator));
  }

  /** Moves one entry by less than 1e-400. */
  private static Fractions nudged(Fractions vector, int index, int sign) {
    BigInteger factor = BigInteger.TEN.pow(400);
    BigInteger[] numerators =
        Arrays.stream(vector.numerators).map(factor::multiply).toArray(BigInteger[]::new);
    numerators[index] = numerators[index].add(BigInteger.valueOf(sign));
    return new Fractions(numerators, vector.denominator.multiply(factor));
  }

  private static String fault(Model model, ExactCertificate certificate) {
    return new ExactCheck(model, new Deadline(Duration.ofDays(1)))
        .findFault(certificate)
        .orElse("");
  }

  private static ExactCertificate optimal(Fractions values, Fractions duals) {
    return new ExactCertificate.Optimal(values, duals, Basis.of(List.of(), List.of()));
  }

  @Test
  void aTamperedOptimumIsCaught() {
    assertThat(fault(PLANTS, optimal(POINT, DUALS))).isEmpty();
    for (int column = 0; column < 2; column++) {
      assertThat(fault(PLANTS, optimal(nudged(POINT, column, 1), DUALS))).contains("violates row");
      assertThat(fault(PLANTS, optimal(nudged(POINT, column, -1), DUALS))).contains("gap");
    }
    for (int row = 0; row < 3; row++) {
      assertThat(fault(PLANTS, optimal(POINT, nudged(DUALS, row, 1)))).contains("wrong sign");
      assertThat(fault(PLANTS, optimal(POINT, nudged(DUALS, row, -1)))).contains("gap");
    }
    assertThat(fault(PLANTS, optimal(over(1, -1, 6), DUALS))).contains("column x0");
    assertThat(fault(PLANTS, optimal(over(0, 0, 0), DUALS))).contains("malformed");
    assertThat(fault(PLANTS, optimal(POINT, over(0, 0, 0, 0)))).contains("malformed");
  }

  @Test
  void aCertificateDoesNotCarryOverToAChangedModel() {
    Model changed = PLANTS.toBuilder().setRowBounds(2, -INF, Math.nextUp(18.0)).build();
    assertThat(fault(changed, optimal(POINT, DUALS))).contains("gap");
  }

  @Test
  void aTamperedFarkasProofIsCaught() {
    Model model = dense(Sense.MINIMIZE, of(0, 0), of(2, 1, 1, INF), of(-INF, 1, 1, 1));
    Fractions multipliers = over(1, 1, -1);
    assertThat(fault(model, new ExactCertificate.Infeasible(multipliers))).isEmpty();
    for (Fractions wrong :
        List.of(nudged(multipliers, 0, 1), over(1, 1, -2), over(1, -1, 1), over(1, 0, 0))) {
      assertThat(fault(model, new ExactCertificate.Infeasible(wrong))).contains("no contradiction");
    }
  }

  @Test
  void aTamperedRayIsCaught() {
    Model model = dense(Sense.MAXIMIZE, of(1, 0), of(1, 1, -1, 1));
    Fractions point = over(1, 1, 0);
    Fractions ray = over(1, 1, 1);
    assertThat(fault(model, new ExactCertificate.Unbounded(point, ray))).isEmpty();
    assertThat(fault(model, new ExactCertificate.Unbounded(point, nudged(ray, 1, 1))))
        .contains("runs into row");
    assertThat(fault(model, new ExactCertificate.Unbounded(point, over(1, 0, 0))))
        .contains("does not improve");
    assertThat(fault(model, new ExactCertificate.Unbounded(nudged(point, 0, -1), ray)))
        .contains("violates");
  }
}
