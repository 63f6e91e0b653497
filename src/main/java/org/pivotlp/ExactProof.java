package org.pivotlp;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.pivotlp.certificate.exact.ExactCertificate;
import org.pivotlp.certificate.exact.ExactCheck;
import org.pivotlp.certificate.exact.Fraction;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.SolutionBuilder;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;
import org.pivotlp.program.Program;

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
    Deadline deadline = new Deadline(timeLimit);
    try {
      deadline.check();
      return judge(start, new CertificateSearch(deadline).find(start), deadline);
    } catch (Deadline.Reached e) {
      String reason =
          e.interrupted ? "the proof was interrupted" : "the time limit came before the proof";
      return new ExactProof(start, "", reason);
    } catch (OutOfMemoryError e) {
      return new ExactProof(start, "", "the proof ran out of memory");
    }
  }

  /** The only way to a proof. */
  static ExactProof judge(Solution start, ExactCertificate certificate, Deadline deadline) {
    Model model = start.model();
    ExactCheck check = new ExactCheck(model, deadline);
    Optional<String> fault = check.findFault(certificate);
    if (fault.isPresent()) {
      return new ExactProof(start, "", "the exact check failed: " + fault.get());
    }
    String optimum = "";
    SolutionBuilder rounded;
    if (certificate instanceof ExactCertificate.Optimal optimal) {
      Fraction objective = check.objective(optimal.values());
      optimum = objective.toString();
      double sign = Program.signOf(model);
      rounded =
          Solution.builder(model, Status.OPTIMAL)
              .objective(objective.toDouble(0))
              .values(optimal.values().toDoubles())
              .duals(Arrays.stream(optimal.duals().toDoubles()).map(dual -> sign * dual).toArray())
              .basis(optimal.basis());
    } else if (certificate instanceof ExactCertificate.Unbounded unbounded) {
      rounded =
          Solution.builder(model, Status.UNBOUNDED)
              .values(unbounded.values().toDoubles())
              .ray(unbounded.ray().toDoubles());
    } else {
      rounded =
          Solution.builder(model, Status.INFEASIBLE)
              .farkasProof(((ExactCertificate.Infeasible) certificate).multipliers().toDoubles());
    }
    rounded.iterations(start.iterations()).seconds(start.seconds() + deadline.seconds());
    return new ExactProof(rounded.build(), optimum, "");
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
}
