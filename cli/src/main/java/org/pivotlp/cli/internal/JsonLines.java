package org.pivotlp.cli.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.ExactProof;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;

/** The objects of {@code --json}, one a line; docs/command-line.md promises their keys. */
final class JsonLines {
  private static final JsonFactory FACTORY = new JsonFactory();

  private static final List<String> KEYS_OF_A_SOLVE =
      List.of("objective", "iterations", "rows", "columns", "nonzeros", "seconds");

  private JsonLines() {}

  static String solved(
      String file, String problem, Solution found, @Nullable ExactProof proof, Findings findings)
      throws IOException {
    Solution solution = proof == null ? found : proof.solution();
    Model model = solution.model();
    StringWriter text = new StringWriter();
    try (JsonGenerator json = begin(text, file)) {
      json.writeStringField("problem", problem);
      json.writeStringField("status", solution.status().name());
      writeNumberOrNull(json, "objective", solution.objective());
      json.writeNumberField("iterations", solution.iterations());
      json.writeNumberField("rows", model.rowCount());
      json.writeNumberField("columns", model.columnCount());
      json.writeNumberField("nonzeros", model.nonzeroCount());
      json.writeNumberField("seconds", solution.seconds());
      String message = solution.status().isAnswer() ? "" : solution.message();
      if (proof != null) {
        json.writeBooleanField("proved", proof.proved());
        json.writeStringField("exactObjective", proof.exactObjective().orElse(null));
        message = (message.isEmpty() ? "" : message + "; ") + ExactStep.remark(found, proof);
      }
      if (!message.isEmpty()) {
        json.writeStringField("message", message);
      }
      findings.write(json);
      json.writeEndObject();
    }
    return text.toString();
  }

  static String unread(String file, Diagnostic fault) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = begin(text, file)) {
      writeUnread(json);
      json.writeStringField("message", fault.message());
      if (fault.line() > 0) {
        json.writeNumberField("line", fault.line());
      } else {
        json.writeNullField("line");
      }
      if (fault.column() > 0) {
        json.writeNumberField("column", fault.column());
      }
      json.writeEndObject();
    }
    return text.toString();
  }

  static JsonGenerator begin(StringWriter text, String file) throws IOException {
    JsonGenerator json = FACTORY.createGenerator(text);
    json.writeStartObject();
    json.writeStringField("file", file);
    return json;
  }

  static void writeUnread(JsonGenerator json) throws IOException {
    json.writeNullField("problem");
    json.writeStringField("status", "READ_ERROR");
    for (String key : KEYS_OF_A_SOLVE) {
      json.writeNullField(key);
    }
  }

  static void writeNumberOrNull(JsonGenerator json, String key, double number) throws IOException {
    if (Double.isFinite(number)) {
      json.writeNumberField(key, number);
    } else {
      json.writeNullField(key);
    }
  }
}
