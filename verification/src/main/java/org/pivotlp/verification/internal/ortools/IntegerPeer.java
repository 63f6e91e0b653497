package org.pivotlp.verification.internal.ortools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Solver;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.internal.mpsolver.BackEnd;
import org.pivotlp.verification.internal.mpsolver.NativeLibrary;
import org.pivotlp.verification.internal.mpsolver.PeerSession;

/**
 * A branch-and-cut solver of OR-Tools, with its defaults and on one thread. Of the options it
 * follows the gap and the time limit. These are not among the services, where their names would
 * clash with those of plug-ins that people already have.
 */
public final class IntegerPeer implements Solver {
  public static final Solver CBC = new IntegerPeer(BackEnd.CBC);
  public static final Solver SCIP = new IntegerPeer(BackEnd.SCIP);
  public static final Solver HIGHS = new IntegerPeer(BackEnd.HIGHS);

  private final BackEnd backEnd;

  private IntegerPeer(BackEnd backEnd) {
    this.backEnd = backEnd;
  }

  /** Returns these peers in place of the built-in ones that solve linear programs only. */
  public static List<Solver> replaceLinearPeers(List<Solver> solvers) {
    List<Solver> able = new ArrayList<>(solvers);
    able.removeIf(OrTools::provides);
    able.addAll(List.of(CBC, SCIP, HIGHS));
    return able;
  }

  @Override
  public String name() {
    return backEnd.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Solution solve(Model model, Options options) {
    NativeLibrary.require(SolverUnavailableException::new);
    String parameters =
        backEnd == BackEnd.HIGHS ? HighsSolver.PARAMETERS + "\nmip_rel_gap=" + options.gap() : "";
    return new PeerSession(backEnd, model, options).solveAndSettle(parameters);
  }
}
