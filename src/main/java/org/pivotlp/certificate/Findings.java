package org.pivotlp.certificate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pivotlp.program.Deadline;

/** Collects what the checks of one answer find: faults that refute it, and doubts. */
final class Findings {
  /** What the answer may miss by before it is refuted. It plays no part in a proof. */
  final double tolerance;

  private final List<Violation> violations = new ArrayList<>();
  private String fault = "";
  private String doubt = "";
  double objective = Double.NaN;
  double objectiveRounding;
  double gap = Double.NaN;

  /** What a proof may miss by beyond rounding: zero, unless it is a proof for a neighbour. */
  final double leeway;

  /** Ends a check that has to factorise a basis, by throwing. */
  final Deadline deadline;

  Findings(double tolerance, double leeway, Deadline deadline) {
    this.deadline = deadline;
    this.tolerance = tolerance;
    this.leeway = leeway;
  }

  /** Returns whether an amount is too large. Neither NaN nor overflow excuses anything. */
  static boolean exceeds(double amount, double allowed) {
    return !(amount <= allowed && allowed < Double.POSITIVE_INFINITY);
  }

  void refute(Violation violation) {
    violations.add(violation);
  }

  /** Records what is wrong with a Farkas proof or a ray. */
  void refute(String reason) {
    fault = fault.isEmpty() ? reason : fault;
  }

  boolean hasViolations() {
    return !violations.isEmpty();
  }

  /** Returns whether nothing has been doubted yet; later doubts need not be put into words. */
  boolean isUndoubted() {
    return doubt.isEmpty();
  }

  void doubt(String reason) {
    doubt = doubt.isEmpty() ? reason : doubt;
  }

  /** Returns the ruling asked for, unless the answer was refuted. */
  Audit conclude(Ruling ruling, String reason) {
    if (hasViolations()) {
      violations.sort(
          Comparator.comparing(Violation::aspect).thenComparingDouble(each -> -each.amount()));
      Violation first = violations.get(0);
      return audit(Ruling.FAILED, summarize(first.aspect()), first.describe());
    }
    return fault.isEmpty() ? audit(ruling, reason, doubt) : audit(Ruling.FAILED, fault, fault);
  }

  private Audit audit(Ruling ruling, String reason, String whyNoProof) {
    return new Audit(ruling, reason, whyNoProof, objective, objectiveRounding, gap, violations);
  }

  private static String summarize(Aspect aspect) {
    return switch (aspect) {
      case ROW, BOUND -> "the point is not feasible";
      case OBJECTIVE, ACTIVITY, REDUCED_COST ->
          "the point is feasible, but the file contradicts itself";
      default -> "the point is feasible, but the duals do not prove it optimal";
    };
  }
}
