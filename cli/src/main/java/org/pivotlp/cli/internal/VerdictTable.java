package org.pivotlp.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pivotlp.model.Status;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.report.Outcome;
import org.pivotlp.verification.internal.report.Report;
import org.pivotlp.verification.internal.report.ReportRow;

/** Prints verdicts as they come, and their counts at the end. Names go last, having any length. */
final class VerdictTable implements Report {
  private final Terminal terminal;
  private final String solver;
  private final String reference;
  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
  private int total;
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
    String title =
        row.file()
            + (row.problem().isEmpty() ? "" : " (" + row.problem() + ")")
            + (row.detail().isEmpty() ? "" : ": " + row.detail());
    ReportRow.Run run = row.run();
    if (run == null) {
      line(row.verdict(), "", "", "", "", "", "", title);
      return;
    }
    double gap = run.relativeDifference();
    line(
        row.verdict(),
        Flags.word(run.pricing()),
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
