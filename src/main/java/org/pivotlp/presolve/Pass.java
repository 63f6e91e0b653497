package org.pivotlp.presolve;

/** A reduction that needs a look at the whole program. */
interface Pass {
  void apply(WorkingProgram program);
}
