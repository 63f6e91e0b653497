package org.pivotlp;

import java.util.Arrays;
import java.util.List;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

/** Says an outcome in the terms of the model. */
final class Solutions {
  private Solutions() {}

  static SolutionBuilder of(Model model, Outcome outcome) {
    List<BasisStatus> statuses = Arrays.asList(outcome.basis);
    int columns = model.columnCount();
    SolutionBuilder solution =
        Solution.builder(model, outcome.termination.toStatus())
            .basis(
                Basis.of(statuses.subList(0, columns), statuses.subList(columns, statuses.size())));
    if (outcome.termination == Termination.OPTIMAL) {
      double sign = Program.signOf(model);
      double[] duals = new double[model.rowCount()];
      for (int row = 0; row < duals.length; row++) {
        // A dual of the wrong sign is within the tolerance of zero, or the check will say so.
        double dual = outcome.duals[row];
        boolean fits =
            outcome.basis[columns + row]
                == (dual > 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER);
        duals[row] = fits || model.rowLower(row) == model.rowUpper(row) ? sign * dual : 0;
      }
      solution.values(outcome.values).duals(duals).objective(objective(model, outcome.values));
    } else if (outcome.termination == Termination.INFEASIBLE) {
      solution.farkasProof(outcome.duals);
    } else if (outcome.termination == Termination.UNBOUNDED) {
      solution.values(outcome.values).ray(outcome.ray);
    }
    return solution;
  }

  /** Sums with compensation (Neumaier 1974), so that every digit printed comes from the values. */
  private static double objective(Model model, double[] values) {
    double sum = model.objectiveConstant();
    double lost = 0;
    for (int column = 0; column < values.length; column++) {
      double term = model.cost(column) * values[column];
      double next = sum + term;
      lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
      sum = next;
    }
    return sum + lost;
  }
}
