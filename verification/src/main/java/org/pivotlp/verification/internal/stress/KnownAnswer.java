package org.pivotlp.verification.internal.stress;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlp.ExactProof;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Program;
import org.pivotlp.verification.internal.proof.CheckedAnswer;
import org.pivotlp.verification.internal.stress.BackwardError.Allowance;

/**
 * What is true of a model.
 *
 * @param objective the optimum; NaN unless the status is optimal
 * @param unit the factor by which the costs were scaled, which an optimum of zero does not show
 */
public record KnownAnswer(Status status, double objective, double unit) {
  /** Stands for an answer that has not been proved; no solution can be graded by it. */
  static final KnownAnswer NONE = new KnownAnswer(Status.NUMERICAL_FAILURE, Double.NaN, 1);

  /** Ten times the error that our solver promises, so that a wrong answer is never a close call. */
  private static final double OUR_TOLERANCE = 1e-8;

  /** For others, ten times the tolerance of {@code verify}. */
  private static final double REFERENCE_TOLERANCE = 1e-6;

  /** Takes a solver at its word. */
  public static KnownAnswer of(Solution solution) {
    return new KnownAnswer(solution.status(), solution.objective(), 1);
  }

  /** Proves a model's answer in exact arithmetic. The start, if it has a basis, only saves time. */
  public static Optional<KnownAnswer> prove(
      Model model, Solution start, Optional<Duration> timeLimit) {
    Solution from =
        start.model().equals(model)
            ? start
            : Solution.builder(model, Status.NUMERICAL_FAILURE).build();
    ExactProof proof =
        timeLimit.map(limit -> ExactProof.of(from, limit)).orElseGet(() -> ExactProof.of(from));
    return proof.proved() ? Optional.of(of(proof.solution())) : Optional.empty();
  }

  /**
   * Says whether a solution gives this answer, as nearly as any solver with these options should.
   */
  public Grade gradeLoosely(Solution solution, Options options) {
    double size = Math.max(Math.max(1, unit), Math.abs(objective));
    return compare(solution, REFERENCE_TOLERANCE * size + allowedGap(solution, options));
  }

  /**
   * Says whether a search of our solver keeps its promises: the answer within the gap, and at any
   * status a point that passes the check and a bound that the optimum does not beat.
   */
  Grade gradeSearch(Model model, Solution solution, Options options) {
    double sign = Program.signOf(model);
    boolean lacksPoint = solution.status() == Status.OPTIMAL && !solution.hasValues();
    if (lacksPoint
        || sign * (solution.bound() - objective) > allowedError(objective)
        || CheckedAnswer.of(model, solution, options, 0).isRefuted()) {
      return Grade.WRONG;
    }
    return compare(solution, allowedError(objective) + allowedGap(solution, options));
  }

  private double allowedGap(Solution solution, Options options) {
    return options.integer()
        ? options.gap() * Math.max(Math.abs(objective), Math.abs(solution.objective()))
        : 0;
  }

  /**
   * Says whether a solution keeps the promises of our solver; an excuse counts only if it holds.
   */
  public Grade grade(Model model, Solution solution) {
    Grade grade = compare(solution, allowedError(objective));
    boolean nearlyFeasible = solution.message().startsWith("feasible only within the tolerance");
    boolean nearlyBounded = solution.message().startsWith("bounded only within the tolerance");
    if (grade == Grade.NO_ANSWER || (grade == Grade.RIGHT && !nearlyFeasible && !nearlyBounded)) {
      return grade;
    }
    if (nearlyFeasible) {
      boolean holds =
          status == Status.INFEASIBLE && holdsNearby(model, solution, Allowance.TOLERANCE);
      return holds ? Grade.TOLERANCE : Grade.WRONG;
    }
    if (nearlyBounded) {
      // A note on the costs does not excuse a row.
      boolean holds =
          status != Status.OPTIMAL
              && isNearOptimum(model, solution, Allowance.TOLERANCE)
              && new BackwardError(model, solution).isFeasible(Allowance.ROUNDING);
      return holds ? Grade.TOLERANCE : Grade.WRONG;
    }
    boolean holds = holdsNearby(model, solution, Allowance.ROUNDING);
    return holds ? Grade.NEIGHBOUR : Grade.WRONG;
  }

  @Override
  public String toString() {
    if (!status.isAnswer()) {
      return "not proved";
    }
    return status == Status.OPTIMAL ? "OPTIMAL " + objective : status.toString();
  }

  private Grade compare(Solution solution, double allowed) {
    if (!solution.status().isAnswer() || !status.isAnswer()) {
      return Grade.NO_ANSWER;
    }
    boolean right =
        solution.status() == status
            && (status != Status.OPTIMAL || Math.abs(solution.objective() - objective) <= allowed);
    return right ? Grade.RIGHT : Grade.WRONG;
  }

  /** A ray has no leeway, so only an infeasible model has an unbounded neighbour. */
  private boolean holdsNearby(Model model, Solution solution, Allowance allowance) {
    return isNearOptimum(model, solution, allowance)
        || (status == Status.INFEASIBLE && isNearlyUnbounded(model, solution, allowance));
  }

  private static double allowedError(double optimum) {
    return OUR_TOLERANCE * Math.max(1, Math.abs(optimum));
  }

  private static boolean isNearOptimum(Model model, Solution solution, Allowance allowance) {
    if (solution.status() != Status.OPTIMAL
        || !Double.isFinite(solution.objective())
        || !(solution.hasValues() && isFinite(solution::value, model.columnCount()))
        || !(solution.hasDuals() && isFinite(solution::dual, model.rowCount()))) {
      return false;
    }
    BackwardError error = new BackwardError(model, solution);
    return error.isFeasible(allowance)
        && error.isOptimal(allowance, allowedError(solution.objective()));
  }

  private static boolean isNearlyUnbounded(Model model, Solution solution, Allowance allowance) {
    if (solution.status() != Status.UNBOUNDED
        || !(solution.hasValues() && isFinite(solution::value, model.columnCount()))
        || !(solution.hasRay() && isFinite(solution::ray, model.columnCount()))) {
      return false;
    }
    BackwardError error = new BackwardError(model, solution);
    return error.isFeasible(allowance) && error.hasImprovingRay();
  }

  private static boolean isFinite(IntToDoubleFunction vector, int size) {
    return IntStream.range(0, size).mapToDouble(vector).allMatch(Double::isFinite);
  }
}
