package org.pivotlp.verification.internal.stress;

/** How a solver did on a model whose answer is known. After the first, the worst come first. */
public enum Grade {
  RIGHT("right"),
  WRONG("wrong"),
  NO_ANSWER("failed"),
  /** Not the exact answer, but one that holds within the tolerance and has a note that says so. */
  TOLERANCE("tolerance"),
  /** Not the exact answer, but that of a model that differs only in the 14th digit. */
  NEIGHBOUR("neighbour");

  /** Stands in the name of a saved model. */
  final String word;

  Grade(String word) {
    this.word = word;
  }

  /** Returns whether the answer is not the exact one, but the manual allows it. */
  public boolean isExcused() {
    return this == TOLERANCE || this == NEIGHBOUR;
  }
}
