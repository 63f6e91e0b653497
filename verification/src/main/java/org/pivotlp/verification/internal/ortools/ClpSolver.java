package org.pivotlp.verification.internal.ortools;

import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.internal.mpsolver.BackEnd;
import org.pivotlp.verification.internal.mpsolver.NativeLibrary;
import org.pivotlp.verification.internal.mpsolver.PeerSession;

/** COIN-OR CLP with its defaults. Of the options it follows the time limit alone. */
public final class ClpSolver implements Solver {

  /** Creates the solver. The native library is loaded by the first solve. */
  public ClpSolver() {}

  @Override
  public String name() {
    return "clp";
  }

  @Override
  public Solution solve(Model model, Options options) {
    NativeLibrary.require(SolverUnavailableException::new);
    return new PeerSession(BackEnd.CLP, model, options).solveAndSettle("");
  }
}
