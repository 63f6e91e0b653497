package org.pivotlp.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.simplex.Simplex;

/** Solves programs with the bare simplex method, and checks outcomes that were carried back. */
final class Optima {
  private static final double TOLERANCE = 1e-9;
  private static final double ERROR = 1e-7;

  /** A basis whose singular values are further apart than this is singular but for rounding. */
  private static final double WORST_CONDITION = 1e12;

  private Optima() {}

  static Limits noLimits() {
    return new Limits(Options.defaults(), 1);
  }

  /** The two methods end on different optimal bases, so the seed takes turns with them. */
  static Outcome solve(Program program, long seed) {
    Algorithm algorithm = seed % 2 == 0 ? Algorithm.PRIMAL : Algorithm.DUAL;
    return new Simplex(program, null, Pricing.AUTO, noLimits()).solve(algorithm, TOLERANCE);
  }

  static double objective(Program program, Outcome outcome) {
    double sum = program.constant;
    for (int column = 0; column < program.columnCount; column++) {
      sum += program.cost[column] * outcome.values[column];
    }
    return sum;
  }

  static void assertClose(String what, double actual, double expected) {
    assertThat(actual).as(what).isCloseTo(expected, within(ERROR * (1 + Math.abs(expected))));
  }

  /** Asserts that an outcome has the reference's status, and a proof of it. */
  static void assertProves(Solution reference, Outcome outcome) {
    assertThat(outcome.termination.toStatus()).isEqualTo(reference.status());
    if (outcome.termination.toStatus() == Status.OPTIMAL) {
      assertBasicOptimum(reference, outcome);
      return;
    }
    SolutionBuilder proof = Solution.builder(reference.model(), outcome.termination.toStatus());
    if (outcome.termination.toStatus() == Status.INFEASIBLE) {
      proof.farkasProof(outcome.duals);
    } else {
      proof.values(outcome.values).ray(outcome.ray);
    }
    assertThat(Certificates.findFault(proof.build())).isEmpty();
  }

  /** Asserts that an outcome is, as it stands, a basic optimum as good as the reference. */
  static void assertBasicOptimum(Solution reference, Outcome outcome) {
    Model model = reference.model();
    Program program = Program.of(model);
    double sign = Program.signOf(model);
    assertThat(outcome.termination.toStatus()).isEqualTo(Status.OPTIMAL);
    Solution solution =
        Solution.builder(model, Status.OPTIMAL)
            .values(outcome.values)
            .duals(Arrays.stream(outcome.duals).map(dual -> sign * dual).toArray())
            .objective(sign * objective(program, outcome))
            .build();
    assertThat(Certificates.findFault(solution)).isEmpty();
    assertClose("objective", solution.objective(), reference.objective());
    for (int variable = 0; variable < program.variableCount(); variable++) {
      assertStatusIsTrue(program, solution, variable, outcome.basis[variable]);
    }
    assertNonsingular(model, outcome.basis);

    Limits limits = noLimits();
    Outcome again =
        new Simplex(program, outcome.basis, Pricing.AUTO, limits).solve(Algorithm.PRIMAL, ERROR);
    assertThat(again.termination.toStatus()).isEqualTo(Status.OPTIMAL);
    assertThat(limits.iterations()).as("pivots from the restored basis").isZero();
  }

  private static void assertStatusIsTrue(
      Program program, Solution solution, int variable, BasisStatus status) {
    int row = variable - program.columnCount;
    double value = row < 0 ? solution.value(variable) : solution.activity(row);
    double price = row < 0 ? solution.reducedCost(variable) : solution.dual(row);
    String name = "variable " + variable + ", " + status;
    assertThat(status).as(name).isNotNull();
    switch (status) {
      case BASIC -> assertClose("price of " + name, price, 0);
      case AT_LOWER -> assertClose(name, program.lower[variable], value);
      case AT_UPPER -> assertClose(name, program.upper[variable], value);
      case FREE -> {
        assertClose(name, value, 0);
        assertThat(program.lower[variable]).as(name).isInfinite();
        assertThat(program.upper[variable]).as(name).isInfinite();
      }
    }
  }

  private static void assertNonsingular(Model model, BasisStatus[] basis) {
    int rows = model.rowCount();
    int[] basics =
        IntStream.range(0, basis.length).filter(k -> basis[k] == BasisStatus.BASIC).toArray();
    assertThat(basics).as("basic variables").hasSize(rows);
    DMatrixRMaj matrix = new DMatrixRMaj(rows, rows);
    for (int place = 0; place < rows; place++) {
      int slack = basics[place] - model.columnCount();
      for (int row = 0; row < rows; row++) {
        matrix.set(
            row, place, slack < 0 ? model.coefficient(row, basics[place]) : slack == row ? 1 : 0);
      }
    }
    double[] singular = SingularOps_DDRM.singularValues(matrix);
    assertThat(singular[0] / singular[rows - 1]).as("condition").isLessThan(WORST_CONDITION);
  }
}
