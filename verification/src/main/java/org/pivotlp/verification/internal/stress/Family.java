package org.pivotlp.verification.internal.stress;

import java.util.EnumSet;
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
  BIG_M,
  EXTREME_COSTS,
  MIXED_UNITS,
  HUGE_BOUNDS,
  RESTATED_ROWS,
  COMPUTED,
  SEVERAL_FLAWS,
  KNAPSACKS,
  SET_ROWS,
  GENERAL_INTEGERS,
  EQUATIONS,
  PARITY,
  DECIMALS,
  MIXED_INTEGER,
  FIXED_CHARGES,
  BIG_M_SWITCHES,
  EITHER_OR,
  SEMI_CONTINUOUS,
  SHUFFLED,
  RESCALED;

  /** Returns whether its models are copies of given ones. */
  public boolean isCopy() {
    return this == SHUFFLED || this == RESCALED;
  }

  /** Returns whether its models are everyday ones, whose answer is proved and not planted. */
  public boolean isEveryday() {
    return EnumSet.range(BIG_M, SEVERAL_FLAWS).contains(this);
  }

  /** Returns whether its models are integer programs, whose answer is found by enumeration. */
  public boolean isInteger() {
    return EnumSet.range(KNAPSACKS, SEMI_CONTINUOUS).contains(this);
  }

  /** Returns whether its models are linear programs that are built around a proof. */
  public boolean isPlanted() {
    return !isCopy() && !isEveryday() && !isInteger();
  }

  /** Returns the name that users see. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
