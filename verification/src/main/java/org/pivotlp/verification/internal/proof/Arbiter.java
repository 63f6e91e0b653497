package org.pivotlp.verification.internal.proof;

import java.time.Duration;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.pivotlp.ExactProof;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** Has the exact proof judge the answers to one model. A proof that succeeds is made only once. */
public final class Arbiter {
  /** A proof that nobody asked for must not hold up a run for long. */
  public static final Duration USUAL_LIMIT = Duration.ofSeconds(60);

  /** How PivotLP's message starts where a model is infeasible by less than the tolerance. */
  private static final String NEARLY_FEASIBLE = "feasible only within the tolerance";

  /** The same where it is unbounded by less than the tolerance. */
  private static final String NEARLY_BOUNDED = "bounded only within the tolerance";

  private final BiPredicate<Solution, Solution> matches;
  private final Duration timeLimit;
  private final String solverName;
  private final String referenceName;
  private @Nullable ExactProof settled;

  /**
   * Creates the arbiter for one model.
   *
   * @param matches whether an answer is the same as the proved one
   */
  public Arbiter(
      BiPredicate<Solution, Solution> matches,
      Duration timeLimit,
      String solverName,
      String referenceName) {
    this.matches = matches;
    this.timeLimit = timeLimit;
    this.solverName = solverName;
    this.referenceName = referenceName;
  }

  /** Proves the answer, starting from the first solution, and holds both against it. */
  public Arbitration rule(CheckedAnswer ours, CheckedAnswer theirs) {
    ExactProof proof;
    try {
      proof = settled != null ? settled : ExactProof.of(ours.solution(), timeLimit);
    } catch (RuntimeException | OutOfMemoryError e) {
      // The other problems of the run still deserve their verdicts.
      return unproved(e.toString());
    }
    if (!proof.proved()) {
      return unproved(proof.reason());
    }
    settled = proof;
    Solution truth = proof.solution();
    String answer =
        truth.status() + (truth.status() == Status.OPTIMAL ? " " + truth.objective() : "");
    String explanation = "the exact proof gives " + answer;
    Solution nearly = null;
    for (CheckedAnswer side : List.of(ours, theirs)) {
      if (nearly == null && holdsWithinTolerance(side, truth)) {
        nearly = side.solution();
        explanation += ", but the model is " + caveat(truth);
      }
    }
    explanation += ", so " + solverName + standing(ours, truth, nearly);
    if (theirs.solution().status().isAnswer()) {
      explanation += " and " + referenceName + standing(theirs, truth, nearly);
    }
    return new Arbitration(
        proof.status(),
        proof.exactObjective().orElse(""),
        isRight(ours, truth),
        isRight(theirs, truth),
        explanation);
  }

  private boolean isRight(CheckedAnswer side, Solution truth) {
    return !side.isRefuted() && matches.test(side.solution(), truth);
  }

  private String standing(CheckedAnswer side, Solution truth, @Nullable Solution nearly) {
    if (matches.test(side.solution(), truth)) {
      String part = truth.status() == Status.OPTIMAL ? "objective" : "status";
      return side.isRefuted() ? " is right only in its " + part : " is right";
    }
    return nearly != null && isRight(side, nearly) ? " is right within the tolerance" : " is wrong";
  }

  /** Any solver can write the message, so it counts only with vectors that passed the check. */
  private static boolean holdsWithinTolerance(CheckedAnswer side, Solution truth) {
    Solution solution = side.solution();
    boolean backed =
        switch (solution.status()) {
          case OPTIMAL -> solution.hasValues() && solution.hasDuals();
          case UNBOUNDED -> solution.hasValues() && solution.hasRay();
          default -> false;
        };
    return backed
        && !side.isRefuted()
        && truth.status() != Status.OPTIMAL
        && truth.status() != solution.status()
        && solution.message().startsWith(caveat(truth));
  }

  private static String caveat(Solution truth) {
    return truth.status() == Status.INFEASIBLE ? NEARLY_FEASIBLE : NEARLY_BOUNDED;
  }

  private static Arbitration unproved(String reason) {
    return new Arbitration(null, "", false, false, "no exact proof: " + reason);
  }
}
