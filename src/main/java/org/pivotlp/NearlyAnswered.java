package org.pivotlp;

import java.util.ArrayDeque;
import java.util.Deque;
import org.pivotlp.certificate.Certificates;
import org.pivotlp.certificate.Ruling;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;

/**
 * Keeps a model from being called infeasible or unbounded for the rounding of its own numbers.
 * Supplies that were computed in floating point miss the demands in the 16th digit, and the proof
 * of that is true and of no use. If the proof hangs on so little, and an answer was seen that is
 * proved for a model within the tolerance of this one, the user gets that answer and is told.
 */
final class NearlyAnswered {
  /**
   * What such an answer may miss a row by, relative to its bound; and the share of its terms up to
   * which a contradiction or an improvement is put down to data that were rounded to ten digits.
   */
  static final double TOLERANCE = 1e-9;

  /** How the note on such an answer starts, if it misses a row. */
  static final String NEARLY_FEASIBLE = "feasible only within the tolerance";

  private final Model model;
  private final Deadline deadline;
  private final Deque<Candidate> latestFirst = new ArrayDeque<>();

  NearlyAnswered(Model model, Deadline deadline) {
    this.deadline = deadline;
    this.model = model;
  }

  /** Remembers an unproved candidate, if it has a point and nothing refutes it. */
  void offer(Candidate candidate) {
    if (candidate.status != Status.INFEASIBLE && candidate.audit.ruling() != Ruling.FAILED) {
      latestFirst.addFirst(candidate);
    }
  }

  /** Returns a proved answer, or the one that stands in for it. */
  SolutionBuilder orInstead(SolutionBuilder proved) {
    Solution proof = proved.build();
    for (Candidate candidate : latestFirst) {
      String note = excuse(proof, candidate);
      if (!note.isEmpty()
          && Certificates.holdsForNeighbour(model, candidate.answer, TOLERANCE, deadline)) {
        return candidate.toSolution().message(note);
      }
    }
    return proved;
  }

  /** Returns the note with which a candidate may stand in for a proof; empty if it may not. */
  private String excuse(Solution proof, Candidate candidate) {
    if (proof.status() == Status.INFEASIBLE
        && isThinContradiction(proof, candidate.toSolution().build())) {
      return NEARLY_FEASIBLE
          + ": taken exactly, the rows contradict each other in their last digits";
    }
    // A note on the costs does not excuse a row.
    if (proof.status() == Status.UNBOUNDED
        && candidate.status == Status.OPTIMAL
        && isThinImprovement(proof)
        && candidate.hasFeasiblePoint()) {
      return "bounded only within the tolerance: taken exactly, the last digits of the costs leave an improving ray";
    }
    return "";
  }

  /** The multipliers add the point's misses up to at least the contradiction. */
  private boolean isThinContradiction(Solution proof, Solution point) {
    double misses = 0;
    double terms = 0;
    for (int row = 0; row < model.rowCount(); row++) {
      double activity = point.activity(row);
      double miss = Math.max(model.rowLower(row) - activity, activity - model.rowUpper(row));
      misses += Math.abs(proof.farkasMultiplier(row)) * Math.max(0, miss);
    }
    for (int column = 0; column < model.columnCount(); column++) {
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        terms +=
            Math.abs(
                proof.farkasMultiplier(model.entryRow(entry))
                    * model.entryValue(entry)
                    * point.value(column));
      }
    }
    return misses <= TOLERANCE * terms;
  }

  private boolean isThinImprovement(Solution proof) {
    double change = 0;
    double terms = 0;
    for (int column = 0; column < model.columnCount(); column++) {
      change += model.cost(column) * proof.ray(column);
      terms += Math.abs(model.cost(column) * proof.ray(column));
    }
    return Math.abs(change) <= TOLERANCE * terms;
  }
}
