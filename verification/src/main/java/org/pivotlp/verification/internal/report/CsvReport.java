package org.pivotlp.verification.internal.report;

import static org.pivotlp.verification.internal.report.CsvFile.number;
import static org.pivotlp.verification.internal.report.CsvFile.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.pivotlp.verification.internal.expected.Expected;
import org.pivotlp.verification.internal.report.ReportRow.Run;

/** Writes the CSV that docs/verification.md describes. */
final class CsvReport implements Report {
  /** Rises only when a column changes its meaning; readers find columns by name. */
  private static final int VERSION = 1;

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

  private static Column ofExpected(String name, Function<Expected, Object> value) {
    return new Column(name, row -> row.expected() == null ? "" : value.apply(row.expected()));
  }
}
