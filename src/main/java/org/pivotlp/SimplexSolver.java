package org.pivotlp;

import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;

/** The sparse revised simplex solver. */
public final class SimplexSolver implements Solver {
  /** Creates a solver. It holds no state, so one serves any number of threads. */
  public SimplexSolver() {}

  @Override
  public String name() {
    return "pivotlp";
  }

  @Override
  public Solution solve(Model model, Options options) {
    return Solution.builder(model, Status.NUMERICAL_FAILURE)
        .message("the simplex method is not built yet")
        .build();
  }
}
