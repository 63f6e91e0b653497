package org.pivotlp.verification.internal.proof;

import java.time.Duration;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.pivotlp.ExactProof;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** Has the exact proof judge the answers to one model. A proof that succeeds is made only once. */
public final class Arbiter {
  /** A proof that nobody asked for must not hold up a run for long. */
  public static final Duration USUAL_LIMIT = Duration.ofSeconds(60);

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
  public Arbitration rule(Solution solution, Solution reference) {
    ExactProof proof;
    try {
      proof = settled != null ? settled : ExactProof.of(solution, timeLimit);
    } catch (RuntimeException | OutOfMemoryError e) {
      // The other problems of the run still deserve their verdicts.
      return unproved(e.toString());
    }
    if (!proof.proved()) {
      return unproved(proof.reason());
    }
    settled = proof;
    Solution truth = proof.solution();
    boolean solverRight = matches.test(solution, truth);
    boolean referenceRight = matches.test(reference, truth);
    String answer =
        truth.status() + (truth.status() == Status.OPTIMAL ? " " + truth.objective() : "");
    String explanation =
        "the exact proof gives "
            + answer
            + ", so "
            + solverName
            + (solverRight ? " is right" : " is wrong");
    if (reference.status().isAnswer()) {
      explanation += " and " + referenceName + (referenceRight ? " is right" : " is wrong");
    }
    return new Arbitration(
        proof.status(),
        proof.exactObjective().orElse(""),
        solverRight,
        referenceRight,
        explanation);
  }

  private static Arbitration unproved(String reason) {
    return new Arbitration(null, "", false, false, "no exact proof: " + reason);
  }
}
