package org.pivotlp;

import org.jspecify.annotations.Nullable;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Options;
import org.pivotlp.presolve.FarBounds;
import org.pivotlp.presolve.Penalties;
import org.pivotlp.presolve.Presolve;
import org.pivotlp.presolve.Scaling;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;

/** The way of a program through the engine and back. Nothing that it returns has been checked. */
final class FloatingPointSolve {
  /** On a scaled program this is tight enough for nearly every basis to be optimal. */
  static final double TOLERANCE = 1e-9;

  private final Program program;
  private final Options options;
  private final Limits limits;

  FloatingPointSolve(Program program, Options options, Limits limits) {
    this.program = program;
    this.options = options;
    this.limits = limits;
  }

  /** Solves from scratch, with presolve if the options allow it. */
  Outcome solve() {
    FarBounds farBounds = new FarBounds(program, null);
    Penalties penalties = new Penalties(farBounds.relaxed());
    Outcome outcome = solveFromScratch(penalties.pinned);
    if (!penalties.carryOver(outcome)) {
      limits.log("The columns with huge costs were left out, but are needed: solving again");
      outcome = solveFromScratch(farBounds.relaxed());
    }
    return withinAllBounds(farBounds, outcome, TOLERANCE);
  }

  /** Solves without presolve, from a basis or from the slacks. */
  Outcome solveFrom(BasisStatus @Nullable [] start, double tolerance) {
    FarBounds farBounds = new FarBounds(program, start);
    return withinAllBounds(
        farBounds, solveScaled(farBounds.relaxed(), start, tolerance), tolerance);
  }

  private Outcome withinAllBounds(FarBounds farBounds, Outcome first, double tolerance) {
    Outcome outcome = first;
    while (farBounds.restoreThoseReachedBy(outcome)) {
      limits.log("Huge bounds were left out, but are reached: solving on with them");
      outcome = solveScaled(farBounds.relaxed(), outcome.basis, tolerance);
    }
    return outcome;
  }

  private Outcome solveFromScratch(Program whole) {
    if (!options.presolve()) {
      return solveScaled(whole, null, TOLERANCE);
    }
    Presolve presolve;
    try {
      presolve = Presolve.of(whole, limits);
    } catch (LimitReached limit) {
      return Outcome.beforeFirstPivot(limit.termination, whole, null);
    }
    limits.log("Presolve: from " + whole.describeSize() + " to " + presolve.reduced.describeSize());
    Outcome outcome = presolve.undo(solveScaled(presolve.reduced, null, TOLERANCE));
    if (outcome.termination != Termination.NEEDS_PROOF) {
      return outcome;
    }
    limits.log("There seems to be no optimum, and the proof of that needs the whole model");
    return solveScaled(whole, outcome.basis, TOLERANCE);
  }

  private Outcome solveScaled(Program unscaled, BasisStatus @Nullable [] start, double tolerance) {
    WorkMeter meter = limits.newMeter();
    long size = (long) unscaled.matrix.nonzeroCount() + unscaled.variableCount();
    Scaling scaling;
    try {
      meter.count(size);
      scaling = new Scaling(unscaled);
      meter.count(size);
    } catch (LimitReached limit) {
      return Outcome.beforeFirstPivot(limit.termination, unscaled, start);
    }
    limits.setObjectiveScale(scaling.objectiveFactor());
    return scaling.undo(EngineChoice.solve(scaling.scaled, start, options, tolerance, limits));
  }
}
