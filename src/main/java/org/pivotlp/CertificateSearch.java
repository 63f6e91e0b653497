package org.pivotlp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.refine.Correction;
import org.pivotlp.refine.Residuals;

/**
 * Looks for an exact certificate. The guess only decides what is tried first: unless its basis
 * refines to an optimum, the search asks whether the model is feasible, then whether it has a ray,
 * and then for the optimum that it must have. Floating point does as many of the pivots as it can.
 */
final class CertificateSearch {
  private final Model model;
  private final Limits limits;
  private final Deadline deadline;

  CertificateSearch(Model model, Limits limits) {
    this.model = model;
    this.limits = limits;
    deadline = limits.deadline();
  }

  /** Starts from a solution, which may be wrong or empty. */
  ExactCertificate find(Solution start) {
    if (CrossedBounds.existIn(model)) {
      return new ExactCertificate.Infeasible(Fractions.zero(model.rowCount()));
    }
    if (start.basis().isPresent()) {
      return find(start.status(), statuses(start.basis().get()));
    }
    if (start.status() == Status.INFEASIBLE) {
      return findWithoutOptimum(null);
    }
    Outcome guess = solveRoughly(model);
    return find(guess.termination.toStatus(), guess.basis);
  }

  /** Starts from a guess at the status and the basis. No bounds may cross. */
  ExactCertificate find(Status guess, BasisStatus[] basis) {
    if (guess == Status.INFEASIBLE) {
      return findWithoutOptimum(null);
    }
    Vertex vertex = Vertex.of(model, basis, deadline);
    if (guess != Status.UNBOUNDED) {
      vertex = refine(model, vertex);
      if (vertex.isOptimal()) {
        return vertex.asOptimum();
      }
    }
    return findWithoutOptimum(vertex);
  }

  private ExactCertificate findWithoutOptimum(@Nullable Vertex last) {
    Vertex vertex = last;
    if (vertex == null || !vertex.isFeasible()) {
      Model relaxed = AuxiliaryModels.leastViolation(model);
      ExactCertificate.Optimal nearest = optimize(relaxed);
      if (hasNonzeroObjective(relaxed, nearest)) {
        return new ExactCertificate.Infeasible(nearest.duals());
      }
      // The columns left out are zero, so filling their places in the basis keeps the point.
      vertex = Vertex.of(model, statuses(nearest.basis()), deadline);
    }
    Model directions = AuxiliaryModels.bestRay(model);
    ExactCertificate.Optimal ray = optimize(directions);
    return hasNonzeroObjective(directions, ray)
        ? new ExactCertificate.Unbounded(vertex.point(), ray.values())
        : optimize(model, vertex);
  }

  private ExactCertificate.Optimal optimize(Model bounded) {
    return optimize(bounded, Vertex.of(bounded, solveRoughly(bounded).basis, deadline));
  }

  /** Takes a model that has an optimum. */
  private ExactCertificate.Optimal optimize(Model bounded, Vertex start) {
    return ExactPivots.optimize(refine(bounded, start), limits).asOptimum();
  }

  /** Returns an optimal vertex, or the last one if corrections in floating point find none. */
  private Vertex refine(Model refined, Vertex start) {
    if (start.isOptimal()) {
      return start;
    }
    Correction correction = new Correction(Program.of(refined), Options.defaults());
    Vertex vertex = start;
    for (int round = 0; round < Correction.MOST_ROUNDS && !vertex.isOptimal(); round++) {
      Outcome outcome = correction.pivotOn(residuals(vertex), limits);
      if (Arrays.equals(outcome.basis, vertex.statuses())) {
        break;
      }
      vertex = vertex.movedTo(outcome.basis);
      if (outcome.termination != Termination.OPTIMAL) {
        break;
      }
    }
    return vertex;
  }

  private Residuals residuals(Vertex vertex) {
    Residuals residuals = new Residuals(vertex.statuses());
    for (int variable = 0; variable < residuals.statuses.length; variable++) {
      deadline.check();
      residuals.reducedCost[variable] = vertex.reducedCosts().get(variable).toDouble(0);
      residuals.toLower[variable] =
          vertex.hasBound(variable, false)
              ? vertex.distanceTo(variable, false).toDouble(0)
              : Double.NEGATIVE_INFINITY;
      residuals.toUpper[variable] =
          vertex.hasBound(variable, true)
              ? vertex.distanceTo(variable, true).toDouble(0)
              : Double.POSITIVE_INFINITY;
    }
    return residuals;
  }

  private boolean hasNonzeroObjective(Model solved, ExactCertificate.Optimal optimum) {
    return new ExactCheck(solved, deadline).objective(optimum.values()).signum() != 0;
  }

  private Outcome solveRoughly(Model solved) {
    Program program = Program.of(solved);
    Limits side = limits.forSideSolve(program.variableCount());
    Outcome outcome = new FloatingPointSolve(program, Options.defaults(), side).solve();
    limits.adopt(side);
    return outcome;
  }

  /** Leaves out any columns that the basis has beyond the model's. */
  private BasisStatus[] statuses(Basis basis) {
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
