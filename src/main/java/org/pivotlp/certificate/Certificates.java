package org.pivotlp.certificate;

import java.util.Optional;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;

/**
 * The one floating-point judge of an answer, ours or another solver's. Each number of the model
 * stands for its shortest decimal, and all sums are compensated, with their errors counted against
 * the answer. An answer is <i>refuted</i>, <i>proved</i>, or in doubt between the two.
 *
 * <p><b>A proved answer guarantees this.</b>
 *
 * <ul>
 *   <li>OPTIMAL: put inside its columns' bounds, the point meets each row to within 3e-14 of the
 *       row's terms, and never worse than 1e-8 of its bound or, if that is less, of 1 or its
 *       largest coefficient. By weak duality no feasible point is better by more than 1e-9 of the
 *       objective (or of the smallest cost), even after charging each miss at its dual. For that, a
 *       cost may have been changed by 3e-14 of the terms of its reduced cost, and never by more
 *       than 1e-9 of itself (a zero: of the smallest cost).
 *   <li>INFEASIBLE: no point with entries below 1e18 meets the rows and bounds exactly, and nor
 *       does any other: the sums that must be zero for that are confirmed modulo a prime ({@link
 *       VanishingSums}).
 *   <li>UNBOUNDED: the point is feasible as above, and the ray rules out every dual solution with
 *       entries below 1e18, and the others in the same way.
 * </ul>
 *
 * <p>Every limit there has a cap that comes from the model alone, so no choice of values or
 * multipliers can widen it. Large ones that cancel only add to the gap. The caller's tolerance and
 * the answer's printed digits play no part in a proof.
 *
 * <p><b>A refuted answer</b> misses by more than the tolerance and the rounding of its own numbers
 * can explain. That allowance does grow with the numbers, so an answer that is merely not refuted
 * has shown nothing. Whoever needs to know must get a proof: the solver refines its answer, and the
 * check of a file finds a proved answer to compare with.
 */
public final class Certificates {
  /** Ten times the 1e-7 to which most solvers meet the bounds of a model that they have scaled. */
  public static final double DEFAULT_TOLERANCE = 1e-6;

  private Certificates() {}

  /** Judges an answer; the tolerance is relative, and decides only what is refuted. */
  public static Audit audit(Model model, Answer answer, double tolerance) {
    return audit(model, answer, new Findings(tolerance, 0, Deadline.of(Optional.empty())));
  }

  /** Judges an answer at the default tolerance, within the time of the solve that it comes from. */
  public static Audit audit(Model model, Answer answer, Deadline deadline) {
    return audit(model, answer, new Findings(DEFAULT_TOLERANCE, 0, deadline));
  }

  /**
   * Returns whether an answer is proved for a neighbour of the model. Its rows may be missed by a
   * share of their terms or their scale, and its costs by that share of their terms, within the
   * caps.
   */
  public static boolean holdsForNeighbour(
      Model model, Answer answer, double share, Deadline deadline) {
    return audit(model, answer, new Findings(DEFAULT_TOLERANCE, share, deadline)).isProved();
  }

  private static Audit audit(Model model, Answer answer, Findings findings) {
    if (answer.status == Status.INFEASIBLE) {
      return auditInfeasible(model, answer, findings);
    }
    DoubleDoubleVector values = answer.values;
    DoubleDoubleVector ray = answer.ray;
    if (answer.status == Status.UNBOUNDED && (values == null || ray == null)) {
      return unproven(findings, "the file says UNBOUNDED, but lacks a point or a ray");
    }
    if (values == null) {
      return unproven(findings, "the file holds no answer");
    }
    FeasibilityCheck primal = new FeasibilityCheck(model, answer, values, findings);
    if (answer.status == Status.UNBOUNDED && ray != null) {
      RayCheck.run(model, answer, ray, findings);
      // Where a ray starts is of no interest, unless that point is at fault.
      findings.objective = findings.hasViolations() ? findings.objective : Double.NaN;
      return findings.conclude(
          Ruling.UNBOUNDED, "the point is feasible, and the ray improves it for ever");
    }
    DoubleDoubleVector duals = answer.multipliers;
    if (answer.status == Status.OPTIMAL && duals != null) {
      new OptimalityCheck(model, answer, duals, primal, findings).run();
      return findings.conclude(
          Ruling.OPTIMAL, "the point is feasible, and the duals prove it optimal");
    }
    return findings.conclude(
        Ruling.FEASIBLE, "the point is feasible; the file does not show that it is optimal");
  }

  /** Returns what refutes the parts that a solution has, at the default tolerance. */
  public static Optional<String> findFault(Solution solution) {
    return findFault(solution, DEFAULT_TOLERANCE);
  }

  /** Returns what refutes the parts that a solution has. A missing part is no fault. */
  public static Optional<String> findFault(Solution solution, double tolerance) {
    Audit audit = audit(solution.model(), Answer.of(solution), tolerance);
    return audit.ruling() == Ruling.FAILED ? Optional.of(audit.doubt()) : Optional.empty();
  }

  private static Audit auditInfeasible(Model model, Answer answer, Findings findings) {
    if (!CrossedBounds.existIn(model)) {
      DoubleDoubleVector multipliers = answer.multipliers;
      if (multipliers == null) {
        return unproven(findings, "the file says INFEASIBLE, but holds no proof");
      }
      new FarkasCheck(model, answer, multipliers, findings).run();
    }
    return findings.conclude(Ruling.INFEASIBLE, "the rows and bounds contradict each other");
  }

  private static Audit unproven(Findings findings, String reason) {
    findings.doubt(reason);
    return findings.conclude(Ruling.UNPROVEN, reason);
  }
}
