package org.pivotlp.program;

import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Status;

/** What a stage believes about a {@link Program}; nothing here has been checked yet. */
public final class Outcome {
  public final Status status;

  /** By column: the last point, which is feasible if the status is optimal or unbounded. */
  public final double[] values;

  /** By row: the duals, or for an infeasible program the multipliers of the proof. */
  public final double[] duals;

  /** By column: the improving direction of an unbounded program, and otherwise empty. */
  public final double[] ray;

  /** By variable: the last basis. */
  public final BasisStatus[] basis;

  /** Creates an outcome whose arrays are still to be filled. */
  public Outcome(Status status, Program program) {
    this.status = status;
    values = new double[program.columnCount];
    duals = new double[program.rowCount];
    ray = new double[status == Status.UNBOUNDED ? program.columnCount : 0];
    basis = new BasisStatus[program.variableCount()];
  }
}
