package org.pivotlp.classroom.method;

import java.util.Optional;
import org.pivotlp.ExactProof;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** Checks a floating-point result against the user's model before anybody sees it. */
final class ResultCheck {
  /** Up to here an exact proof takes seconds. A time limit would let the clock decide a result. */
  private static final int MOST_NONZEROS_PROVED = 20_000;

  /** The share by which an optimum may miss the proved one. */
  private static final double OBJECTIVE_TOLERANCE = 1e-9;

  /** The share of the objective's terms that rounding leaves where they cancel. */
  private static final double ROUNDING = 1e-13;

  /** What a result may miss a bound or the duality gap by; a dense inverse holds about so much. */
  private static final double TOLERANCE = 1e-8;

  private ResultCheck() {}

  static Optional<String> findFault(Solution claim) {
    Optional<String> fault = Certificates.findFault(claim, TOLERANCE);
    Model model = claim.model();
    if (fault.isPresent() || model.nonzeroCount() > MOST_NONZEROS_PROVED) {
      return fault;
    }
    ExactProof proof = ExactProof.of(claim);
    if (proof.proved() && proof.status() != claim.status()) {
      return Optional.of("exact arithmetic gives another status");
    }
    if (proof.proved() && claim.status() == Status.OPTIMAL) {
      double optimum = proof.solution().objective();
      double terms = 0;
      for (int column = 0; column < model.columnCount(); column++) {
        terms += Math.abs(model.cost(column) * claim.value(column));
      }
      double allowed = OBJECTIVE_TOLERANCE * Math.abs(optimum) + ROUNDING * terms;
      if (Math.abs(claim.objective() - optimum) > allowed) {
        return Optional.of("exact arithmetic gives another optimum");
      }
    }
    return Optional.empty();
  }
}
