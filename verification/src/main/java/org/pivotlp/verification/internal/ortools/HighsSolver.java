package org.pivotlp.verification.internal.ortools;

import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.internal.mpsolver.BackEnd;
import org.pivotlp.verification.internal.mpsolver.NativeLibrary;
import org.pivotlp.verification.internal.mpsolver.PeerSession;

/**
 * HiGHS with its defaults, on one thread. Of the options it follows the time limit alone. Its
 * solutions have no duals, and count no iterations.
 */
public final class HighsSolver implements Solver {
  /** Otherwise HiGHS starts a pool of threads, and prints a banner. */
  static final String PARAMETERS = "threads=1\noutput_flag=false";

  /** Creates the solver. The native library is loaded by the first solve. */
  public HighsSolver() {}

  @Override
  public String name() {
    return "highs";
  }

  @Override
  public Solution solve(Model model, Options options) {
    NativeLibrary.require(SolverUnavailableException::new);
    return new PeerSession(BackEnd.HIGHS_LP, model, options).solveAndSettle(PARAMETERS);
  }
}
