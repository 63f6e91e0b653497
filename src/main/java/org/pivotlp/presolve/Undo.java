package org.pivotlp.presolve;

/** Turns an optimal basic solution from after a reduction into one from before it. */
interface Undo {
  void undo(Postsolve solution);
}
