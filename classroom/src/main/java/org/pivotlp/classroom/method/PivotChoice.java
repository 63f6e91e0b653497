package org.pivotlp.classroom.method;

/**
 * A pivot as a rule chose it, or as far as it got.
 *
 * @param reduced the objective in terms of the nonbasic variables
 * @param entering the column that enters, or NONE
 * @param position where in the basis a variable leaves, or NONE
 */
record PivotChoice<T>(
    Objective<T> objective, Objective<T> reduced, int entering, int position, Test test) {
  /** The ratio test behind a choice. An artificial at zero is pivoted out without one. */
  enum Test {
    NONE,
    PRIMAL,
    DUAL
  }

  boolean isComplete() {
    return entering != ExactStandardForm.NONE && position != ExactStandardForm.NONE;
  }
}
