package org.pivotlp.formats.write.solution;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/** A solution as one JSON object, with a line for each column and row. */
final class JsonSolution {
  private JsonSolution() {}

  static void write(SolutionFields contents, Writer text) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.writeStartObject();
      writeFields(json, contents.summary());
      json.writeArrayFieldStart("columns");
      for (int column = 0, count = contents.listedColumns(); column < count; column++) {
        writeEntry(json, contents.model().columnName(column), contents.column(column));
      }
      json.writeEndArray();
      json.writeArrayFieldStart("rows");
      for (int row = 0, count = contents.listedRows(); row < count; row++) {
        writeEntry(json, contents.model().rowName(row), contents.row(row));
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeEntry(JsonGenerator json, String name, Map<String, Object> fields)
      throws IOException {
    json.writeRaw('\n');
    json.writeStartObject();
    json.writeStringField("name", name);
    writeFields(json, fields);
    json.writeEndObject();
  }

  private static void writeFields(JsonGenerator json, Map<String, Object> fields)
      throws IOException {
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      json.writeFieldName(field.getKey());
      if (field.getValue() instanceof Number number && Double.isFinite(number.doubleValue())) {
        json.writeNumber(SolutionFields.number(number));
      } else {
        json.writeString(field.getValue().toString());
      }
    }
  }
}
