package org.pivotlp.certificate;

import java.util.List;

/**
 * The result of checking an answer; {@link Certificates} says what it guarantees.
 *
 * @param ruling what the answer shows within the tolerance and its printed digits
 * @param reason a sentence on the ruling
 * @param doubt why the answer is no proof of that ruling; empty if it is one
 * @param objective what the values give; NaN if there are none
 * @param objectiveRounding how far printing the values can have moved that objective
 * @param gap how much better, by the duals, a feasible point can be; NaN if they do not say
 * @param violations by aspect, and within each the largest first
 */
public record Audit(
    Ruling ruling,
    String reason,
    String doubt,
    double objective,
    double objectiveRounding,
    double gap,
    List<Violation> violations) {

  /** Returns whether the answer's own numbers prove the ruling. */
  public boolean isProved() {
    return doubt.isEmpty();
  }

  /** Returns the violations of one aspect, the largest first. */
  public List<Violation> violations(Aspect aspect) {
    return violations.stream().filter(each -> each.aspect() == aspect).toList();
  }

  /** Returns this audit with the ruling that further evidence has led to. */
  public Audit overruled(Ruling newRuling, String newReason, List<Violation> newViolations) {
    return new Audit(
        newRuling, newReason, newReason, objective, objectiveRounding, gap, newViolations);
  }
}
