package org.pivotlp.verification.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.ExactProof;
import org.pivotlp.SimplexSolver;
import org.pivotlp.certificate.Answer;
import org.pivotlp.certificate.Audit;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.certificate.Ruling;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.stress.KnownAnswer;
import org.pivotlp.verification.internal.stress.ModelSeries;

/** Puts forged and right answers of everyday models before the auditor; exact proofs decide. */
class AuditorPropertyTest {
  private static final long SEED = Long.getLong("auditor.seed", 1);
  private static final int MODELS = Integer.getInteger("auditor.models", 140);

  /** Larger models show nothing new, and their proofs take most of the time. */
  private static final int MOST_ROWS = 30;

  private static final double TOLERANCE = Certificates.DEFAULT_TOLERANCE;
  private static final List<Solution> TRUTHS = truths();

  private enum Forgery {
    /** The answer of a model with other costs. */
    OTHER_COSTS,
    /** The answer of a model with other bounds on its rows, wider or narrower. */
    OTHER_ROWS,
    /** The answer of a model without some of its bounds, or with more. */
    OTHER_LIMITS,
    /** The answer of a model whose columns may pass their bounds by a hair. */
    BOUND_LEAK,
    /** The same of its rows. */
    ROW_LEAK,
    /** Huge multipliers that cancel on a row which is stated twice, to hide a false claim. */
    CANCELLING_MULTIPLIERS
  }

  private final SplittableRandom random = new SplittableRandom(SEED);

  @ParameterizedTest
  @ValueSource(ints = {6, 12, 17})
  void aRightAnswerPassesHoweverItIsRounded(int digits) {
    List<String> refused = new ArrayList<>();
    for (Solution truth : TRUTHS) {
      Audit audit = audit(truth.model(), rounded(Answer.of(truth), digits));
      if (!audit.ruling().name().equals(truth.status().name())) {
        refused.add(truth.model().name() + " " + truth + ": " + audit);
      }
    }
    assertThat(refused).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aForgedAnswerIsNeverBelieved(Forgery forgery) {
    List<String> believed = new ArrayList<>();
    int falseClaims = 0;
    for (Solution original : TRUTHS) {
      boolean cancelling = forgery == Forgery.CANCELLING_MULTIPLIERS;
      Solution truth = cancelling ? prove(withEquationTwice(original.model())) : original;
      Model model = truth.model();
      Solution other = new SimplexSolver().solve(disturb(model, forgery));
      Answer forged = forge(model, other, cancelling);
      List<Solution> allowed = allowedAnswers(truth, other);
      for (int digits : new int[] {random.nextInt(3, 10), random.nextInt(10, 17), 17}) {
        Answer answer = rounded(forged, digits);
        if (allowed.stream().noneMatch(each -> agrees(answer, each))) {
          falseClaims++;
          Audit audit = audit(model, answer);
          if (audit.ruling() != Ruling.FAILED) {
            believed.add(
                "%s in %s digits: %s %s for %s: %s"
                    .formatted(
                        model.name(), digits, answer.status, answer.objective, truth, audit));
          }
        }
      }
    }
    assertThat(believed).isEmpty();
    assertThat(falseClaims).isGreaterThan(MODELS / 20);
  }

  @Test
  void theModelsHaveEveryStatus() {
    assertThat(TRUTHS.stream().map(Solution::status).distinct())
        .containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  private static List<Solution> truths() {
    ModelSeries series = ModelSeries.everyday(SEED, List.of());
    return IntStream.range(0, MODELS)
        .mapToObj(index -> series.get(index).model())
        .filter(model -> model.rowCount() <= MOST_ROWS)
        .map(AuditorPropertyTest::prove)
        .toList();
  }

  private static Solution prove(Model model) {
    ExactProof proof = ExactProof.of(new SimplexSolver().solve(model));
    assertThat(proof.reason()).isEmpty();
    return proof.solution();
  }

  private static Audit audit(Model model, Answer answer) {
    return Auditor.audit(model, answer, TOLERANCE, Options.defaults());
  }

  /**
   * Returns the exact answer, and those that the manual allows in its place. Such an answer counts
   * only if exact arithmetic confirms that it is as near as the manual says.
   */
  private static List<Solution> allowedAnswers(Solution truth, Solution forged) {
    Model model = truth.model();
    Stream<Solution> excused =
        Stream.of(new SimplexSolver().solve(model), forged)
            .filter(each -> KnownAnswer.of(truth).grade(model, each).isExcused());
    return Stream.concat(Stream.of(truth), excused).toList();
  }

  private static boolean agrees(Answer answer, Solution truth) {
    double allowed =
        TOLERANCE * Math.max(1, Math.abs(truth.objective()))
            + Answer.halfLastDigit(answer.objective, answer.objectiveDigits);
    return answer.status == truth.status()
        && (truth.status() != Status.OPTIMAL
            || Math.abs(answer.objective - truth.objective()) <= allowed);
  }

  private Answer forge(Model model, Solution other, boolean cancelling) {
    Answer answer = Answer.of(other);
    if (other.status() == Status.OPTIMAL) {
      // A forger states what the values give in the true model.
      answer.objective =
          IntStream.range(0, model.columnCount())
              .mapToDouble(column -> model.cost(column) * other.value(column))
              .sum();
    }
    if (!cancelling) {
      return answer;
    }
    DoubleDoubleVector multipliers = answer.multipliers;
    if (multipliers == null || random.nextInt(3) == 0) {
      answer = new Answer(Status.INFEASIBLE);
      multipliers = new DoubleDoubleVector(new double[model.rowCount()]);
      multipliers.value[random.nextInt(model.rowCount())] = random.nextDouble(-1, 1);
      answer.multipliers = multipliers;
    }
    double huge = powerOfTen(6, 20);
    multipliers.value[model.rowCount() - 2] += huge;
    multipliers.value[model.rowCount() - 1] -= huge;
    return answer;
  }

  private Model disturb(Model model, Forgery forgery) {
    ModelBuilder other = model.toBuilder();
    double share = powerOfTen(-6, 0);
    double hair = powerOfTen(-9, -6);
    for (int column = 0; column < model.columnCount(); column++) {
      double lower = model.columnLower(column);
      double upper = model.columnUpper(column);
      if (forgery == Forgery.OTHER_COSTS || forgery == Forgery.CANCELLING_MULTIPLIERS) {
        other.setCost(column, model.cost(column) + shift(model.cost(column), share));
      } else if (forgery == Forgery.BOUND_LEAK) {
        other.setColumnBounds(column, lower - hair, upper + hair);
      } else if (forgery == Forgery.OTHER_LIMITS && random.nextBoolean()) {
        double limit = Math.max(0, lower) + powerOfTen(3, 12);
        other.setColumnBounds(
            column, lower, Double.isFinite(upper) ? Double.POSITIVE_INFINITY : limit);
      }
    }
    for (int row = 0; row < model.rowCount(); row++) {
      double lower = model.rowLower(row);
      double upper = model.rowUpper(row);
      if (forgery == Forgery.ROW_LEAK) {
        other.setRowBounds(row, lower - hair * size(lower), upper + hair * size(upper));
      } else if (forgery == Forgery.OTHER_ROWS) {
        double shift = shift(Math.min(Math.abs(lower), Math.abs(upper)), share);
        other.setRowBounds(row, lower + shift, upper + shift);
      }
    }
    return other.build();
  }

  /** Adds a free column, and twice the equation that makes it equal to the first one. */
  private static Model withEquationTwice(Model model) {
    ModelBuilder longer = model.toBuilder();
    int copy = longer.addColumn("copy", 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (String name : List.of("once", "twice")) {
      int row = longer.addRow(name, 0, 0);
      longer.addCoefficient(row, 0, 1).addCoefficient(row, copy, -1);
    }
    return longer.build();
  }

  private double shift(double number, double share) {
    return share * size(number) * random.nextDouble(-1, 1);
  }

  private static double size(double number) {
    return Math.max(1, Math.abs(number));
  }

  private double powerOfTen(int least, int most) {
    return StrictMath.pow(10, random.nextInt(least, most + 1));
  }

  private static Answer rounded(Answer answer, int digits) {
    Answer printed = new Answer(answer.status);
    printed.digits = digits;
    printed.objectiveDigits = digits;
    printed.objective = rounded(answer.objective, digits);
    printed.values = rounded(answer.values, digits);
    printed.multipliers = rounded(answer.multipliers, digits);
    printed.ray = rounded(answer.ray, digits);
    return printed;
  }

  private static @Nullable DoubleDoubleVector rounded(
      @Nullable DoubleDoubleVector vector, int digits) {
    return vector == null
        ? null
        : new DoubleDoubleVector(
            Arrays.stream(vector.value).map(number -> rounded(number, digits)).toArray());
  }

  private static double rounded(double number, int digits) {
    return Double.isFinite(number)
        ? Double.parseDouble(new BigDecimal(number, new MathContext(digits)).toString())
        : number;
  }
}
