package org.pivotlp.verification.internal.check;

import java.util.Arrays;
import java.util.Optional;
import org.pivotlp.certificate.Answer;
import org.pivotlp.certificate.Aspect;
import org.pivotlp.certificate.Audit;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.certificate.Ruling;
import org.pivotlp.formats.solution.Claim;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * Judges an answer to an integer program. Its point is judged with the integers exactly whole. The
 * relaxation may speak for an answer, by duals, a Farkas proof or a ray, but its duals and its
 * optimum are never held against one.
 */
public final class IntegerAuditor {
  private static final String MADE_WHOLE =
      "with its integer and semi-continuous columns made exact, ";

  private final Model model;
  private final Answer given;
  private final double[] values;
  private final double tolerance;
  private final Integrality integrality;

  private IntegerAuditor(Model model, Answer given, double[] values, double tolerance) {
    this.model = model;
    this.given = given;
    this.values = values;
    this.tolerance = tolerance;
    integrality = new Integrality(model, values, given.digits, tolerance);
  }

  /** Judges a file's claim; the options limit the linear solve that settles a doubt. */
  public static IntegerAudit audit(Model model, Claim claim, double tolerance, Options options) {
    Answer answer = Auditor.answerOf(claim);
    DoubleDoubleVector point = answer.values;
    return point == null || answer.status == Status.INFEASIBLE || model.relaxedColumnCount() == 0
        ? new IntegerAudit(Auditor.audit(model, answer, tolerance, options))
        : new IntegerAuditor(model, answer, point.value, tolerance).settle(options);
  }

  /**
   * Returns what refutes a solution's point, at any status, or the objective that it states for it.
   * Nothing is solved, and a solution without a point has no fault.
   */
  public static Optional<String> findFault(Solution solution, double tolerance) {
    Answer answer = Answer.of(solution);
    answer.objective = solution.bestObjective();
    DoubleDoubleVector point = answer.values;
    if (point == null) {
      return Optional.empty();
    }
    Audit audit = new IntegerAuditor(solution.model(), answer, point.value, tolerance).auditPoint();
    return audit.ruling() == Ruling.FAILED ? Optional.of(audit.doubt()) : Optional.empty();
  }

  /** Returns the linear program that is left when a solution's point has made its choices. */
  public static Model remainingProgram(Solution solution, double tolerance) {
    return new Integrality(solution.model(), solution.values(), Answer.ALL_DIGITS, tolerance)
        .remainingProgram();
  }

  private IntegerAudit settle(Options options) {
    Audit audit = auditPoint();
    if (audit.ruling() == Ruling.FAILED) {
      return new IntegerAudit(audit, integrality.misses());
    }
    if (!audit.isProved()) {
      audit = Auditor.audit(integrality.remainingProgram(), whole(false), tolerance, options);
    }
    return new IntegerAudit(
        audit.ruling() == Ruling.FEASIBLE
            ? beyondFeasible(audit, options)
            : reworded(
                audit,
                "with the integer and semi-continuous columns fixed, " + audit.reason(),
                audit.doubt()));
  }

  private Audit auditPoint() {
    Audit audit = Certificates.audit(model, whole(false), tolerance);
    if (!integrality.misses().isEmpty()) {
      Audit failed = audit.overruled(Ruling.FAILED, "", audit.violations());
      return reworded(failed, "the point is not feasible", integrality.misses().get(0).describe());
    }
    boolean moved = !Arrays.equals(values, integrality.point());
    boolean rowsFail = !audit.violations(Aspect.ROW).isEmpty();
    return moved && rowsFail
        ? reworded(audit, MADE_WHOLE + audit.reason(), MADE_WHOLE + audit.doubt())
        : audit;
  }

  /**
   * One integer point and a ray of the relaxation make an integer program unbounded (Meyer 1974).
   */
  private Audit beyondFeasible(Audit feasible, Options options) {
    if (given.status == Status.UNBOUNDED) {
      return Auditor.audit(model, whole(true), tolerance, options);
    }
    Audit withDuals = Certificates.audit(model, whole(true), tolerance);
    return withDuals.ruling() == Ruling.OPTIMAL && withDuals.isProved()
        ? withDuals
        : reworded(
            feasible,
            "the point is feasible, with its integers whole; the file does not show that it is optimal",
            feasible.doubt());
  }

  /** Returns the answer at the moved point, as a bare point or with its status and its proof. */
  private Answer whole(boolean withProof) {
    Answer answer = new Answer(withProof ? given.status : null);
    answer.values = new DoubleDoubleVector(integrality.point().clone());
    answer.digits = given.digits;
    answer.objectiveDigits = given.objectiveDigits;
    if (withProof) {
      answer.multipliers = given.multipliers;
      answer.ray = given.ray;
    }
    moveStatedNumbers(answer);
    return answer;
  }

  /** They describe the point as given. But an objective that hangs on the move is a false one. */
  private void moveStatedNumbers(Answer answer) {
    double[] stated = given.activities;
    double[] activities = stated == null ? null : stated.clone();
    double change = 0;
    for (int column = 0; column < values.length; column++) {
      double move = integrality.point()[column] - values[column];
      change += model.cost(column) * move;
      for (int entry = model.columnStart(column);
          activities != null && entry < model.columnEnd(column);
          entry++) {
        activities[model.entryRow(entry)] += model.entryValue(entry) * move;
      }
    }
    double allowed =
        Integrality.TOLERANCE_FACTOR * tolerance * Math.max(1, Math.abs(given.objective));
    answer.objective = given.objective + (Math.abs(change) <= allowed ? change : 0);
    answer.activities = activities;
  }

  private static Audit reworded(Audit audit, String reason, String doubt) {
    return new Audit(
        audit.ruling(),
        reason,
        doubt,
        audit.objective(),
        audit.objectiveRounding(),
        audit.gap(),
        audit.violations());
  }
}
