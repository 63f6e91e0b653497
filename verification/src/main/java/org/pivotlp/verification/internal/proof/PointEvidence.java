package org.pivotlp.verification.internal.proof;

import java.util.Optional;
import org.pivotlp.SimplexSolver;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Program;
import org.pivotlp.verification.internal.check.IntegerAuditor;

/**
 * What the points of two searches show. No proof can say that an integer answer is right, but a
 * point can show one wrong: it refutes a claim that there is none, or none so good.
 */
public final class PointEvidence {
  private PointEvidence() {}

  /**
   * Returns the witness's point if the claim rules it out. Its continuous columns are solved for
   * anew, with a proof, since a point that is feasible only within its solver's tolerance can be
   * better than the optimum.
   *
   * @param gap by how much, relative to the objective or to 1, an optimum may be beaten
   */
  public static Optional<Solution> against(Solution claim, CheckedAnswer witness, double gap) {
    Solution point = witness.solution();
    if (witness.isRefuted() || !point.hasValues() || !rulesOut(claim, point, gap)) {
      return Optional.empty();
    }
    Model rest = IntegerAuditor.remainingProgram(point, Certificates.DEFAULT_TOLERANCE);
    return Optional.of(
            new SimplexSolver().solve(rest, Options.defaults().withTimeLimit(Arbiter.USUAL_LIMIT)))
        .filter(proved -> proved.hasValues() && rulesOut(claim, proved, gap));
  }

  /** Says who is shown wrong by whose point. */
  public static String describe(Solution point, String witnessName, String refutedName) {
    String objective = point.status() == Status.OPTIMAL ? " of " + point.objective() : "";
    return "%s has a checked point%s, so %s is wrong"
        .formatted(witnessName, objective, refutedName);
  }

  private static boolean rulesOut(Solution claim, Solution point, double gap) {
    double sign = Program.signOf(claim.model());
    double found = point.bestObjective();
    double allowed = gap * Math.max(1, Math.abs(found));
    return claim.status() == Status.INFEASIBLE
        || (claim.status() == Status.OPTIMAL && point.status() == Status.UNBOUNDED)
        || sign * (claim.objective() - found) > allowed
        || sign * (claim.bound() - found) > allowed;
  }
}
