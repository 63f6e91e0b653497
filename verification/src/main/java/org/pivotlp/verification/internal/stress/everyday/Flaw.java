package org.pivotlp.verification.internal.stress.everyday;

/** What makes an everyday model hard to solve in floating point, in the order of application. */
public enum Flaw {
  BIG_M,
  EXTREME_COSTS,
  RESTATED_ROWS,
  MIXED_UNITS,
  COMPUTED,
  HUGE_BOUNDS
}
