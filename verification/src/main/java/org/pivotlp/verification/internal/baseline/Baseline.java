package org.pivotlp.verification.internal.baseline;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.csv.ResavedCsv;
import org.pivotlp.model.Status;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.report.Outcome;
import org.pivotlp.verification.internal.report.ReportRow;
import org.pivotlp.verification.internal.report.ReportRow.Change;

/** The answers of an earlier run, and which of them this run has met. Not thread-safe. */
public final class Baseline {
  /** Another pivot order alone moves the count by tens of percent, so only a doubling is news. */
  private static final long ITERATION_FACTOR = 2;

  /** A tiny model doubles its count by chance. */
  private static final long ITERATION_MARGIN = 20;

  private final Map<List<String>, List<BaselineRow>> entriesByPath = new LinkedHashMap<>();
  private final Map<List<String>, List<String>> partners;
  private final Set<BaselineRow> met = new HashSet<>();
  private final Set<BaselineRow> excused = new HashSet<>();
  private final double tolerance;

  /**
   * Reads the reports as one.
   *
   * @param reports the content of each, by its name
   * @param corpus every file of this run, those of other shards included
   * @throws IOException with a message of the form {@code file:line: what is wrong}
   */
  public Baseline(Map<String, byte[]> reports, List<String> corpus, double tolerance)
      throws IOException {
    this.tolerance = tolerance;
    for (Map.Entry<String, byte[]> report : reports.entrySet()) {
      for (BaselineRow entry : BaselineReader.read(report.getKey(), report.getValue())) {
        entriesByPath
            .computeIfAbsent(PathPairing.names(entry.file()), unused -> new ArrayList<>())
            .add(entry);
      }
    }
    partners =
        PathPairing.pair(entriesByPath.keySet(), corpus.stream().map(Baseline::fullPath).toList());
  }

  /** Says that a file belongs to another shard, and so is not missing. */
  public void excuseFile(String file) {
    excused.addAll(entriesOf(file));
  }

  /** Says that the run takes only the problems of this name. */
  public void excuseAllBut(String problem) {
    entries().filter(entry -> !entry.problem().equals(problem)).forEach(excused::add);
  }

  /** Returns the row with its comparison. */
  public ReportRow compare(ReportRow row) {
    ReportRow.Run run = row.run();
    List<BaselineRow> earlier =
        entriesOf(row.file()).stream().filter(entry -> describes(entry, row)).toList();
    if (earlier.isEmpty()) {
      return row.compared(Change.NEW, "new since the baseline");
    }
    met.addAll(earlier);
    // An answer does not depend on the options, so others' rows serve where these have none.
    List<BaselineRow> alike =
        earlier.stream()
            .filter(entry -> run != null && entry.settings().equals(settings(run)))
            .toList();
    for (BaselineRow entry : alike.isEmpty() ? earlier : alike) {
      if (!agrees(entry, run)) {
        String now = run == null ? BaselineRow.UNREAD : run.outcome().answer();
        return row.compared(Change.CHANGED, now + ", but the baseline has " + entry.answer());
      }
    }
    long before = alike.stream().mapToLong(BaselineRow::iterations).max().orElse(-1);
    long now = run == null ? 0 : run.outcome().iterations();
    if (before >= 0 && now - before > ITERATION_MARGIN && now > ITERATION_FACTOR * before) {
      return row.compared(Change.MORE_ITERATIONS, "iterations rose from " + before + " to " + now);
    }
    return row.compared(Change.SAME, "");
  }

  /** Returns a row for each problem that the run should have met and did not. */
  public List<ReportRow> missing() {
    return entries()
        .filter(entry -> !met.contains(entry) && !excused.contains(entry))
        .map(
            entry ->
                new ReportRow(
                    entry.file(),
                    entry.problem(),
                    entry.occurrence(),
                    Verdict.MISSING,
                    "in the baseline, but not in this run",
                    null,
                    null,
                    null,
                    Change.MISSING))
        .distinct()
        .toList();
  }

  /** Returns whether the run met every problem of the baseline. */
  public boolean isCovered() {
    return entries().allMatch(met::contains);
  }

  private Stream<BaselineRow> entries() {
    return entriesByPath.values().stream().flatMap(List::stream);
  }

  private List<BaselineRow> entriesOf(String file) {
    List<String> partner = partners.get(fullPath(file));
    return partner == null ? List.of() : entriesByPath.getOrDefault(partner, List.of());
  }

  /** A failure to read, then or now, concerns all of a file's problems. */
  private static boolean describes(BaselineRow entry, ReportRow row) {
    return row.run() == null
        || entry.status().equals(BaselineRow.UNREAD)
        || (entry.problem().equals(ResavedCsv.strip(row.problem()))
            && entry.occurrence() == row.occurrence());
  }

  private boolean agrees(BaselineRow entry, ReportRow.@Nullable Run run) {
    if (run == null) {
      return entry.status().equals(BaselineRow.UNREAD);
    }
    Outcome outcome = run.outcome();
    double allowed = tolerance * Math.max(1, Math.abs(entry.objective())) + entry.rounding();
    return entry.status().equals(outcome.status().name())
        && (outcome.status() != Status.OPTIMAL
            || Math.abs(outcome.objective() - entry.objective()) <= allowed);
  }

  private static List<String> settings(ReportRow.Run run) {
    return Stream.of(
            run.outcome().solver(),
            run.algorithm().name(),
            run.pricing().name(),
            String.valueOf(run.presolve()))
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static List<String> fullPath(String file) {
    try {
      return PathPairing.names(Path.of(file).toAbsolutePath().normalize().toString());
    } catch (InvalidPathException e) {
      return PathPairing.names(file);
    }
  }
}
