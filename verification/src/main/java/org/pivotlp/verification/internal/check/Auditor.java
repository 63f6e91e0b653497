package org.pivotlp.verification.internal.check;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.formats.solution.Claim;
import org.pivotlp.formats.solution.Part;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** Judges a claim by what its file holds alone. */
public final class Auditor {
  /** Ten times the 1e-7 to which most solvers meet the bounds of a model that they have scaled. */
  public static final double DEFAULT_TOLERANCE = 1e-6;

  private Auditor() {}

  /**
   * Checks a point within a tolerance, and a Farkas proof or a ray as the solver checks its own.
   */
  public static Audit audit(Model model, Claim claim, double tolerance) {
    if (claim.status() == Status.INFEASIBLE) {
      return auditFarkasProof(model, claim.part(Part.FARKAS));
    }
    double[] values = claim.part(Part.VALUE);
    if (claim.status() == Status.UNBOUNDED) {
      double[] ray = claim.part(Part.RAY);
      if (values == null || ray == null) {
        return Audit.of(Ruling.UNPROVEN, "the file says UNBOUNDED, but lacks a point or a ray");
      }
      Audit point = new PointAudit(model, claim, values, tolerance).run();
      return point.ruling() == Ruling.FAILED ? point : auditRay(model, values, ray);
    }
    return values == null
        ? Audit.of(Ruling.UNPROVEN, "the file holds no answer")
        : new PointAudit(model, claim, values, tolerance).run();
  }

  private static Audit auditFarkasProof(Model model, double @Nullable [] multipliers) {
    // Crossed bounds are a proof without multipliers.
    double[] proof = multipliers == null ? new double[model.rowCount()] : multipliers;
    Optional<String> fault =
        Certificates.findFault(
            Solution.builder(model, Status.INFEASIBLE).farkasProof(proof).build());
    if (fault.isEmpty()) {
      return Audit.of(Ruling.INFEASIBLE, "the rows and bounds contradict each other");
    }
    return multipliers == null
        ? Audit.of(Ruling.UNPROVEN, "the file says INFEASIBLE, but holds no proof")
        : Audit.of(Ruling.FAILED, fault.get());
  }

  private static Audit auditRay(Model model, double[] values, double[] ray) {
    return Certificates.findFault(
            Solution.builder(model, Status.UNBOUNDED).values(values).ray(ray).build())
        .map(fault -> Audit.of(Ruling.FAILED, fault))
        .orElse(
            Audit.of(Ruling.UNBOUNDED, "the point is feasible, and the ray improves it for ever"));
  }
}
