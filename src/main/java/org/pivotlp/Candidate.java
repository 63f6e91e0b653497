package org.pivotlp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.pivotlp.certificate.Answer;
import org.pivotlp.certificate.Audit;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.linalg.DoubleDoubleVector;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;
import org.pivotlp.program.Outcome;
import org.pivotlp.program.Program;
import org.pivotlp.program.Termination;
import org.pivotlp.refine.RefinedVertex;

/** An answer in the terms of the model, with the basis that it came from, ready to be checked. */
final class Candidate {
  private final Model model;
  private final BasisStatus[] basis;
  final Status status;
  final Answer answer;

  final Audit audit;

  private Candidate(
      Model model,
      Outcome outcome,
      DoubleDoubleVector values,
      DoubleDoubleVector proof,
      boolean refined,
      Deadline deadline) {
    this.model = model;
    basis = outcome.basis;
    status = outcome.termination.toStatus();
    answer = new Answer(status);
    answer.hasTails = refined;
    answer.basis = refined ? basis : null;
    if (status == Status.INFEASIBLE) {
      answer.multipliers =
          withinSigns(
              proof,
              row -> Double.isFinite(model.rowLower(row)),
              row -> Double.isFinite(model.rowUpper(row)),
              1);
    } else if (status == Status.UNBOUNDED) {
      answer.values = withinBounds(values);
      answer.ray =
          withinSigns(
              proof,
              column -> Double.isInfinite(model.columnUpper(column)),
              column -> Double.isInfinite(model.columnLower(column)),
              1);
    } else {
      answer.values = withinBounds(values);
      answer.multipliers =
          withinSigns(
              proof,
              row -> isHeldAt(row, BasisStatus.AT_LOWER),
              row -> isHeldAt(row, BasisStatus.AT_UPPER),
              Program.signOf(model));
    }
    audit = Certificates.audit(model, answer, deadline);
  }

  /** Takes the doubles of an outcome that claims an answer. */
  static Candidate of(Model model, Outcome outcome, Deadline deadline) {
    double[] proof = outcome.termination == Termination.UNBOUNDED ? outcome.ray : outcome.duals;
    return new Candidate(
        model,
        outcome,
        new DoubleDoubleVector(outcome.values),
        new DoubleDoubleVector(proof),
        false,
        deadline);
  }

  /** Takes the refined vectors of such an outcome. */
  static Candidate of(Model model, Outcome outcome, RefinedVertex vertex, Deadline deadline) {
    DoubleDoubleVector proof =
        switch (outcome.termination) {
          case INFEASIBLE -> vertex.farkasProof();
          case UNBOUNDED -> vertex.ray();
          default -> vertex.duals;
        };
    return new Candidate(model, outcome, vertex.values, proof, true, deadline);
  }

  /** Returns whether the point is proved feasible, whatever else is in doubt. */
  boolean hasFeasiblePoint() {
    Answer point = new Answer(null);
    point.values = answer.values;
    point.hasTails = answer.hasTails;
    return Certificates.audit(model, point, Certificates.DEFAULT_TOLERANCE).isProved();
  }

  /** Returns the answer rounded to doubles. */
  SolutionBuilder toSolution() {
    SolutionBuilder solution = Solution.builder(model, status).basis(basisOf(model, basis));
    if (answer.values != null) {
      solution.values(answer.values.value).objective(audit.objective());
    }
    if (answer.ray != null) {
      solution.ray(answer.ray.value);
    }
    if (answer.multipliers != null && status == Status.OPTIMAL) {
      solution.duals(answer.multipliers.value);
    } else if (answer.multipliers != null) {
      solution.farkasProof(answer.multipliers.value);
    }
    return solution;
  }

  static Basis basisOf(Model model, BasisStatus[] basis) {
    int columns = model.columnCount();
    // A sub-list would be copied element by element.
    return Basis.of(
        Arrays.asList(Arrays.copyOf(basis, columns)),
        Arrays.asList(Arrays.copyOfRange(basis, columns, basis.length)));
  }

  private boolean isHeldAt(int row, BasisStatus side) {
    return basis[model.columnCount() + row] == side || model.rowLower(row) == model.rowUpper(row);
  }

  /** The user gets the point that was checked, which is never outside a column's bounds. */
  private DoubleDoubleVector withinBounds(DoubleDoubleVector values) {
    DoubleDoubleVector within = values;
    for (int column = 0; column < model.columnCount(); column++) {
      double value = values.value[column];
      double lower = model.columnLower(column);
      if (value < lower || value > model.columnUpper(column)) {
        within = within == values ? values.copy() : within;
        within.set(column, value < lower ? lower : model.columnUpper(column), 0);
      }
    }
    return within;
  }

  /**
   * An entry of a sign that cannot be right becomes zero. If it mattered, the check will say so.
   */
  private static DoubleDoubleVector withinSigns(
      DoubleDoubleVector vector,
      IntPredicate mayBePositive,
      IntPredicate mayBeNegative,
      double factor) {
    DoubleDoubleVector kept = new DoubleDoubleVector(new double[vector.value.length]);
    for (int index = 0; index < vector.value.length; index++) {
      double value = vector.value[index];
      if (value != 0 && (value > 0 ? mayBePositive : mayBeNegative).test(index)) {
        kept.set(index, factor * value, factor * vector.tail[index]);
      }
    }
    return kept;
  }
}
