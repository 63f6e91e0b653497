package org.pivotlp.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlp.model.Algorithm;
import org.pivotlp.model.Pricing;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.report.Outcome;
import org.pivotlp.verification.internal.report.Report;
import org.pivotlp.verification.internal.report.ReportRow;

class CsvReportTest {
  @TempDir Path folder;

  @Test
  void keepsEveryDigitAndKeepsNamesText() throws IOException {
    Path file = folder.resolve("run.csv");
    Outcome ours = new Outcome("pivotlp", Status.OPTIMAL, -Math.PI, 12, 0.5, 0);
    Outcome theirs = new Outcome("glop", Status.INFEASIBLE, Double.NaN, 3, 0.25, 0);
    ReportRow.Run run =
        new ReportRow.Run(1, 2, 2, Algorithm.AUTO, Pricing.BLAND, true, ours, theirs, Double.NaN);
    Report report = Report.toFile(file);
    report.add(new ReportRow("a,\"b\".mps", "=1+1", Verdict.MISMATCH, "", run, null));
    report.finish();

    CSVRecord row = rows(file).get(0);
    assertThat(row.toMap())
        .containsEntry("file", "a,\"b\".mps")
        .containsEntry("problem", "'=1+1")
        .containsEntry("verdict", "MISMATCH")
        .containsEntry("pricing", "bland")
        .containsEntry("reference_status", "INFEASIBLE")
        .containsEntry("reference_objective", "");
    assertThat(Double.parseDouble(row.get("objective"))).isEqualTo(-Math.PI);
    assertThat(folder.resolve("run.csv.partial")).doesNotExist();
  }

  @Test
  void anUnfinishedRunKeepsItsRowsAndTheOldReport() throws IOException {
    Path file = Files.writeString(folder.resolve("run.csv"), "old");
    Report report = Report.toFile(file);
    report.add(new ReportRow("a.mps", "", Verdict.READ_ERROR, "line 3: bad", null, null));

    assertThat(file).hasContent("old");
    assertThat(rows(folder.resolve("run.csv.partial"))).hasSize(1);
    report.finish();
    assertThat(rows(file).get(0).get("detail")).isEqualTo("line 3: bad");
  }

  private static List<CSVRecord> rows(Path file) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(Files.readString(file), format)) {
      return parser.getRecords();
    }
  }
}
