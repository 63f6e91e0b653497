package org.pivotlp.cli.internal.solve;

import java.time.Duration;
import org.pivotlp.ExactProof;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.input.Input;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** What {@code solve --exact} adds to a solve. */
final class ExactStep {
  private ExactStep() {}

  /** Proves in the time that the solve left. A solve that stopped at a limit is not continued. */
  static ExactProof prove(Solution solution, Options options) {
    if (reachedLimit(solution)) {
      return ExactProof.of(solution, Duration.ZERO);
    }
    return options
        .timeLimit()
        .map(limit -> ExactProof.of(solution, limit.minusNanos((long) (solution.seconds() * 1e9))))
        .orElseGet(() -> ExactProof.of(solution));
  }

  /** Returns why there is no proof, or that it overturned the status; empty if neither is so. */
  static String remark(Solution solution, ExactProof proof) {
    if (!proof.proved()) {
      return "not proved: "
          + (reachedLimit(solution) ? "the solve ended with " + solution.status() : proof.reason());
    }
    if (proof.status() == solution.status()) {
      return "";
    }
    String cause = proof.longNumber().isPresent() ? " with its long numbers as rounded" : "";
    return "exactly " + proof.status() + cause + ", where floating point gave " + solution.status();
  }

  static ExitCode conclude(Terminal terminal, Input input, Solution solution, ExactProof proof) {
    String remark = remark(solution, proof);
    if (!remark.isEmpty()) {
      terminal.warn(input.name() + ": " + remark);
    }
    if (!proof.proved()) {
      return ExitCode.NO_ANSWER;
    }
    proof.longNumber().ifPresent(number -> terminal.warn(input.name() + ": " + caveat(number)));
    return ExitCode.ANSWERED;
  }

  private static String caveat(String number) {
    return "note: numbers of over 15 digits may have been rounded in reading; the proof takes "
        + number
        + " and its like as exact";
  }

  private static boolean reachedLimit(Solution solution) {
    return !solution.status().isAnswer() && solution.status() != Status.NUMERICAL_FAILURE;
  }
}
