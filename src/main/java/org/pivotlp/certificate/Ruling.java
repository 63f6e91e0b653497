package org.pivotlp.certificate;

/** What an answer was found to show. */
public enum Ruling {
  /** The point is feasible, and the duals show it optimal. */
  OPTIMAL,
  /** The point is feasible; the answer gives no duals or claims no optimum. */
  FEASIBLE,
  /** The Farkas proof holds. */
  INFEASIBLE,
  /** The point is feasible and the ray holds. */
  UNBOUNDED,
  /** The answer holds nothing that could be checked. */
  UNPROVEN,
  /** Something in the answer is false. */
  FAILED
}
