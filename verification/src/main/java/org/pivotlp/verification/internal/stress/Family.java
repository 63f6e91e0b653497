package org.pivotlp.verification.internal.stress;

import java.util.Locale;

/** The kinds of model, which docs/stress.md describes. */
public enum Family {
  DEGENERATE,
  RANK_DEFICIENT,
  SCALED_BY_TEN,
  SCALED_BY_TWO,
  NEARLY_INFEASIBLE,
  NEARLY_FEASIBLE,
  INFEASIBLE,
  UNBOUNDED,
  FREE_AND_BOXED,
  NETWORK,
  SHUFFLED,
  RESCALED;

  /** Returns whether its models are copies of given ones. */
  public boolean isCopy() {
    return this == SHUFFLED || this == RESCALED;
  }

  /** Returns the name that users see. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
