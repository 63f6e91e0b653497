package org.pivotlp.verification.internal.check;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.ExactProof;
import org.pivotlp.SimplexSolver;
import org.pivotlp.certificate.Answer;
import org.pivotlp.certificate.Aspect;
import org.pivotlp.certificate.Audit;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.certificate.Ruling;
import org.pivotlp.certificate.Violation;
import org.pivotlp.formats.solution.Claim;
import org.pivotlp.formats.solution.Part;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;

/**
 * Judges what a solution file claims. Its own numbers may prove it or refute it. But six digits of
 * a right answer prove nothing, and look just like six digits of a forged one; so a claim that is
 * left in doubt is believed only if it agrees with an answer that {@link Certificates} has proved.
 */
public final class Auditor {
  private final Model model;
  private final Answer answer;
  private final double tolerance;
  private final Audit audit;

  private Auditor(Model model, Answer answer, double tolerance) {
    this.model = model;
    this.answer = answer;
    this.tolerance = tolerance;
    audit = Certificates.audit(model, answer, tolerance);
  }

  /** Judges a file's claim; the options limit the solve that settles a doubt. */
  public static Audit audit(Model model, Claim claim, double tolerance, Options options) {
    return audit(model, answerOf(claim), tolerance, options);
  }

  /** Judges an answer; the options limit the solve that settles a doubt. */
  public static Audit audit(Model model, Answer answer, double tolerance, Options options) {
    Auditor auditor = new Auditor(model, answer, tolerance);
    Audit audit = auditor.audit;
    boolean decided =
        audit.isProved() || audit.ruling() == Ruling.FAILED || audit.ruling() == Ruling.UNPROVEN;
    return decided ? audit : auditor.settle(options);
  }

  /**
   * The solver forgives the last digits of a model, on which a right claim may hang. So none is
   * refused before exact arithmetic has had its say.
   */
  private Audit settle(Options options) {
    Deadline deadline = Deadline.of(options.timeLimit());
    Solution truth = new SimplexSolver().solve(model, options);
    Audit compared = compareWith(truth);
    return compared.ruling() == Ruling.FAILED
        ? compareWith(ExactProof.of(truth, deadline.remaining()).solution())
        : compared;
  }

  private Audit compareWith(Solution truth) {
    Status status = truth.status();
    if (!status.isAnswer()) {
      String reason =
          "the file's digits prove nothing ("
              + audit.doubt()
              + "), and solving the model ended in "
              + status;
      return audit.overruled(Ruling.UNPROVEN, reason, List.of());
    }
    boolean agrees =
        audit.ruling() == Ruling.FEASIBLE ? status != Status.INFEASIBLE : status == answer.status;
    if (!agrees) {
      String reason = audit.doubt() + ", and that matters: the model is proved " + status;
      return audit.overruled(Ruling.FAILED, reason, List.of());
    }
    return status == Status.OPTIMAL ? compareObjective(truth.objective()) : audit;
  }

  /** The stated objective counts too, since values that cancel can blur the one that they give. */
  private Audit compareObjective(double optimum) {
    double printed = Answer.halfLastDigit(answer.objective, answer.objectiveDigits);
    boolean computedIsOff = isOff(audit.objective(), audit.objectiveRounding(), optimum);
    if (!computedIsOff && !isOff(answer.objective, printed, optimum)) {
      return audit;
    }
    String name = model.objectiveName().isEmpty() ? "objective" : model.objectiveName();
    double found = computedIsOff ? audit.objective() : answer.objective;
    String reason = audit.doubt() + ", and that matters: the objective is not the optimum";
    return audit.overruled(
        Ruling.FAILED, reason, List.of(new Violation(Aspect.OPTIMUM, name, found, optimum)));
  }

  /** A point that claims only to be feasible may be worse than the optimum, but not better. */
  private boolean isOff(double objective, double rounding, double optimum) {
    double largestCost =
        IntStream.range(0, model.columnCount())
            .mapToDouble(column -> Math.abs(model.cost(column)))
            .max()
            .orElse(0);
    double allowed = tolerance * Math.max(Math.min(1, largestCost), Math.abs(optimum)) + rounding;
    double better = model.sense() == Sense.MINIMIZE ? optimum - objective : objective - optimum;
    return better > allowed || (-better > allowed && audit.ruling() == Ruling.OPTIMAL);
  }

  static Answer answerOf(Claim claim) {
    Answer answer = new Answer(claim.status());
    answer.objective = claim.objective();
    answer.values = vector(claim.part(Part.VALUE));
    answer.multipliers =
        vector(claim.part(claim.status() == Status.INFEASIBLE ? Part.FARKAS : Part.DUAL));
    answer.ray = vector(claim.part(Part.RAY));
    answer.activities = claim.part(Part.ACTIVITY);
    answer.reducedCosts = claim.part(Part.REDUCED_COST);
    answer.digits = claim.digits();
    answer.objectiveDigits = claim.objectiveDigits();
    return answer;
  }

  private static @Nullable DoubleDoubleVector vector(double @Nullable [] numbers) {
    return numbers == null ? null : new DoubleDoubleVector(numbers);
  }
}
