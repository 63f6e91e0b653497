package org.pivotlp.verification.internal.proof;

import org.pivotlp.certificate.Certificates;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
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
    Model claimed = answer.model();
    if (claimed.rowCount() != given.rowCount() || claimed.columnCount() != given.columnCount()) {
      Solution summary = Solutions.summary(answer, given).build();
      return answer.status().isAnswer() && hasVectors(answer)
          ? new CheckedAnswer(
              summary, "it is for a model of " + size(claimed) + ", not of " + size(given))
          : check(summary, gap);
    }
    return check(claimed.equals(given) ? answer : Solutions.copy(answer, given).build(), gap);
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
    return new CheckedAnswer(solution, Certificates.findFault(solution, tolerance).orElse(""));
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
