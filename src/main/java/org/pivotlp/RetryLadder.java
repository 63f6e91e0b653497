package org.pivotlp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlp.certificate.Answer;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.certificate.Ruling;
import org.pivotlp.certificate.exact.ExactCertificate;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.refine.Correction;
import org.pivotlp.refine.RefinedVertex;

/**
 * Turns an engine's outcome into an answer that is proved on the model, by ever costlier means:
 *
 * <ol>
 *   <li>the outcome's own doubles;
 *   <li>its basis, refined to twice the precision, with further pivots where that shows it wrong;
 *   <li>the same after solving on with a tighter tolerance, and then after starting afresh;
 *   <li>exact arithmetic, which always ends.
 * </ol>
 */
final class RetryLadder {
  /** Lets the engine see most of what its first tolerance hid, without chasing its own noise. */
  private static final double TIGHTER_TOLERANCE = 1e-11;

  /** Solves the model's own program, without presolve. */
  interface Engine {
    Outcome solve(BasisStatus @Nullable [] start, double tolerance);
  }

  private final Model model;
  private final Program program;
  private final Engine engine;
  private final Options options;
  private final Limits limits;
  private final NearlyAnswered nearly;

  /** What the next rung starts from, and what a user gets at a limit. */
  private Outcome latest;

  private String doubt = "the simplex method lost its accuracy";

  RetryLadder(
      Model model, Program program, Engine engine, Options options, Limits limits, Outcome first) {
    this.model = model;
    this.program = program;
    this.engine = engine;
    this.options = options;
    this.limits = limits;
    latest = first;
    nearly = new NearlyAnswered(model, limits.deadline());
  }

  /** Returns a proved answer, a limit that was reached, or NUMERICAL_FAILURE. */
  SolutionBuilder climb() {
    try {
      SolutionBuilder solution = prove(latest);
      if (solution == null) {
        limits.log("Solving on with a tighter tolerance");
        solution = prove(engine.solve(latest.basis, TIGHTER_TOLERANCE));
      }
      // Presolve or a given basis can lead into a corner that the slack basis never sees.
      if (solution == null && (options.presolve() || options.startingBasis().isPresent())) {
        limits.log("Solving afresh, without presolve");
        solution = prove(engine.solve(null, FloatingPointSolve.TOLERANCE));
      }
      return solution != null ? solution : proveExactly();
    } catch (LimitReached limit) {
      return stopped(limit.termination);
    }
  }

  private @Nullable SolutionBuilder prove(Outcome outcome) {
    latest = outcome;
    if (!outcome.termination.isAnswer()) {
      return outcome.termination.isLimit() ? stopped(outcome.termination) : null;
    }
    SolutionBuilder solution = accept(Candidate.of(model, outcome, limits.deadline()), false);
    return solution != null ? solution : refine();
  }

  private @Nullable SolutionBuilder refine() {
    Correction correction = null;
    for (int round = 0; round < Correction.MOST_ROUNDS; round++) {
      limits.log("Refining the answer in twice the precision");
      RefinedVertex vertex = RefinedVertex.of(program, latest, limits);
      if (vertex == null) {
        return null;
      }
      SolutionBuilder solution =
          accept(Candidate.of(model, latest, vertex, limits.deadline()), round > 0);
      if (solution != null) {
        return solution;
      }
      correction = correction == null ? new Correction(program, options) : correction;
      Outcome next = correction.pivotOn(vertex.residuals(), limits);
      boolean stuck =
          next.termination == latest.termination && Arrays.equals(next.basis, latest.basis);
      if (next.termination.isLimit()) {
        return stopped(next.termination);
      }
      if (stuck || !next.termination.isAnswer()) {
        return null;
      }
      latest = next;
    }
    return null;
  }

  private @Nullable SolutionBuilder accept(Candidate candidate, boolean corrected) {
    if (candidate.audit.isProved()) {
      limits.log(
          "Check: "
              + candidate.status
              + " is proved on the original model: "
              + candidate.audit.reason());
      String note = corrected ? ifRangesAreWide("refinement needed further pivots") : "";
      return nearly.orInstead(candidate.toSolution().message(note));
    }
    nearly.offer(candidate);
    doubt = candidate.status + " could not be confirmed: " + candidate.audit.doubt();
    limits.log("Check: " + doubt);
    return null;
  }

  private SolutionBuilder proveExactly() {
    String ranges = CoefficientRanges.describeWidest(model);
    limits.log("Turning to exact arithmetic");
    String obstacle;
    try {
      ExactCertificate certificate =
          new CertificateSearch(model, limits).find(latest.termination.toStatus(), latest.basis);
      ExactAnswer exact = new ExactAnswer(model, certificate, limits.deadline());
      if (exact.fault.isEmpty() && exact.fitsDoubles()) {
        limits.log("Check: the answer is proved exactly on the original model");
        SolutionBuilder solution =
            exact.rounded().message(ifRangesAreWide("exact arithmetic was needed"));
        return nearly.orInstead(exact.objective == null ? withLatestBasis(solution) : solution);
      }
      obstacle =
          exact.fault.isEmpty() ? "the exact answer is beyond the range of doubles" : exact.fault;
    } catch (LimitReached limit) {
      return stopped(limit.termination)
          .message(doubt + "; exact arithmetic did not finish" + ranges);
    } catch (OutOfMemoryError e) {
      obstacle = "exact arithmetic ran out of memory";
    }
    return Solution.builder(model, Status.NUMERICAL_FAILURE)
        .message(doubt + "; " + obstacle + ranges);
  }

  /** Trouble is worth a note where the user can do something about it. */
  private String ifRangesAreWide(String trouble) {
    String ranges = CoefficientRanges.describeWidest(model);
    return ranges.isEmpty() ? "" : trouble + ranges;
  }

  private SolutionBuilder stopped(Termination limit) {
    double[] point = new double[model.columnCount()];
    for (int column = 0; column < point.length; column++) {
      double value = Double.isFinite(latest.values[column]) ? latest.values[column] : 0;
      point[column] =
          Math.max(model.columnLower(column), Math.min(model.columnUpper(column), value));
    }
    boolean feasible =
        Certificates.audit(model, Answer.ofPoint(point), Certificates.DEFAULT_TOLERANCE).ruling()
            == Ruling.FEASIBLE;
    return withLatestBasis(Solution.builder(model, limit.toStatus()).pointReached(point, feasible));
  }

  private SolutionBuilder withLatestBasis(SolutionBuilder solution) {
    return solution.basis(Candidate.basisOf(model, latest.basis));
  }
}
