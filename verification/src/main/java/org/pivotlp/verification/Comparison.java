package org.pivotlp.verification;

import org.pivotlp.model.Solution;

/** Two solutions of one model, and the verdict on the first. */
public final class Comparison {
  private final Solution solution;
  private final Solution reference;
  private final Verdict verdict;
  private final String detail;

  Comparison(Solution solution, Solution reference, Verdict verdict, String detail) {
    this.solution = solution;
    this.reference = reference;
    this.verdict = verdict;
    this.detail = detail;
  }

  /** Returns the solution under test. */
  public Solution solution() {
    return solution;
  }

  /** Returns the reference's solution. */
  public Solution reference() {
    return reference;
  }

  /** Returns the verdict. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns the reason for the verdict, for people to read; empty for a match. */
  public String detail() {
    return detail;
  }

  /** Returns {@code |objective - reference| / max(1, |reference|)}; NaN unless both are optimal. */
  public double relativeDifference() {
    return Judge.relativeDifference(solution.objective(), reference.objective());
  }

  @Override
  public String toString() {
    return detail.isEmpty() ? verdict.toString() : verdict + ": " + detail;
  }
}
