package org.pivotlp.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.TestModels.dense;
import static org.pivotlp.TestModels.of;

import org.junit.jupiter.api.Test;
import org.pivotlp.TestModels;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;

class CertificatesTest {
  @Test
  void acceptsOnlyATrueOptimum() {
    assertThat(optimum(of(2, 6), of(0, 1.5, 1), 36)).isEmpty();
    assertThat(optimum(of(2, 6), of(0, 1.5, 1), 36.001)).contains("objective");
    assertThat(optimum(of(2.00001, 6), of(0, 1.5, 1), 36.00003)).contains("row r2");
    assertThat(optimum(of(-1, 6), of(0, 1.5, 1), 27)).contains("column x0");
    assertThat(optimum(of(1.9999, 6), of(0, 1.5, 1), 35.9997)).contains("gap");
    assertThat(optimum(of(0, 6), of(0, 2.5, 0), 30)).contains("x0 can still improve");
    assertThat(optimum(of(4, 3), of(-4.5, 0, 2.5), 27)).contains("wrong sign");
    assertThat(optimum(of(Double.NaN, 6), of(0, 1.5, 1), 36)).isNotEmpty();
    assertThat(optimum(of(2, 6), of(0, Double.NaN, 1), 36)).isNotEmpty();
  }

  @Test
  void acceptsOnlyATrueProofOfInfeasibility() {
    assertThat(farkas(1, of(1, -1))).isEmpty();
    assertThat(farkas(2, of(1, -1))).contains("no contradiction");
    assertThat(farkas(1, of(0, 0))).contains("no contradiction");
    assertThat(farkas(1, of(-1, 1))).contains("row r0");
    assertThat(farkas(1, of(1, -1 + 1e-10))).contains("column x0");
    assertThat(farkas(1, of(1, -0.999))).contains("column x0");
  }

  @Test
  void acceptsOnlyATrueRay() {
    assertThat(ray(of(1, 0), of(2, 1))).isEmpty();
    assertThat(ray(of(0, 0), of(2, 1))).contains("row r0 misses");
    assertThat(ray(of(1, 0), of(2, 1 + 1e-10))).contains("bound of row r0");
    assertThat(ray(of(1, 0), of(2, 1.001))).contains("bound of row r0");
    assertThat(ray(of(1, 0), of(-2, -1))).contains("bound of column x0");
    assertThat(ray(of(1, 0), of(0, 0))).contains("does not improve");
  }

  @Test
  void aSumThatOnlyNearlyVanishesProvesNothing() {
    Model longEdge =
        dense(
            Sense.MAXIMIZE,
            of(1, 0, 0),
            of(-INF, 1, -1, 1e-30, 1),
            of(0, -1, 1, 0, 0),
            of(0, -1, 0, 1, INF));
    assertThat(
            fault(
                Solution.builder(longEdge, Status.UNBOUNDED).values(of(0, 0, 0)).ray(of(1, 1, 1))))
        .contains("24 digits only");

    Model farPoint =
        dense(Sense.MINIMIZE, of(0, 0), of(0, 1, -1, INF), of(0, -1, 1, INF), of(1, 1e-30, 0, INF));
    assertThat(fault(Solution.builder(farPoint, Status.INFEASIBLE).farkasProof(of(1, 1, 1))))
        .contains("24 digits only");
  }

  @Test
  void productsThatUnderflowProveNothing() {
    Model feasible = dense(Sense.MINIMIZE, of(0), of(1e100, 1e-200, INF));
    assertThat(fault(Solution.builder(feasible, Status.INFEASIBLE).farkasProof(of(1e-200))))
        .isNotEmpty();

    Model bounded = dense(Sense.MAXIMIZE, of(1e200), of(-INF, 1e-200, 1));
    assertThat(fault(Solution.builder(bounded, Status.UNBOUNDED).values(of(0)).ray(of(1e-200))))
        .isNotEmpty();

    Model unbounded = dense(Sense.MAXIMIZE, of(1e-200, 0), of(-INF, 1, -1e-200, 0));
    SolutionBuilder origin = Solution.builder(unbounded, Status.OPTIMAL).values(of(0, 0));
    assertThat(fault(origin.duals(of(1e-200)).objective(0))).isNotEmpty();
  }

  @Test
  void decimalsThatCancelExactlyAreAProof() {
    Model model = dense(Sense.MINIMIZE, of(0), of(1, 0.1, INF), of(1, 0.2, INF), of(-INF, 0.3, 1));
    assertThat(fault(Solution.builder(model, Status.INFEASIBLE).farkasProof(of(1, 1, -1))))
        .isEmpty();
  }

  private static String optimum(double[] values, double[] duals, double objective) {
    SolutionBuilder solution = Solution.builder(TestModels.plants(), Status.OPTIMAL);
    return fault(solution.values(values).duals(duals).objective(objective));
  }

  private static String farkas(double upper, double[] multipliers) {
    Model model = dense(Sense.MINIMIZE, of(1, 1), of(2, 1, -1, INF), of(-INF, 1, -1, upper));
    return fault(Solution.builder(model, Status.INFEASIBLE).farkasProof(multipliers));
  }

  private static String ray(double[] values, double[] direction) {
    Model model = dense(Sense.MAXIMIZE, of(1, 0), of(1, 1, -2, 1));
    return fault(Solution.builder(model, Status.UNBOUNDED).values(values).ray(direction));
  }

  private static String fault(SolutionBuilder solution) {
    return Certificates.audit(solution.build().model(), Answer.of(solution.build()), 1e-6).doubt();
  }
}
