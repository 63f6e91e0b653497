package org.pivotlp.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.INF;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pivotlp.ExactProof;
import org.pivotlp.SimplexSolver;
import org.pivotlp.TestModels;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Solution;

/**
 * Forges answers that are nearly right: each is the true answer of a slightly different model, and
 * often has huge multipliers that cancel on top. Exact arithmetic says what may be proved.
 */
class ForgedAnswersTest {
  private static final int TRIALS = 4000;

  private final Random random = new Random(1);

  @Test
  void whatIsProvedIsTrue() {
    Map<String, Integer> seen = new HashMap<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      Model model = illScaled();
      Solution truth = ExactProof.of(new SimplexSolver().solve(model)).solution();
      Answer answer = Answer.of(new SimplexSolver().solve(altered(model)));
      answer.objective = Double.NaN;
      if (answer.multipliers != null && random.nextBoolean()) {
        double cancelling = power(3, 30);
        answer.multipliers.value[model.rowCount() - 2] += cancelling;
        answer.multipliers.value[model.rowCount() - 1] -= cancelling;
      }
      if (answer.ray != null && random.nextBoolean()) {
        double cancelling = power(3, 30);
        answer.ray.value[model.columnCount() - 2] += cancelling;
        answer.ray.value[model.columnCount() - 1] += cancelling;
      }
      answer.digits = random.nextBoolean() ? Answer.ALL_DIGITS : 3;

      Audit audit = Certificates.audit(model, answer, power(-9, 3));

      boolean right =
          answer.status == truth.status()
              && !(Math.abs(audit.objective() - truth.objective())
                  > 1e-8 * Math.max(1, Math.abs(truth.objective())));
      assertThat(right || !audit.isProved())
          .as("trial %d: %s for %s", trial, audit, truth)
          .isTrue();
      String finding =
          audit.isProved() ? "proved" : audit.ruling() == Ruling.FAILED ? "refuted" : "doubted";
      seen.merge((right ? "right " : "false ") + answer.status + " " + finding, 1, Integer::sum);
    }
    // A false answer in doubt is one that a check with only a tolerance would have believed.
    for (String status : List.of("OPTIMAL", "INFEASIBLE", "UNBOUNDED")) {
      assertThat(seen)
          .containsKeys(
              "right " + status + " proved",
              "false " + status + " doubted",
              "false " + status + " refuted");
    }
  }

  /** Mixed units, far bounds, two last rows that are the same, and two last columns that cancel. */
  private Model illScaled() {
    Model plain = TestModels.random(random, 2 + random.nextInt(3), 3 + random.nextInt(3), 0.6);
    ModelBuilder builder = Model.builder().sense(plain.sense());
    double[] rowUnit =
        random.ints(plain.rowCount(), -12, 13).mapToDouble(k -> Math.scalb(1.0, k)).toArray();
    for (int row = 0; row < plain.rowCount(); row++) {
      builder.addRow(
          "r" + row, rowUnit[row] * plain.rowLower(row), rowUnit[row] * plain.rowUpper(row));
    }
    int twin = builder.addRow("twin", 0, 0);
    int other = builder.addRow("other", 0, 0);
    for (int column = 0; column < plain.columnCount(); column++) {
      double far = random.nextBoolean() ? INF : 1e9;
      builder.addColumn(
          "x" + column,
          plain.cost(column) * (random.nextInt(5) == 0 ? 1e-8 : 1),
          Math.max(-far, plain.columnLower(column)),
          Math.min(far, plain.columnUpper(column)));
      for (int row = 0; row < plain.rowCount(); row++) {
        builder.addCoefficient(
            row,
            column,
            plain.coefficient(row, column) * rowUnit[row] * (random.nextInt(9) == 0 ? 1e7 : 1));
      }
      int share = random.nextInt(3) - 1;
      builder.addCoefficient(twin, column, share).addCoefficient(other, column, share);
    }
    int free = builder.addColumn("free", 0, -INF, INF);
    builder.addCoefficient(twin, free, 1).addCoefficient(other, free, 1);
    for (int sign : new int[] {1, -1}) {
      int column = builder.addColumn("opposite" + sign, sign, 0, INF);
      builder.addCoefficient(0, column, sign);
    }
    return builder.build();
  }

  private Model altered(Model model) {
    ModelBuilder builder = model.toBuilder();
    int row = random.nextInt(model.rowCount() - 2);
    int column = random.nextInt(model.columnCount() - 3);
    double amount = (random.nextBoolean() ? 1 : -1) * power(-11, 1);
    switch (random.nextInt(7)) {
      case 0 -> builder.setCost(column, model.cost(column) + amount);
      case 1 ->
          builder.setRowBounds(row, model.rowLower(row) + amount, model.rowUpper(row) + amount);
      case 2 ->
          builder.setColumnBounds(
              column, model.columnLower(column) + amount, model.columnUpper(column) + amount);
      case 3 -> builder.addCoefficient(row, column, amount * model.coefficient(row, column));
      case 4 -> builder.addCoefficient(row, column, -model.coefficient(row, column));

      case 5 -> builder.setRowBounds(row, -INF, INF);
      default ->
          builder.setColumnBounds(
              column,
              Math.max(-1, model.columnLower(column)),
              Math.max(-1, model.columnLower(column)));
    }
    return builder.build();
  }

  private double power(int least, int most) {
    return Math.pow(10, least + random.nextInt(most - least + 1));
  }
}
