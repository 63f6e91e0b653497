package org.pivotlp.verification.internal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pivotlp.ExactProof;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.verification.Judge;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.report.Ruling;

/** Has the exact proof judge the answers to one model. A proof that succeeds is made only once. */
final class Arbiter {
  private final Judge judge;
  private final Duration timeLimit;
  private final String solverName;
  private final String referenceName;
  private @Nullable ExactProof settled;

  Arbiter(Judge judge, Duration timeLimit, String solverName, String referenceName) {
    this.judge = judge;
    this.timeLimit = timeLimit;
    this.solverName = solverName;
    this.referenceName = referenceName;
  }

  Ruling rule(Solution solution, Solution reference) {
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
    boolean solverRight = judge.compare(solution, truth).verdict() == Verdict.MATCH;
    boolean referenceRight = judge.compare(reference, truth).verdict() == Verdict.MATCH;
    String right =
        solverRight
            ? (referenceRight ? "both" : "solver")
            : (referenceRight ? "reference" : "neither");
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
    return new Ruling(proof.status(), proof.exactObjective().orElse(""), right, explanation);
  }

  private static Ruling unproved(String reason) {
    return new Ruling(null, "", "", "no exact proof: " + reason);
  }
}
