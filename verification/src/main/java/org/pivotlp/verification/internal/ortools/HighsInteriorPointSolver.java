package org.pivotlp.verification.internal.ortools;

import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.internal.mpsolver.BackEnd;
import org.pivotlp.verification.internal.mpsolver.NativeLibrary;
import org.pivotlp.verification.internal.mpsolver.PeerSession;

/** HiGHS's interior-point method with crossover, and otherwise as {@link HighsSolver}. */
public final class HighsInteriorPointSolver implements Solver {
  private static final String PARAMETERS = HighsSolver.PARAMETERS + "\nsolver=ipm";

  /** Creates the solver. The native library is loaded by the first solve. */
  public HighsInteriorPointSolver() {}

  @Override
  public String name() {
    return "highs-ipm";
  }

  @Override
  public Solution solve(Model model, Options options) {
    NativeLibrary.require(SolverUnavailableException::new);
    return new PeerSession(BackEnd.HIGHS_LP, model, options).solveAndSettle(PARAMETERS);
  }
}
