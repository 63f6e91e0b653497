package org.pivotlp.verification.internal.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pivotlp.formats.display.FileErrors;
import org.pivotlp.formats.output.Destinations;
import org.pivotlp.verification.internal.expected.ExpectedValues;
import org.pivotlp.verification.internal.report.Report;
import org.pivotlp.verification.internal.report.ReportRow;

/** Several report files as one report whose errors name the file at fault. */
public final class ReportFiles implements Report {
  private final Map<String, Report> reports = new LinkedHashMap<>();
  private final List<String> alsoBaselines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * Opens the files now, so that a bad name is found before any solving.
   *
   * @throws IllegalArgumentException with the name, if no report may have it
   */
  public ReportFiles(List<String> names, List<String> baselineNames, Destinations destinations)
      throws IOException {
    Set<Object> baselines = new HashSet<>();
    baselineNames.forEach(name -> baselines.add(Destinations.identity(Path.of(name))));
    Set<Path> opened = new HashSet<>();
    for (String name : names) {
      try {
        Path file = target(name);
        if (baselines.contains(Destinations.identity(Path.of(name + ".partial")))) {
          throw new IllegalArgumentException(
              "its rows would overwrite the baseline " + name + ".partial");
        }
        if (destinations.isInput(file)) {
          throw new IllegalArgumentException("it is an input, and inputs are never replaced");
        }
        if (opened.add(file.toAbsolutePath().normalize())) {
          reports.put(name, Report.toFile(file));
          if (baselines.contains(Destinations.identity(file))) {
            alsoBaselines.add(name);
          }
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
      } catch (IOException e) {
        throw unwritable(name, e);
      }
    }
  }

  /** Leaves unfinished each report that would replace a baseline. */
  void spareBaselines() {
    for (String name : alsoBaselines) {
      reports.remove(name);
      notes.add(
          name
              + ": note: kept as the baseline, since this run failed or covered only part of it; the new rows are in "
              + name
              + ".partial");
    }
  }

  /** Returns what the user should know about where the rows went. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public void add(ReportRow row) throws IOException {
    for (Map.Entry<String, Report> report : reports.entrySet()) {
      try {
        report.getValue().add(row);
      } catch (IOException e) {
        throw unwritable(report.getKey(), e);
      }
    }
  }

  @Override
  public void markIncomplete(String reason) {
    reports.values().forEach(report -> report.markIncomplete(reason));
    notes.add(0, "pivotlp verify: " + reason);
  }

  @Override
  public void finish() throws IOException {
    for (Map.Entry<String, Report> report : reports.entrySet()) {
      try {
        report.getValue().finish();
      } catch (IOException e) {
        throw unwritable(report.getKey(), e);
      }
    }
  }

  /** Returns where a report of this name goes, or throws {@link IllegalArgumentException}. */
  public static Path target(String name) {
    Path file = Path.of(name);
    if (file.endsWith(ExpectedValues.FILE_NAME)) {
      throw new IllegalArgumentException("that name is kept for published answers");
    }
    return file;
  }

  public static IOException unwritable(String name, IOException cause) {
    return new IOException(name + ": cannot write the report: " + FileErrors.reason(cause), cause);
  }
}
