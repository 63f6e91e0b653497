package org.pivotlp.model;

/** Which simplex method to run. */
public enum Algorithm {
  /** Chosen from the model's shape and the pricing rule. */
  AUTO,
  /** Keeps the point feasible and improves the objective. */
  PRIMAL,
  /** Keeps the reduced costs optimal and removes infeasibilities. */
  DUAL
}
