package org.pivotlp.cli.internal.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pivotlp.cli.internal.terminal.Terminal;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Status;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.report.Outcome;
import org.pivotlp.verification.internal.report.Report;
import org.pivotlp.verification.internal.report.ReportRow;
import org.pivotlp.verification.internal.report.Ruling;

/** Prints verdicts as they come, and their counts at the end. Names go last, having any length. */
final class VerdictTable implements Report {
  private final Terminal terminal;
  private final String solver;
  private final String reference;
  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
  private final Map<ReportRow.Change, Integer> changes = new EnumMap<>(ReportRow.Change.class);
  private int total;
  private int proofsTried;
  private int proved;
  private int published;

  VerdictTable(Terminal terminal, String solver, String reference) {
    this.terminal = terminal;
    this.solver = solver;
    this.reference = reference;
  }

  @Override
  public void add(ReportRow row) throws IOException {
    if (total++ == 0) {
      line("verdict", "pricing", solver, reference, "gap", "iterations", "seconds", "problem");
    }
    counts.merge(row.verdict(), 1, Integer::sum);
    published += row.verdict() == Verdict.MATCH && row.expected() != null ? 1 : 0;
    if (row.baseline() != null) {
      changes.merge(row.baseline(), 1, Integer::sum);
    }
    Ruling ruling = row.ruling();
    proofsTried += ruling == null ? 0 : 1;
    proved += ruling != null && ruling.vouchesForSolver() ? 1 : 0;
    String title = row.title() + (row.detail().isEmpty() ? "" : ": " + row.detail());
    ReportRow.Run run = row.run();
    if (run == null) {
      line(row.verdict(), "", "", "", "", "", "", title);
      return;
    }
    double gap = run.relativeDifference();
    line(
        row.verdict(),
        Text.word(run.pricing()),
        answer(run.outcome()),
        answer(run.reference()),
        Double.isNaN(gap) ? "" : gap == 0 ? "0" : String.format(Locale.ROOT, "%.0e", gap),
        run.outcome().iterations(),
        Text.fixed(run.outcome().seconds(), 3),
        title);
  }

  @Override
  public void finish() throws IOException {
    List<String> parts = new ArrayList<>();
    String both = published == 0 ? "" : " (" + published + " also match expected.csv)";
    parts.add(
        counts.getOrDefault(Verdict.MATCH, 0) + " of " + total + " match " + reference + both);
    counts.forEach(
        (verdict, count) -> {
          if (verdict != Verdict.MATCH) {
            parts.add(count + " " + verdict);
          }
        });
    terminal.print("\n" + String.join(", ", parts));
    if (proofsTried > 0) {
      terminal.print(
          "Exact proof: " + solver + " is proved right on " + proved + " of " + proofsTried);
    }
    if (!changes.isEmpty()) {
      List<String> tally = new ArrayList<>();
      changes.forEach(
          (change, count) -> tally.add(count + " " + Text.word(change).replace('_', ' ')));
      terminal.print("Against the baseline: " + String.join(", ", tally));
    }
  }

  private void line(Object... cells) throws IOException {
    terminal.print(
        Text.printable(String.format(Locale.ROOT, "%-16s %-8s %18s %18s %7s %10s %8s  %s", cells)));
  }

  private static String answer(Outcome outcome) {
    return outcome.status() == Status.OPTIMAL
        ? Text.number(outcome.objective())
        : outcome.status().name();
  }
}
