package org.pivotlp.cli.internal.solve;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.ExactProof;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.display.JsonLines;
import org.pivotlp.formats.display.Text;
import org.pivotlp.formats.write.solution.SolutionFormat;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** Prints the results of one run of {@code solve}, and names the step that may follow them. */
final class SolvePrinter {
  /** What standard output holds. */
  enum Output {
    TEXT,
    JSON,
    /** A solution file. The text then goes to standard error. */
    SOLUTION
  }

  /**
   * What the user asked for.
   *
   * @param allValues whether {@code --values} was given
   * @param integer whether {@code --integer} was given
   * @param conflict whether {@code --conflict} was given
   */
  record Request(Output output, boolean allValues, boolean integer, boolean conflict) {}

  /**
   * What became of one problem.
   *
   * @param found the answer in floating point, which a proof may overturn
   */
  record Result(
      String file,
      String problem,
      Solution found,
      @Nullable ExactProof proof,
      SolveAnalysis analysis) {
    Solution solution() {
      return proof == null ? found : proof.solution();
    }
  }

  private final Terminal terminal;
  private final Request request;
  private int unexplained;

  SolvePrinter(Terminal terminal, Request request) {
    this.terminal = terminal;
    this.request = request;
  }

  /** Prints one line for a problem in a batch, and a fuller account for a problem on its own. */
  void print(Result result, boolean alone) throws IOException {
    switch (request.output()) {
      case JSON -> terminal.print(SolutionJson.of(result, request));
      case TEXT -> terminal.print(text(result, alone));
      case SOLUTION -> {
        printSolutionFile(result.solution());
        text(result, alone).lines().forEach(terminal::warn);
      }
    }
  }

  void printUnread(String file, Diagnostic fault) throws IOException {
    if (request.output() == Output.JSON) {
      terminal.print(JsonLines.unread(file, fault));
    }
  }

  /** Names the next step once for a whole batch. */
  void finish() {
    if (unexplained > 0) {
      terminal.warn(
          "pivotlp: note: "
              + Text.count(unexplained, "infeasible problem")
              + "; --conflict '{}-conflict.lp' finds the rows and bounds that conflict");
    }
  }

  private String text(Result result, boolean alone) {
    Solution solution = result.solution();
    String title = SolutionText.title(result.file(), result.problem());
    StringBuilder text = new StringBuilder();
    if (alone) {
      text.append(SolutionText.account(title, solution, result.proof()));
      String step = nextStep(solution);
      text.append(step.isEmpty() ? "" : "\nNext       " + step);
      List<String> values = valuesAlone(solution);
      text.append(values.isEmpty() ? "" : "\n\n" + String.join("\n", values));
    } else {
      text.append(SolutionText.line(title, solution, result.proof()));
      unexplained += lacksConflict(solution) && !request.integer() ? 1 : 0;
      if (request.allValues()) {
        ValueReport.all(solution).forEach(line -> text.append("\n  ").append(line));
      }
    }
    return text.append(result.analysis().text()).toString();
  }

  private List<String> valuesAlone(Solution solution) {
    if (request.allValues()) {
      return ValueReport.all(solution);
    }
    return request.output() == Output.SOLUTION ? List.of() : ValueReport.excerpt(solution);
  }

  private String nextStep(Solution solution) {
    if (!lacksConflict(solution)) {
      return "";
    }
    if (!request.integer()) {
      return "--conflict FILE.lp finds the rows and bounds that conflict";
    }
    // The search for a conflict is refused with --integer, and needs an infeasible relaxation.
    return solution.hasFarkasProof()
        ? "the relaxation is infeasible too; solve without --integer to learn why"
        : "";
  }

  private boolean lacksConflict(Solution solution) {
    return solution.status() == Status.INFEASIBLE && !request.conflict();
  }

  private void printSolutionFile(Solution solution) throws IOException {
    Writer text =
        new BufferedWriter(new OutputStreamWriter(terminal.output(), StandardCharsets.UTF_8));
    try {
      SolutionFormat.SOL.write(solution, text);
      text.flush();
    } catch (IOException e) {
      throw new IOException("pivotlp: cannot write the solution: " + e.getMessage(), e);
    }
  }
}
