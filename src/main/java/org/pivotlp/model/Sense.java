package org.pivotlp.model;

/** The direction of the objective. */
public enum Sense {
  /** Smaller is better. */
  MINIMIZE,
  /** Larger is better. */
  MAXIMIZE
}
