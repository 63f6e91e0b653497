package org.pivotlp.cli.internal.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import org.pivotlp.ExactProof;
import org.pivotlp.formats.display.JsonLines;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;

/** The object that {@code solve --json} prints for a problem. */
final class SolutionJson {
  private SolutionJson() {}

  static String of(SolvePrinter.Result result, SolvePrinter.Request request) throws IOException {
    Solution solution = result.solution();
    ExactProof proof = result.proof();
    Model model = solution.model();
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonLines.begin(text, result.file())) {
      json.writeStringField("problem", result.problem());
      json.writeStringField("status", solution.status().name());
      JsonLines.writeNumberOrNull(json, "objective", solution.objective());
      json.writeNumberField("iterations", solution.iterations());
      json.writeNumberField("rows", model.rowCount());
      json.writeNumberField("columns", model.columnCount());
      json.writeNumberField("nonzeros", model.nonzeroCount());
      json.writeNumberField("relaxedColumns", request.integer() ? 0 : model.relaxedColumnCount());
      json.writeNumberField("seconds", solution.seconds());
      JsonLines.writeNumberOrNull(json, "primalViolation", solution.primalViolation());
      JsonLines.writeNumberOrNull(json, "dualViolation", solution.dualViolation());
      JsonLines.writeNumberOrNull(json, "dualityGap", solution.dualityGap());
      if (solution.isInteger()) {
        JsonLines.writeNumberOrNull(json, "bestObjective", solution.bestObjective());
        JsonLines.writeNumberOrNull(json, "bound", solution.bound());
        JsonLines.writeNumberOrNull(json, "gap", solution.gap());
        json.writeNumberField("nodes", solution.nodes());
      }
      String message = solution.message();
      if (proof != null) {
        json.writeBooleanField("proved", proof.proved());
        json.writeStringField("exactObjective", proof.exactObjective().orElse(null));
        message =
            (message.isEmpty() ? "" : message + "; ") + ExactStep.remark(result.found(), proof);
      }
      if (!message.isEmpty()) {
        json.writeStringField("message", message);
      }
      if (request.allValues()) {
        ValueReport.write(json, solution);
      }
      result.analysis().write(json);
      json.writeEndObject();
    }
    return text.toString();
  }
}
