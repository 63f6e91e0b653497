package org.pivotlp.verification.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Receives the rows of a verification run as they finish. */
public interface Report {
  /**
   * Starts the kind of report that the file's extension names.
   *
   * @throws IllegalArgumentException if it names none
   */
  static Report toFile(Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".csv" -> new CsvReport(file);
      case ".xml" -> new BufferedReport(file, JunitXml::of);
      case ".html", ".htm" -> new BufferedReport(file, HtmlPage::of);
      default ->
          throw new IllegalArgumentException(
              "the name of a report must end in .csv, .xml or .html");
    };
  }

  /** Takes the next row. */
  void add(ReportRow row) throws IOException;

  /** Says that the run ended early, in a kind of report that would otherwise look like a pass. */
  default void markIncomplete(String reason) {}

  /** Completes the report. Until then an older file of the same name is untouched. */
  void finish() throws IOException;
}
