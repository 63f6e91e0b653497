package org.pivotlp.verification.internal.stress;

/** How a solver did on a model whose answer is known. */
public enum Grade {
  RIGHT,
  WRONG,
  NO_ANSWER
}
