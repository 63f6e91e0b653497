package org.pivotlp.verification.internal.guard;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;

/** Carries what a solution says over to a new one. */
public final class Solutions {
  private Solutions() {}

  /** Starts a solution of the model with the status and the figures, but no vector or basis. */
  public static SolutionBuilder summary(Solution solution, Model model) {
    SolutionBuilder summary = Solution.builder(model, solution.status());
    if (solution.isInteger()) {
      summary.search(solution.nodes(), solution.bound());
    }
    return summary
        .objective(solution.bestObjective())
        .iterations(solution.iterations())
        .seconds(solution.seconds())
        .message(solution.message());
  }

  /** Starts a solution with every part, for a model that has the size of the solution's own. */
  public static SolutionBuilder copy(Solution solution, Model model) {
    SolutionBuilder copy = summary(solution, model);
    if (solution.hasValues()) {
      copy.values(solution.values());
    }
    if (solution.hasDuals()) {
      copy.duals(solution.duals());
    }
    if (solution.hasFarkasProof()) {
      copy.farkasProof(vector(model.rowCount(), solution::farkasMultiplier));
    }
    if (solution.hasRay()) {
      copy.ray(vector(model.columnCount(), solution::ray));
    }
    solution.basis().ifPresent(copy::basis);
    return copy;
  }

  private static double[] vector(int size, IntToDoubleFunction entry) {
    return IntStream.range(0, size).mapToDouble(entry).toArray();
  }
}
