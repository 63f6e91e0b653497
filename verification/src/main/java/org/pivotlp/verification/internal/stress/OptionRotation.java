package org.pivotlp.verification.internal.stress;

import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Options;
import org.pivotlp.model.Pricing;

/** Takes the options through every algorithm and pricing rule, with presolve and without. */
final class OptionRotation {
  private OptionRotation() {}

  /** Every other round keeps the given options, since only the defaults sift and dualise. */
  static Options of(Options given, long round) {
    if (round % 2 == 0) {
      return given;
    }
    if (given.integer()) {
      return given.withPresolve(false);
    }
    Algorithm[] algorithms = Algorithm.values();
    Pricing[] rules = Pricing.values();
    long turn = round / 2;
    return given
        .withPresolve(turn % 2 == 0)
        .withAlgorithm(algorithms[(int) (turn / 2 % algorithms.length)])
        .withPricing(rules[(int) (turn / 2 / algorithms.length % rules.length)]);
  }
}
