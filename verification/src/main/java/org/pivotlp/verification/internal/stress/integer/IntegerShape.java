package org.pivotlp.verification.internal.stress.integer;

/** The kinds of integer program, which docs/stress.md describes. */
public enum IntegerShape {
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
  SEMI_CONTINUOUS
}
