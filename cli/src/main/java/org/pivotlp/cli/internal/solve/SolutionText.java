package org.pivotlp.cli.internal.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.pivotlp.ExactProof;
import org.pivotlp.cli.internal.terminal.GapText;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/** A solve's result for people to read. */
final class SolutionText {
  private SolutionText() {}

  static String title(String file, String problem) {
    return Text.printable(problem.isEmpty() ? file : file + " (" + problem + ")");
  }

  /** Returns the one line of a problem in a batch. */
  static String line(String title, Solution solution, @Nullable ExactProof proof) {
    return title
        + ": "
        + status(solution)
        + figures(solution)
        + ", "
        + work(solution)
        + (proof == null ? "" : ", " + verdict(proof))
        + (hasNote(solution) ? "; " + Text.printable(solution.message()) : "");
  }

  /** The reason for a solve without an answer goes to standard error instead. */
  private static boolean hasNote(Solution solution) {
    return solution.status().isAnswer() && !solution.message().isEmpty();
  }

  private static String accuracy(Solution solution) {
    String primal = "primal violation " + roughly(solution.primalViolation());
    return solution.hasDuals()
        ? primal
            + ", dual violation "
            + roughly(solution.dualViolation())
            + ", gap "
            + roughly(solution.dualityGap())
        : primal;
  }

  /** Only the size of a violation says anything. */
  private static String roughly(double amount) {
    return Text.number(
        Double.isFinite(amount)
            ? new BigDecimal(amount, new MathContext(2)).doubleValue()
            : amount);
  }

  private static String verdict(ExactProof proof) {
    return proof.proved()
        ? "proved" + proof.exactObjective().map(optimum -> " " + optimum).orElse("")
        : "not proved";
  }

  private static String figures(Solution solution) {
    String objective =
        solution.status() == Status.OPTIMAL ? " " + Text.number(solution.objective()) : "";
    if (hasUnfinishedPoint(solution)) {
      objective = ", best point " + Text.number(solution.bestObjective());
    }
    // In a batch, a bound that the optimum has met would only repeat it.
    boolean open = hasBound(solution) && solution.gap() != 0;
    String bound = open ? ", bound " + bound(solution) : "";
    return objective + bound;
  }

  /** Returns whether a search stopped early, with a point. */
  private static boolean hasUnfinishedPoint(Solution solution) {
    return solution.status() != Status.OPTIMAL && !Double.isNaN(solution.bestObjective());
  }

  private static boolean hasBound(Solution solution) {
    return solution.isInteger() && !Double.isNaN(solution.bound());
  }

  private static String bound(Solution solution) {
    return Text.number(solution.bound()) + GapText.after(solution.gap());
  }

  /** Returns the fuller account of a problem on its own, without the values. */
  static String account(String title, Solution solution, @Nullable ExactProof proof) {
    Model model = solution.model();
    StringBuilder text = new StringBuilder();
    text.append("Problem    ").append(title);
    text.append("\nSize       ").append(size(model));
    text.append("\nStatus     ").append(status(solution));
    if (solution.status() == Status.OPTIMAL) {
      text.append("\nObjective  ").append(Text.number(solution.objective()));
      text.append(model.sense() == Sense.MAXIMIZE ? " (maximum)" : " (minimum)");
    }
    if (solution.isInteger() && !solution.status().isAnswer()) {
      text.append("\nBest point ");
      text.append(
          hasUnfinishedPoint(solution) ? Text.number(solution.bestObjective()) : "none found");
    }
    if (hasBound(solution)) {
      text.append("\nBound      ").append(bound(solution));
    }
    if (solution.hasValues()) {
      text.append("\nAccuracy   ").append(accuracy(solution));
    }
    if (hasNote(solution)) {
      text.append("\nNote       ").append(Text.printable(solution.message()));
    }
    if (proof != null) {
      text.append("\nExact      ").append(verdict(proof));
    }
    text.append("\nWork       ").append(work(solution));
    return text.toString();
  }

  static String size(Model model) {
    return Text.count(model.rowCount(), "row")
        + ", "
        + Text.count(model.columnCount(), "column")
        + ", "
        + Text.count(model.nonzeroCount(), "nonzero");
  }

  /** Returns the status and the figures of a solve, without its time. */
  static String outcome(Solution solution) {
    return status(solution)
        + figures(solution)
        + ", "
        + steps(solution)
        + (solution.hasValues() ? ", " + accuracy(solution) : "");
  }

  private static String status(Solution solution) {
    return solution.status() + (solution.isRelaxed() ? " (relaxation)" : "");
  }

  private static String work(Solution solution) {
    return steps(solution) + " in " + Text.fixed(solution.seconds(), 3) + " s";
  }

  private static String steps(Solution solution) {
    String nodes = solution.isInteger() ? Text.count(solution.nodes(), "node") + ", " : "";
    return nodes + Text.count(solution.iterations(), "iteration");
  }
}
