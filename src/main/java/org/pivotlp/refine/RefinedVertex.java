package org.pivotlp.refine;

import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;

/** An outcome with its vectors computed again from its basis, in twice the precision. */
public final class RefinedVertex {
  private final Program program;
  private final RefinedBasis basis;
  private final Outcome outcome;

  /** By column. */
  public final DoubleDoubleVector values;

  /** By row, for the program's minimisation. */
  public final DoubleDoubleVector duals;

  private RefinedVertex(Program program, RefinedBasis basis, Outcome outcome) {
    this.program = program;
    this.basis = basis;
    this.outcome = outcome;
    values = basis.values();
    duals = basis.duals();
  }

  /** Returns null if floating point cannot factorise the outcome's basis. */
  public static @Nullable RefinedVertex of(Program program, Outcome outcome, Limits limits) {
    RefinedBasis basis = RefinedBasis.of(program, outcome.basis, limits);
    return basis == null ? null : new RefinedVertex(program, basis, outcome);
  }

  /** Returns the multipliers of an infeasible outcome. */
  public DoubleDoubleVector farkasProof() {
    return basis.farkasProof(outcome.duals);
  }

  /** Returns the direction of an unbounded outcome. */
  public DoubleDoubleVector ray() {
    return basis.ray(outcome.ray);
  }

  /** Returns what a {@link Correction} starts from. */
  public Residuals residuals() {
    return Residuals.of(program, basis.statuses, values, duals);
  }
}
