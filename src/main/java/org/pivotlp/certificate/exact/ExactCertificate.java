package org.pivotlp.certificate.exact;

import org.pivotlp.model.Basis;

/** A claim about a model, with the numbers that should prove it; see {@link ExactCheck}. */
public sealed interface ExactCertificate {
  /**
   * Claims an optimum.
   *
   * @param values by column
   * @param duals by row, for the objective turned into a minimisation
   * @param basis where the numbers came from; no part of the proof
   */
  record Optimal(Fractions values, Fractions duals, Basis basis) implements ExactCertificate {}

  /**
   * Claims that no point is feasible.
   *
   * @param multipliers by row; a positive one takes the row's lower bound
   */
  record Infeasible(Fractions multipliers) implements ExactCertificate {}

  /**
   * Claims that the objective improves without limit.
   *
   * @param values a feasible point
   * @param ray a direction that stays feasible and improves the objective
   */
  record Unbounded(Fractions values, Fractions ray) implements ExactCertificate {}
}
