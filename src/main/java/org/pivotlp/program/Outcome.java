package org.pivotlp.program;

import org.pivotlp.model.BasisStatus;

/** What a stage believes about a {@link Program}; nothing here has been checked yet. */
public final class Outcome {
  public final Termination termination;

  /** By column: the last point, which is feasible if the termination is optimal or unbounded. */
  public final double[] values;

  /** By row: the duals, or for an infeasible program the multipliers of the proof. */
  public final double[] duals;

  /** By column: the improving direction of an unbounded program, and otherwise empty. */
  public final double[] ray;

  /** By variable: the last basis. */
  public final BasisStatus[] basis;

  /** Creates an outcome whose arrays are still to be filled. */
  public Outcome(Termination termination, Program program) {
    this.termination = termination;
    values = new double[program.columnCount];
    duals = new double[program.rowCount];
    ray = new double[termination == Termination.UNBOUNDED ? program.columnCount : 0];
    basis = new BasisStatus[program.variableCount()];
  }
}
