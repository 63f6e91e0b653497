package org.pivotlp.verification.internal.report;

import static org.pivotlp.formats.csv.SpreadsheetGuard.guard;
import static org.pivotlp.formats.csv.SpreadsheetGuard.guardAlways;
import static org.pivotlp.verification.internal.report.CsvFile.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.pivotlp.verification.internal.expected.Expected;
import org.pivotlp.verification.internal.report.ReportRow.Run;

/** Writes the CSV that docs/reports.md describes. */
public final class CsvReport implements Report {
  /** Rises only when a column changes its meaning; readers find columns by name. */
  public static final int VERSION = 1;

  private record Column(String name, Function<ReportRow, Object> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("file", row -> guard(row.file())),
          new Column("problem", row -> guard(row.problem())),
          new Column("verdict", ReportRow::verdict),
          ofRun("solver", run -> guard(run.outcome().solver())),
          ofRun("algorithm", run -> run.algorithm().name().toLowerCase(Locale.ROOT)),
          ofRun("pricing", run -> run.pricing().name().toLowerCase(Locale.ROOT)),
          ofRun("presolve", Run::presolve),
          ofRun("status", run -> run.outcome().status()),
          ofRun("objective", run -> number(run.outcome().objective())),
          ofRun("iterations", run -> run.outcome().iterations()),
          ofRun("seconds", run -> number(run.outcome().seconds())),
          ofRun("reference", run -> guard(run.reference().solver())),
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
          ofRuling("proved", Ruling::proved),
          ofRuling("exact_status", ruling -> Objects.toString(ruling.status(), "")),
          ofRuling("exact_objective", ruling -> guardAlways(ruling.exactObjective())),
          ofRuling("right", Ruling::right),
          new Column("baseline", row -> Objects.toString(row.baseline(), "")),
          // These two repeat others in forms that no spreadsheet takes for a number or a date.
          new Column("problem_key", row -> "#" + row.occurrence() + " " + row.problem()),
          ofRun("objective_bits", run -> bits(run.outcome().objective())),
          new Column("detail", row -> guard(row.detail())),
          new Column("report_version", row -> VERSION));

  private final CsvFile file;

  CsvReport(Path target) throws IOException {
    file = new CsvFile(target, COLUMNS.stream().map(Column::name).toList());
  }

  @Override
  public void add(ReportRow row) throws IOException {
    file.add(COLUMNS.stream().map(column -> column.value().apply(row)).toList());
  }

  @Override
  public void finish() throws IOException {
    file.finish();
  }

  private static Column ofRun(String name, Function<Run, Object> value) {
    return new Column(name, row -> row.run() == null ? "" : value.apply(row.run()));
  }

  private static String bits(double value) {
    return Double.isNaN(value) ? "" : "x" + Long.toHexString(Double.doubleToLongBits(value));
  }

  private static Column ofRuling(String name, Function<Ruling, Object> value) {
    return new Column(name, row -> row.ruling() == null ? "" : value.apply(row.ruling()));
  }

  private static Column ofExpected(String name, Function<Expected, Object> value) {
    return new Column(name, row -> row.expected() == null ? "" : value.apply(row.expected()));
  }
}
