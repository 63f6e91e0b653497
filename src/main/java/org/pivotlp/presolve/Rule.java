package org.pivotlp.presolve;

/** A reduction that looks at one row, or at one column, which has not been removed. */
interface Rule {
  /** Reduces the program if it can. */
  void apply(WorkingProgram program, int line);
}
