package org.pivotlp.verification.internal.check;

import java.util.List;

/**
 * The result of checking a solution file.
 *
 * @param reason a sentence on the ruling
 * @param objective what the values give; NaN if there are none
 * @param gap how much better, by the duals, a feasible point can be; NaN if they do not say
 * @param violations by aspect, and within each the largest first
 */
public record Audit(
    Ruling ruling, String reason, double objective, double gap, List<Violation> violations) {
  static Audit of(Ruling ruling, String reason) {
    return new Audit(ruling, reason, Double.NaN, Double.NaN, List.of());
  }

  /** Returns the violations of one aspect, the largest first. */
  public List<Violation> violations(Aspect aspect) {
    return violations.stream().filter(each -> each.aspect() == aspect).toList();
  }
}
