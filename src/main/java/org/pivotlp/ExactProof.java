package org.pivotlp;

import java.time.Duration;
import java.util.Optional;
import org.pivotlp.certificate.exact.ExactCertificate;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;
import org.pivotlp.program.Termination;

/**
 * A model's status and optimum, proved in rational arithmetic. Each number of the model stands for
 * the shortest decimal that reads back as it: 0.1 is 1/10. Immutable.
 */
public final class ExactProof {
  private final Solution solution;
  private final String exactObjective;
  private final String reason;

  private ExactProof(Solution solution, String exactObjective, String reason) {
    this.solution = solution;
    this.exactObjective = exactObjective;
    this.reason = reason;
  }

  /** Settles the model of a solution, which is only a starting point and may be wrong or empty. */
  public static ExactProof of(Solution start) {
    return of(start, Duration.ofNanos(Long.MAX_VALUE));
  }

  /**
   * Like {@link #of(Solution)}, but gives up after a time, counted from this call. Both give up
   * when memory runs out or the thread is interrupted, whose flag stays set.
   */
  public static ExactProof of(Solution start, Duration timeLimit) {
    Limits limits =
        new Limits(
            Options.defaults().withTimeLimit(timeLimit.isNegative() ? Duration.ZERO : timeLimit),
            1);
    try {
      limits.deadline().check();
      return judge(
          start, new CertificateSearch(start.model(), limits).find(start), limits.deadline());
    } catch (LimitReached limit) {
      boolean interrupted = limit.termination == Termination.INTERRUPTED;
      return new ExactProof(
          start,
          "",
          interrupted ? "the proof was interrupted" : "the time limit came before the proof");
    } catch (OutOfMemoryError e) {
      return new ExactProof(start, "", "the proof ran out of memory");
    }
  }

  /** The only way to a proof. */
  static ExactProof judge(Solution start, ExactCertificate certificate, Deadline deadline) {
    ExactAnswer exact = new ExactAnswer(start.model(), certificate, deadline);
    if (!exact.fault.isEmpty()) {
      return new ExactProof(start, "", exact.fault);
    }
    Solution rounded =
        exact
            .rounded()
            .iterations(start.iterations())
            .seconds(start.seconds() + deadline.seconds())
            .build();
    return new ExactProof(
        rounded, exact.objective == null ? "" : exact.objective.toString(deadline.newMeter()), "");
  }

  /** Returns whether the exact check passed. */
  public boolean proved() {
    return reason.isEmpty();
  }

  /** Returns the proved status; without a proof, that of the starting solution. */
  public Status status() {
    return solution.status();
  }

  /** Returns the proved optimum in lowest terms, such as "35/9" or "-4"; empty if there is none. */
  public Optional<String> exactObjective() {
    return exactObjective.isEmpty() ? Optional.empty() : Optional.of(exactObjective);
  }

  /**
   * Returns the proved answer rounded to doubles, with the start's iterations and with the time of
   * both; without a proof, the starting solution.
   */
  public Solution solution() {
    return solution;
  }

  /**
   * Returns a number of the model that has over 15 digits, as the proof takes it. Such a number may
   * have been rounded on its way in, as 7/3 is, and the proof is then about the rounded model.
   */
  public Optional<String> longNumber() {
    return ShortestDecimal.findLong(solution.model()).map(Object::toString);
  }

  /** Returns why there is no proof; empty if there is one. */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return proved()
        ? "proved " + status() + (exactObjective.isEmpty() ? "" : " " + exactObjective)
        : "not proved: " + reason;
  }
}
