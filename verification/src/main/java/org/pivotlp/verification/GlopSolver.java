package org.pivotlp.verification;

import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.mpsolver.BackEnd;
import org.pivotlp.verification.internal.mpsolver.NativeLibrary;
import org.pivotlp.verification.internal.mpsolver.PeerSession;

/**
 * OR-Tools GLOP as a {@link Solver}. It follows the options' algorithm, presolve and limits, and
 * keeps GLOP's defaults for the rest. {@link Solution#seconds} is the time inside GLOP's first
 * solve. Interrupting the thread ends the solve with {@link Status#INTERRUPTED}, and the flag stays
 * set.
 *
 * <p>GLOP's presolve calls an unbounded model infeasible, and its dual simplex calls a model that
 * is both primal and dual infeasible unbounded. So either claim is settled by solving again with
 * the primal simplex and no presolve.
 */
public final class GlopSolver implements Solver {
  /** Creates the solver. The native library is loaded by the first solve. */
  public GlopSolver() {}

  @Override
  public String name() {
    return "glop";
  }

  /**
   * {@inheritDoc}
   *
   * @throws SolverUnavailableException if the native library of OR-Tools cannot be loaded
   */
  @Override
  public Solution solve(Model model, Options options) {
    NativeLibrary.require(SolverUnavailableException::new);
    PeerSession session = new PeerSession(BackEnd.GLOP, model, options);
    boolean dual = options.algorithm() == Algorithm.DUAL;
    Solution first = session.solve(parameters(session, dual, options.presolve()));
    boolean inDoubt = hasNoOptimum(first) && (dual || options.presolve());
    return inDoubt ? settle(session) : first;
  }

  private static Solution settle(PeerSession session) {
    Solution plain = session.solve(parameters(session, false, false));
    if (plain.status() == Status.OPTIMAL) {
      return session.conclude(
          Status.NUMERICAL_FAILURE, "GLOP finds an optimum in only one of two runs");
    }
    if (plain.status() == Status.TIME_LIMIT) {
      // GLOP's own solve ended in time, so this must not count as its time-out.
      return session.undecided();
    }
    if (plain.status() != Status.NUMERICAL_FAILURE) {
      return plain;
    }
    // Some models defeat GLOP without its presolve. With no objective nothing is unbounded, so
    // there the presolve's word holds.
    Solution feasibility = session.findFeasiblePoint(parameters(session, false, true));
    return switch (feasibility.status()) {
      case INFEASIBLE, INTERRUPTED -> feasibility;
      default -> session.undecided();
    };
  }

  private static boolean hasNoOptimum(Solution solution) {
    return solution.status() == Status.INFEASIBLE || solution.status() == Status.UNBOUNDED;
  }

  private static String parameters(PeerSession session, boolean dual, boolean presolve) {
    return "use_dual_simplex:%s use_preprocessing:%s max_number_of_iterations:%s"
        .formatted(dual, presolve, session.iterationsLeft());
  }
}
