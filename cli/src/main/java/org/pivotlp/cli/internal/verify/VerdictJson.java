package org.pivotlp.cli.internal.verify;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import org.pivotlp.formats.display.JsonLines;
import org.pivotlp.formats.display.Text;
import org.pivotlp.verification.Verdict;
import org.pivotlp.verification.internal.report.ReportRow;
import org.pivotlp.verification.internal.report.Ruling;

/** The objects of {@code verify --json}; docs/verification.md promises their keys. */
final class VerdictJson {
  private VerdictJson() {}

  static String of(ReportRow row, boolean integer) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonLines.begin(text, row.file())) {
      ReportRow.Run run = row.run();
      if (row.verdict() == Verdict.MISSING) {
        json.writeStringField("problem", row.problem());
        json.writeNullField("status");
      } else if (run == null) {
        JsonLines.writeUnread(json);
      } else {
        json.writeStringField("problem", row.problem());
        writeRun(json, run, integer);
      }
      Ruling ruling = row.ruling();
      if (ruling != null) {
        json.writeBooleanField("proved", ruling.proved());
        json.writeStringField(
            "exactStatus", ruling.status() == null ? null : ruling.status().name());
        json.writeStringField(
            "exactObjective", ruling.exactObjective().isEmpty() ? null : ruling.exactObjective());
        json.writeStringField("right", ruling.proved() ? ruling.right() : null);
      }
      if (row.baseline() != null) {
        json.writeStringField("baseline", row.baseline().name());
      }
      json.writeStringField("verdict", row.verdict().name());
      if (!row.detail().isEmpty()) {
        json.writeStringField("message", row.detail());
      }
      json.writeEndObject();
    }
    return text.toString();
  }

  private static void writeRun(JsonGenerator json, ReportRow.Run run, boolean integer)
      throws IOException {
    json.writeStringField("status", run.outcome().status().name());
    JsonLines.writeNumberOrNull(json, "objective", run.outcome().objective());
    json.writeNumberField("iterations", run.outcome().iterations());
    json.writeNumberField("rows", run.rows());
    json.writeNumberField("columns", run.columns());
    json.writeNumberField("nonzeros", run.nonzeros());
    json.writeNumberField("relaxedColumns", integer ? 0 : run.outcome().discreteColumns());
    json.writeNumberField("seconds", run.outcome().seconds());
    json.writeStringField("pricing", Text.word(run.pricing()));
    json.writeStringField("referenceStatus", run.reference().status().name());
    JsonLines.writeNumberOrNull(json, "referenceObjective", run.reference().objective());
  }
}
