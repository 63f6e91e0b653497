package org.pivotlp.verification.internal.report;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pivotlp.verification.internal.expected.Expected;
import org.pivotlp.verification.internal.report.ReportRow.Run;

/**
 * Writes the CSV that docs/verification.md describes. Rows go to {@code NAME.partial} one by one,
 * so an interrupted run keeps them, and that file replaces the target at the end.
 */
final class CsvReport implements Report {
  /** Rises only when a column changes its meaning; readers find columns by name. */
  private static final int VERSION = 1;

  /** What starts a formula in a spreadsheet, and the quote that guards against it. */
  private static final String GUARDED_STARTS = "=+-@\t\r\n'";

  private record Column(String name, Function<ReportRow, Object> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("file", row -> text(row.file())),
          new Column("problem", row -> text(row.problem())),
          new Column("verdict", ReportRow::verdict),
          ofRun("solver", run -> text(run.outcome().solver())),
          ofRun("algorithm", run -> run.algorithm().name().toLowerCase(Locale.ROOT)),
          ofRun("pricing", run -> run.pricing().name().toLowerCase(Locale.ROOT)),
          ofRun("presolve", Run::presolve),
          ofRun("status", run -> run.outcome().status()),
          ofRun("objective", run -> number(run.outcome().objective())),
          ofRun("iterations", run -> run.outcome().iterations()),
          ofRun("seconds", run -> number(run.outcome().seconds())),
          ofRun("reference", run -> text(run.reference().solver())),
          ofRun("reference_status", run -> run.reference().status()),
          ofRun("reference_objective", run -> number(run.reference().objective())),
          ofRun("reference_iterations", run -> run.reference().iterations()),
          ofRun("reference_seconds", run -> number(run.reference().seconds())),
          ofRun("relative_difference", run -> number(run.relativeDifference())),
          ofExpected("expected_status", Expected::statusName),
          ofExpected("expected_objective", expected -> number(expected.objective())),
          ofRun("rows", Run::rows),
          ofRun("columns", Run::columns),
          ofRun("nonzeros", Run::nonzeros),
          new Column("detail", row -> text(row.detail())),
          new Column("report_version", row -> VERSION));

  private final Path target;
  private final Path partial;
  private final CSVPrinter printer;

  CsvReport(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, "is a folder");
    }
    this.target = target;
    partial = Path.of(target + ".partial");
    printer = new CSVPrinter(Files.newBufferedWriter(partial), CSVFormat.RFC4180);
    printer.printRecord(COLUMNS.stream().map(Column::name));
  }

  @Override
  public void add(ReportRow row) throws IOException {
    printer.printRecord(COLUMNS.stream().map(column -> column.value().apply(row)));
    printer.flush();
  }

  @Override
  public void finish() throws IOException {
    printer.close(true);
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
  }

  private static Column ofRun(String name, Function<Run, Object> value) {
    return new Column(name, row -> row.run() == null ? "" : value.apply(row.run()));
  }

  private static Column ofExpected(String name, Function<Expected, Object> value) {
    return new Column(name, row -> row.expected() == null ? "" : value.apply(row.expected()));
  }

  private static String text(String text) {
    return !text.isEmpty() && GUARDED_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  private static String number(double number) {
    return Double.isNaN(number) ? "" : Double.toString(number);
  }
}
