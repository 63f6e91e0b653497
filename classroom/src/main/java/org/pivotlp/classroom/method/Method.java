package org.pivotlp.classroom.method;

import java.util.Locale;

/** A classroom method. */
public enum Method {
  /** The revised simplex method with artificial variables, which a first phase removes. */
  TWO_PHASE,
  /** The revised simplex method with penalised artificial variables. */
  BIG_M,
  /** The simplex method on the full tableau, in fractions. */
  TABLEAU,
  /** Every basis, in fractions. */
  VERTICES,
  /** Primal affine scaling. */
  INTERIOR,
  /** The dual simplex method on the full tableau, in fractions. */
  DUAL_SIMPLEX;

  /** Returns the name on the command line, such as {@code two-phase}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
