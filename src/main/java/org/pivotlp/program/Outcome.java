package org.pivotlp.program;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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

  /** Returns an outcome with the starting basis if that has the right size, or else the slacks. */
  public static Outcome beforeFirstPivot(
      Termination termination, Program program, BasisStatus @Nullable [] start) {
    Outcome outcome = new Outcome(termination, program);
    if (start != null
        && Arrays.stream(start).filter(BasisStatus.BASIC::equals).count() == program.rowCount) {
      System.arraycopy(start, 0, outcome.basis, 0, start.length);
      return outcome;
    }
    Arrays.fill(outcome.basis, BasisStatus.BASIC);
    for (int column = 0; column < program.columnCount; column++) {
      double below = Math.abs(program.lower[column]);
      double above = Math.abs(program.upper[column]);
      BasisStatus nearZero = above < below ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
      outcome.basis[column] = Double.isFinite(Math.min(below, above)) ? nearZero : BasisStatus.FREE;
    }
    return outcome;
  }
}
