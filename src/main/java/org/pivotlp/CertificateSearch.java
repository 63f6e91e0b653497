package org.pivotlp;

import java.util.Arrays;
import org.pivotlp.certificate.CrossedBounds;
import org.pivotlp.certificate.exact.AuxiliaryModels;
import org.pivotlp.certificate.exact.ExactCertificate;
import org.pivotlp.certificate.exact.ExactCheck;
import org.pivotlp.certificate.exact.ExactPivots;
import org.pivotlp.certificate.exact.Fractions;
import org.pivotlp.certificate.exact.Vertex;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;

/**
 * Looks for an exact certificate. The starting solution only decides what is tried first: unless
 * its basis refines to an optimum, the search asks whether the model is feasible, then whether it
 * has a ray, and then for the optimum that it must have.
 */
final class CertificateSearch {
  private final Deadline deadline;

  CertificateSearch(Deadline deadline) {
    this.deadline = deadline;
  }

  ExactCertificate find(Solution start) {
    Model model = start.model();
    if (CrossedBounds.existIn(model)) {
      return new ExactCertificate.Infeasible(Fractions.zero(model.rowCount()));
    }
    boolean usable = start.basis().isPresent() || start.status() == Status.INFEASIBLE;
    Solution guess = usable ? start : solve(model);
    Vertex vertex = null;
    if (guess.status() != Status.INFEASIBLE) {
      vertex = vertexOf(guess);
      if (guess.status() != Status.UNBOUNDED) {
        vertex = ExactRefinement.refine(model, vertex, deadline);
        if (vertex.isOptimal()) {
          return vertex.asOptimum();
        }
      }
    }
    if (vertex == null || !vertex.isFeasible()) {
      Model relaxed = AuxiliaryModels.leastViolation(model);
      ExactCertificate.Optimal nearest = optimize(relaxed, vertexOf(solve(relaxed)));
      if (hasNonzeroObjective(relaxed, nearest)) {
        return new ExactCertificate.Infeasible(nearest.duals());
      }
      // The columns left out are zero, so filling their places in the basis keeps the point.
      vertex = Vertex.of(model, statuses(model, nearest.basis()), deadline);
    }
    Model directions = AuxiliaryModels.bestRay(model);
    ExactCertificate.Optimal ray = optimize(directions, vertexOf(solve(directions)));
    return hasNonzeroObjective(directions, ray)
        ? new ExactCertificate.Unbounded(vertex.point(), ray.values())
        : optimize(model, vertex);
  }

  /** Takes a model that has an optimum. */
  private ExactCertificate.Optimal optimize(Model model, Vertex start) {
    return ExactPivots.optimize(ExactRefinement.refine(model, start, deadline)).asOptimum();
  }

  private boolean hasNonzeroObjective(Model model, ExactCertificate.Optimal optimum) {
    return new ExactCheck(model, deadline).objective(optimum.values()).signum() != 0;
  }

  private Solution solve(Model model) {
    int variables = model.columnCount() + model.rowCount();
    return new SimplexSolver().solve(model, ExactRefinement.limited(variables, deadline));
  }

  /** Without a basis nothing is basic, which is repaired to the basis of all rows. */
  private Vertex vertexOf(Solution solution) {
    Model model = solution.model();
    BasisStatus[] none = new BasisStatus[model.columnCount() + model.rowCount()];
    Arrays.fill(none, BasisStatus.AT_LOWER);
    return Vertex.of(
        model, solution.basis().map(basis -> statuses(model, basis)).orElse(none), deadline);
  }

  /** Leaves out any columns that the basis has beyond the model's. */
  private static BasisStatus[] statuses(Model model, Basis basis) {
    int columns = model.columnCount();
    BasisStatus[] statuses = new BasisStatus[columns + model.rowCount()];
    Arrays.setAll(
        statuses,
        variable ->
            variable < columns
                ? basis.columnStatus(variable)
                : basis.rowStatus(variable - columns));
    return statuses;
  }
}
