package org.pivotlp.model;

/** Which method to run. */
public enum Algorithm {
  /** Chosen from the model's shape, the pricing rule and the counted work of the methods. */
  AUTO,
  /** Keeps the point feasible and improves the objective. */
  PRIMAL,
  /** Keeps the reduced costs optimal and removes infeasibilities. */
  DUAL,
  /**
   * The interior-point method, followed by a crossover to a basis. The simplex method finishes, and
   * takes over if the model has no optimum. A starting basis or a pricing rule other than AUTO
   * means the simplex method alone.
   */
  BARRIER
}
