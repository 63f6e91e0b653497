package org.pivotlp.verification.internal.proof;

import java.util.function.Function;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.check.IntegerAuditor;
import org.pivotlp.verification.internal.guard.Solutions;

/**
 * A solver's answer, held against the model that the solver was given. The model that the solution
 * names is not believed: a solver that dropped a row would pass the check on its own copy.
 *
 * @param solution the answer as a solution of the given model
 * @param fault what refutes its point, duals, Farkas proof or ray; empty if nothing does
 */
public record CheckedAnswer(Solution solution, String fault) {
  /**
   * Checks the parts that an answer has.
   *
   * @param gap by how much objectives may differ; one above the checker's tolerance replaces that
   */
  public static CheckedAnswer of(Model given, Solution answer, double gap) {
    return onModel(given, answer, solution -> check(solution, gap));
  }

  /** Checks an answer to what the options asked for: the integer program, or the relaxation. */
  public static CheckedAnswer of(Model given, Solution answer, Options options, double gap) {
    return isSearch(given, options)
        ? onModel(given, answer, CheckedAnswer::checkInteger)
        : of(given, answer, gap);
  }

  /** Returns whether the answer is that of a search, for which there is no proof. */
  public static boolean isSearch(Model model, Options options) {
    return options.integer() && model.relaxedColumnCount() > 0;
  }

  private static CheckedAnswer onModel(
      Model given, Solution answer, Function<Solution, CheckedAnswer> check) {
    Model claimed = answer.model();
    if (claimed.rowCount() != given.rowCount() || claimed.columnCount() != given.columnCount()) {
      Solution summary = Solutions.summary(answer, given).build();
      return answer.status().isAnswer() && hasVectors(answer)
          ? new CheckedAnswer(
              summary, "it is for a model of " + size(claimed) + ", not of " + size(given))
          : check.apply(summary);
    }
    return check.apply(claimed.equals(given) ? answer : Solutions.copy(answer, given).build());
  }

  /**
   * Checks duals that came without a point. Optimal duals suit every optimal point, so another
   * solver's will do, provided that its own duals bear it out.
   */
  public CheckedAnswer withPointOf(CheckedAnswer other, double gap) {
    Solution lender = other.solution;
    boolean lacksPoint = hasOptimalDuals() && !solution.hasValues();
    boolean lends = other.hasOptimalDuals() && lender.hasValues();
    if (!lacksPoint || !lends || !lender.model().equals(solution.model())) {
      return this;
    }

    Solution joined = Solutions.copy(lender, lender.model()).duals(solution.duals()).build();
    return new CheckedAnswer(solution, check(joined, gap).fault);
  }

  private boolean hasOptimalDuals() {
    return !isRefuted() && solution.status() == Status.OPTIMAL && solution.hasDuals();
  }

  public boolean isRefuted() {
    return !fault.isEmpty();
  }

  /** Returns the fault as a remark on the named solver. */
  public String describeFault(String solver) {
    return "the answer of " + solver + " fails the check: " + fault;
  }

  private static CheckedAnswer check(Solution solution, double gap) {
    if (!solution.status().isAnswer()) {
      return new CheckedAnswer(solution, "");
    }
    if (solution.status() == Status.OPTIMAL && !Double.isFinite(solution.objective())) {
      return new CheckedAnswer(solution, "its objective is " + solution.objective());
    }
    double tolerance = Math.max(Certificates.DEFAULT_TOLERANCE, gap);
    return new CheckedAnswer(
        solution, Certificates.findFault(checkable(solution), tolerance).orElse(""));
  }

  /**
   * The point is judged at a limit too. A Farkas proof or a ray is the relaxation's, but duals say
   * nothing of an integer optimum. The gap of a search is no reason to let a row be missed.
   */
  private static CheckedAnswer checkInteger(Solution solution) {
    boolean hasOptimum =
        solution.status() == Status.OPTIMAL && Double.isFinite(solution.objective());
    String fault = hasOptimum ? "" : check(solution, 0).fault;
    return new CheckedAnswer(
        solution, IntegerAuditor.findFault(solution, Certificates.DEFAULT_TOLERANCE).orElse(fault));
  }

  /** The checker wants both halves of a proof of unboundedness, but either half can be false. */
  private static Solution checkable(Solution solution) {
    if (solution.status() != Status.UNBOUNDED || solution.hasValues() == solution.hasRay()) {
      return solution;
    }
    Model model = solution.model();
    if (solution.hasRay()) {
      return Solutions.copy(solution, recessionCone(model))
          .values(new double[model.columnCount()])
          .build();
    }
    // With no duals and no objective, all that this claims is that the point is feasible.
    return Solution.builder(model, Status.OPTIMAL).values(solution.values()).build();
  }

  /** Moves every finite bound to zero. That keeps the rays, and makes the origin feasible. */
  private static Model recessionCone(Model model) {
    ModelBuilder cone = model.toBuilder();
    for (int row = 0; row < model.rowCount(); row++) {
      cone.setRowBounds(row, zeroIfFinite(model.rowLower(row)), zeroIfFinite(model.rowUpper(row)));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      cone.setColumnBounds(
          column, zeroIfFinite(model.columnLower(column)), zeroIfFinite(model.columnUpper(column)));
    }
    return cone.build();
  }

  private static double zeroIfFinite(double bound) {
    return Double.isFinite(bound) ? 0 : bound;
  }

  private static boolean hasVectors(Solution answer) {
    return answer.hasValues() || answer.hasDuals() || answer.hasFarkasProof() || answer.hasRay();
  }

  private static String size(Model model) {
    return Text.count(model.rowCount(), "row")
        + " and "
        + Text.count(model.columnCount(), "column");
  }
}
