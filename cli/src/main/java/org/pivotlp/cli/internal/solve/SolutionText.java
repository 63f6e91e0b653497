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
  /** The values of a larger model would push its status off the screen. */
  private static final int MOST_LISTED_COLUMNS = 40;

  private SolutionText() {}

  /** Returns one line for a problem in a batch, and a fuller account for a problem on its own. */
  static String describe(
      String file, String problem, Solution solution, @Nullable ExactProof proof, boolean alone) {
    String title = Text.printable(problem.isEmpty() ? file : file + " (" + problem + ")");
    if (alone) {
      return account(title, solution, proof);
    }
    return line(title, solution)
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

  private static String line(String title, Solution solution) {
    String objective =
        solution.status() == Status.OPTIMAL ? " " + Text.number(solution.objective()) : "";
    if (hasUnfinishedPoint(solution)) {
      objective = ", best point " + Text.number(solution.bestObjective());
    }
    // In a batch, a bound that the optimum has met would only repeat it.
    boolean open = hasBound(solution) && solution.gap() != 0;
    String bound = open ? ", bound " + bound(solution) : "";
    return title + ": " + status(solution) + objective + bound + ", " + work(solution);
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

  private static String account(String title, Solution solution, @Nullable ExactProof proof) {
    Model model = solution.model();
    StringBuilder text = new StringBuilder();
    text.append("Problem    ").append(title);
    text.append("\nSize       ").append(Text.count(model.rowCount(), "row"));
    text.append(", ").append(Text.count(model.columnCount(), "column"));
    text.append(", ").append(Text.count(model.nonzeroCount(), "nonzero"));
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
    if ((solution.status() == Status.OPTIMAL || hasUnfinishedPoint(solution))
        && solution.hasValues()) {
      appendValues(text, solution);
    }
    return text.toString();
  }

  private static void appendValues(StringBuilder text, Solution solution) {
    Model model = solution.model();
    if (model.columnCount() == 0 || model.columnCount() > MOST_LISTED_COLUMNS) {
      return;
    }
    int width = 0;
    for (int column = 0; column < model.columnCount(); column++) {
      width = Math.max(width, model.columnName(column).length());
    }
    text.append('\n');
    for (int column = 0; column < model.columnCount(); column++) {
      text.append('\n').append(Text.padRight(Text.printable(model.columnName(column)), width));
      text.append("  ").append(Text.number(solution.value(column)));
    }
  }

  private static String status(Solution solution) {
    boolean relaxed = !solution.isInteger() && solution.model().relaxedColumnCount() > 0;
    return solution.status() + (relaxed ? " (relaxation)" : "");
  }

  private static String work(Solution solution) {
    String seconds = Text.fixed(solution.seconds(), 3);
    String nodes = solution.isInteger() ? Text.count(solution.nodes(), "node") + ", " : "";
    return nodes + Text.count(solution.iterations(), "iteration") + " in " + seconds + " s";
  }
}
