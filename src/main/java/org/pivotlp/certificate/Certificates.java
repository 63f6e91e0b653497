package org.pivotlp.certificate;

import java.util.Optional;
import org.pivotlp.model.Solution;

/** Decides whether a solution proves its status on its own model, in floating point. */
public final class Certificates {
  private Certificates() {}

  /** Returns why the solution does not prove its status, or nothing if it does. */
  public static Optional<String> findFault(Solution solution) {
    return Optional.ofNullable(
        switch (solution.status()) {
          case OPTIMAL -> OptimalityCheck.findFault(solution);
          case INFEASIBLE -> FarkasCheck.findFault(solution);
          case UNBOUNDED -> RayCheck.findFault(solution);
          default -> "there is no answer to check";
        });
  }
}
