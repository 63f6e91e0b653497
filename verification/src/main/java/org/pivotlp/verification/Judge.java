package org.pivotlp.verification;

import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * Decides whether solutions of one model agree: the same status and, if that is optimal, objectives
 * within a relative tolerance. Values are not compared, since an optimum need not be unique; {@link
 * SolverAssertions} also checks them against the model.
 *
 * <pre>{@code
 * Judge.standard().compare(new SimplexSolver().solve(model), new GlopSolver().solve(model))
 * }</pre>
 */
public final class Judge {
  /** Ten times GLOP's feasibility tolerances, so that its own rounding is no mismatch. */
  public static final double DEFAULT_TOLERANCE = 1e-7;

  private final double tolerance;

  private Judge(double tolerance) {
    this.tolerance = tolerance;
  }

  /** Returns a judge with {@link #DEFAULT_TOLERANCE}. */
  public static Judge standard() {
    return new Judge(DEFAULT_TOLERANCE);
  }

  /** Returns a judge that allows this difference, relative to {@code max(1, |reference|)}. */
  public static Judge withTolerance(double tolerance) {
    if (!Double.isFinite(tolerance) || tolerance < 0) {
      throw new IllegalArgumentException("the tolerance must be 0 or more, not " + tolerance);
    }
    return new Judge(tolerance);
  }

  /** Returns the difference that is allowed, relative to {@code max(1, |reference|)}. */
  public double tolerance() {
    return tolerance;
  }

  /** Compares a solution with the reference's. */
  public Comparison compare(Solution solution, Solution reference) {
    if (!solution.status().isAnswer()) {
      return new Comparison(solution, reference, Verdict.NO_ANSWER, failure(solution));
    }
    if (!reference.status().isAnswer()) {
      return new Comparison(solution, reference, Verdict.REFERENCE_FAILED, failure(reference));
    }
    if (!agrees(solution, reference.status(), reference.objective())) {
      return new Comparison(
          solution, reference, Verdict.MISMATCH, solution + ", but the reference has " + reference);
    }
    return new Comparison(solution, reference, Verdict.MATCH, "");
  }

  /**
   * Compares a solution with the reference's and with a published answer. Both solvers see the same
   * model, so only the published answer can show that its file was misread.
   *
   * @param objective the published optimum; NaN to compare the status alone
   */
  public Comparison compare(
      Solution solution, Solution reference, Status status, double objective) {
    Comparison plain = compare(solution, reference);
    if (plain.verdict() == Verdict.NO_ANSWER || plain.verdict() == Verdict.MISMATCH) {
      return plain;
    }
    boolean statusOnly = Double.isNaN(objective);
    if (statusOnly ? solution.status() == status : agrees(solution, status, objective)) {
      return plain;
    }
    String published = statusOnly ? status.toString() : status + " " + objective;
    return new Comparison(
        solution,
        reference,
        Verdict.UNEXPECTED,
        solution + ", but the published answer is " + published);
  }

  static double relativeDifference(double objective, double reference) {
    return Math.abs(objective - reference) / Math.max(1, Math.abs(reference));
  }

  private boolean agrees(Solution solution, Status status, double objective) {
    return solution.status() == status
        && (status != Status.OPTIMAL
            || relativeDifference(solution.objective(), objective) <= tolerance);
  }

  private static String failure(Solution solution) {
    return solution.status() + (solution.message().isEmpty() ? "" : ": " + solution.message());
  }
}
