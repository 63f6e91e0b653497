package org.pivotlp.formats.display;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.pivotlp.formats.Diagnostic;

/** What the JSON objects of all commands share. Each takes one line, and its keys are promised. */
public final class JsonLines {
  private static final JsonFactory FACTORY = new JsonFactory();

  private static final List<String> KEYS_OF_A_SOLVE =
      List.of(
          "objective", "iterations", "rows", "columns", "nonzeros", "relaxedColumns", "seconds");

  private JsonLines() {}

  public static String unread(String file, Diagnostic fault) throws IOException {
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

  public static JsonGenerator begin(StringWriter text, String file) throws IOException {
    JsonGenerator json = FACTORY.createGenerator(text);
    json.writeStartObject();
    json.writeStringField("file", file);
    return json;
  }

  public static void writeUnread(JsonGenerator json) throws IOException {
    json.writeNullField("problem");
    json.writeStringField("status", "READ_ERROR");
    for (String key : KEYS_OF_A_SOLVE) {
      json.writeNullField(key);
    }
  }

  public static void writeNumberOrNull(JsonGenerator json, String key, double number)
      throws IOException {
    if (Double.isFinite(number)) {
      json.writeNumberField(key, number);
    } else {
      json.writeNullField(key);
    }
  }
}
