package org.pivotlp.model;

/** How the simplex method chooses among the variables that are eligible for a pivot. */
public enum Pricing {
  /** Whatever is expected to be fastest. */
  AUTO,
  /** The smallest eligible index, entering and leaving, with no perturbation. */
  BLAND,
  /** The largest violation. */
  DANTZIG,
  /** The largest violation relative to an estimate of the edge's length. */
  DEVEX,
  /** The largest violation relative to the edge's length. */
  STEEPEST
}
