package org.pivotlp.verification.internal.check;

/** What a solution file was found to show. */
public enum Ruling {
  /** The point is feasible, and the duals prove it optimal. */
  OPTIMAL,
  /** The point is feasible; the file gives no duals or claims no optimum. */
  FEASIBLE,
  /** The Farkas proof holds. */
  INFEASIBLE,
  /** The point is feasible and the ray holds. */
  UNBOUNDED,
  /** The file holds nothing that could be checked. */
  UNPROVEN,
  /** Something in the file is false. */
  FAILED
}
