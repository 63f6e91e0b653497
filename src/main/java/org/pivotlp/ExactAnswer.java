package org.pivotlp;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pivotlp.certificate.exact.ExactCertificate;
import org.pivotlp.certificate.exact.ExactCheck;
import org.pivotlp.certificate.exact.Fraction;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;
import org.pivotlp.program.Program;

/** An exact certificate after its check, and what it says in doubles. */
final class ExactAnswer {
  private final Model model;
  private final ExactCertificate certificate;

  /** Empty if the certificate proves its claim. */
  final String fault;

  /** Null unless an optimum is proved. */
  final @Nullable Fraction objective;

  ExactAnswer(Model model, ExactCertificate certificate, Deadline deadline) {
    this.model = model;
    this.certificate = certificate;
    ExactCheck check = new ExactCheck(model, deadline);
    fault =
        check.findFault(certificate).map(reason -> "the exact check failed: " + reason).orElse("");
    objective =
        fault.isEmpty() && certificate instanceof ExactCertificate.Optimal optimal
            ? check.objective(optimal.values())
            : null;
  }

  /** Returns false if bounds near the largest double have carried the optimum past it. */
  boolean fitsDoubles() {
    return objective == null || Double.isFinite(objective.toDouble(0));
  }

  SolutionBuilder rounded() {
    if (certificate instanceof ExactCertificate.Optimal optimal) {
      double sign = Program.signOf(model);
      return Solution.builder(model, Status.OPTIMAL)
          .objective(Objects.requireNonNull(objective).toDouble(0))
          .values(optimal.values().toDoubles())
          .duals(Arrays.stream(optimal.duals().toDoubles()).map(dual -> sign * dual).toArray())
          .basis(optimal.basis());
    }
    if (certificate instanceof ExactCertificate.Unbounded unbounded) {
      return Solution.builder(model, Status.UNBOUNDED)
          .values(unbounded.values().toDoubles())
          .ray(unbounded.ray().toDoubles());
    }
    return Solution.builder(model, Status.INFEASIBLE)
        .farkasProof(((ExactCertificate.Infeasible) certificate).multipliers().toDoubles());
  }
}
