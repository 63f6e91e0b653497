package org.pivotlp.verification;

/** How a solver's answer compares with the reference's and with the published one. */
public enum Verdict {
  /** The same status and objective as the reference, and as the published answer if any. */
  MATCH,
  /** Both solvers answered, and they differ. */
  MISMATCH,
  /** The answer differs from the published one, though the reference does not contradict it. */
  UNEXPECTED,
  /** The solver under test stopped at a limit or failed. */
  NO_ANSWER,
  /**
   * The reference stopped at a limit, failed, or failed its check, so the answer is unconfirmed.
   */
  REFERENCE_FAILED,
  /** The file could not be read, so nothing was solved. */
  READ_ERROR,
  /** The file was refused, and its published answer is that it should be. */
  RIGHTLY_REFUSED,
  /** The answer fails its check or the exact proof, though the reference does not contradict it. */
  REFUTED,
  /** The solvers match, but the exact proof that was asked for did not succeed. */
  UNPROVED,
  /** The status or the objective differs from the baseline's. */
  CHANGED,
  /** The baseline has the problem, and this run does not. */
  MISSING
}
