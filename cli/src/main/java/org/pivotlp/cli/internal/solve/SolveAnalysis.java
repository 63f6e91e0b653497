package org.pivotlp.cli.internal.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.pivotlp.analysis.Conflict;
import org.pivotlp.analysis.Ranging;
import org.pivotlp.cli.internal.command.ExitCode;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.input.Input;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;

/** What {@code --ranging} and {@code --conflict} add to one solve. */
final class SolveAnalysis {
  private final Solution solution;
  private final Input input;
  private final Terminal terminal;
  private @Nullable Ranging ranging;
  private @Nullable Conflict conflict;

  SolveAnalysis(Solution solution, Input input, Terminal terminal) {
    this.solution = solution;
    this.input = input;
    this.terminal = terminal;
  }

  /** Ranges in the time that the solve left. */
  ExitCode findRanges(Deadline deadline) {
    if (solution.status() != Status.OPTIMAL) {
      warn("note: no ranges, since the status is " + solution.status());
      return ExitCode.ANSWERED;
    }
    try {
      ranging = Ranging.within(solution, deadline.remaining()).orElse(null);
      if (ranging == null) {
        warn("no ranges: the time limit or an interruption came first");
        return ExitCode.NO_ANSWER;
      }
      return ExitCode.ANSWERED;
    } catch (IllegalArgumentException e) {
      warn("no ranges: " + e.getMessage());
      return ExitCode.NO_ANSWER;
    }
  }

  /** Searches in the time that the solve left. */
  ExitCode findConflict(Options options, Deadline deadline) {
    if (solution.status() != Status.INFEASIBLE) {
      warn("note: no conflict to write, since the status is " + solution.status());
      return ExitCode.ANSWERED;
    }
    Options rest =
        options.timeLimit().isPresent() ? options.withTimeLimit(deadline.remaining()) : options;
    conflict = Conflict.of(solution, rest);
    if (conflict.isIrreducible()) {
      return ExitCode.ANSWERED;
    }
    warn("the conflict is not known to be irreducible: a solve reached a limit or failed");
    return ExitCode.NO_ANSWER;
  }

  @Nullable Conflict conflict() {
    return conflict;
  }

  /** Returns the text that follows the solution's, which is empty if nothing was found. */
  String text() {
    if (ranging != null) {
      return "\n\n" + RangingReport.text(solution, ranging);
    }
    return conflict == null ? "" : "\n\n" + ConflictReport.text(conflict);
  }

  void write(JsonGenerator json) throws IOException {
    if (ranging != null) {
      RangingReport.write(json, solution, ranging);
    }
    if (conflict != null) {
      ConflictReport.write(json, conflict);
    }
  }

  private void warn(String message) {
    terminal.warn(input.name() + ": " + message);
  }
}
