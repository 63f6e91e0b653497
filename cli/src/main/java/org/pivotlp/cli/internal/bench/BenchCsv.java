package org.pivotlp.cli.internal.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.pivotlp.cli.internal.command.UsageException;
import org.pivotlp.formats.csv.SpreadsheetGuard;
import org.pivotlp.model.Model;
import org.pivotlp.verification.internal.batch.ReportFiles;
import org.pivotlp.verification.internal.bench.Timing;
import org.pivotlp.verification.internal.report.CsvFile;

/** The file of {@code bench --report}: a row per problem and solver. */
final class BenchCsv {
  /** Rises only when a column changes its meaning; readers find columns by name. */
  private static final int VERSION = 1;

  private static final String HEADER =
      "file,problem,solver,status,objective,agreement,iterations,runs,seconds,counted_seconds,"
          + "rows,columns,nonzeros,detail,report_version";

  private final String name;
  private final CsvFile csv;

  BenchCsv(String name) throws IOException {
    this.name = name;
    if (!name.toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new UsageException("--report " + name + ": the name must end in .csv");
    }
    try {
      csv = new CsvFile(ReportFiles.target(name), List.of(HEADER.split(",", -1)));
    } catch (IllegalArgumentException e) {
      throw new UsageException("--report " + name + ": " + e.getMessage());
    } catch (IOException e) {
      throw ReportFiles.unwritable(name, e);
    }
  }

  void add(String file, String problem, Model model, Timing timing) throws IOException {
    try {
      csv.add(
          List.of(
              SpreadsheetGuard.guard(file),
              SpreadsheetGuard.guard(problem),
              SpreadsheetGuard.guard(timing.contestant().name()),
              timing.status(),
              CsvFile.number(timing.objective()),
              timing.agreement(),
              timing.iterations(),
              timing.runs(),
              CsvFile.number(timing.measured()),
              CsvFile.number(timing.counted()),
              model.rowCount(),
              model.columnCount(),
              model.nonzeroCount(),
              SpreadsheetGuard.guard(timing.message()),
              VERSION));
    } catch (IOException e) {
      throw ReportFiles.unwritable(name, e);
    }
  }

  void finish() throws IOException {
    try {
      csv.finish();
    } catch (IOException e) {
      throw ReportFiles.unwritable(name, e);
    }
  }
}
