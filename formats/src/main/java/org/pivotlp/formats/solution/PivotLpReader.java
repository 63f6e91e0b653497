package org.pivotlp.formats.solution;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.csv.SpreadsheetGuard;
import org.pivotlp.formats.write.solution.SolutionFormat;
import org.pivotlp.model.Status;

/** Reads our own solution files back, passing over keys that it does not know. */
final class PivotLpReader {
  static final JsonFactory JSON = new JsonFactory();

  private final ClaimBuilder claim;

  PivotLpReader(ClaimBuilder claim) {
    this.claim = claim;
  }

  void readCsv(String text, List<Line> lines) throws IOException {
    claim.format = "PivotLP CSV";
    Line line = lines.get(0);
    try (CSVParser parser = CSVFormat.RFC4180.parse(new StringReader(text))) {
      List<String> header = List.of();
      for (CSVRecord record : parser) {
        if (record.size() > 1 || !record.get(0).isBlank()) {
          if (header.isEmpty()) {
            header = record.toList();
          } else {
            readRecord(line, header, record);
          }
        }
        line = Line.at(lines, parser.getCurrentLineNumber() + 1);
      }
    } catch (UncheckedIOException e) {
      throw malformed(line, "expected a CSV record with matching quotes", e);
    }
  }

  void readJson(String text, List<Line> lines) throws IOException {
    claim.format = "PivotLP JSON";
    try (JsonParser parser = JSON.createParser(text)) {
      try {
        readObject(parser, lines);
      } catch (JsonProcessingException e) {
        throw malformed(Line.at(lines, parser.currentLocation().getLineNr()), "malformed JSON", e);
      }
    }
  }

  void summary(Line line, String key, String value) throws ReadException {
    switch (key) {
      case "solution_version" -> {
        if (line.parseWhole(value) > SolutionFormat.VERSION) {
          throw line.error(value, "version " + value + " needs a newer PivotLP");
        }
      }
      case "status" -> {
        Status status =
            Stream.of(Status.values())
                .filter(each -> each.name().equals(value))
                .findAny()
                .orElseThrow(() -> line.error(value, "unknown status " + Line.quote(value)));
        claim.status = status.isAnswer() ? status : null;
      }
      case "sense" -> {
        if (!claim.isStart && !value.equals(claim.model.sense().name())) {
          throw line.error(
              value,
              "the solution's sense is "
                  + Line.quote(value)
                  + ", but the model's is "
                  + claim.model.sense());
        }
      }
      case "objective", "best_objective" -> claim.objective = line.parse(value);
      case "nodes" -> claim.searched = true;
      default -> {}
    }
  }

  void entry(Line line, boolean row, String name, Map<String, String> fields) throws ReadException {
    if (row && claim.isStart) {
      return;
    }
    int index = claim.index(line, row, name);
    for (Part part : Part.values()) {
      String number = fields.getOrDefault(part.key(), "");
      if (part.ofRows == row && !number.isEmpty()) {
        claim.put(line, part, index, number);
      }
    }
  }

  static ReadException malformed(Line line, String message, Exception cause) {
    ReadException error = line.error("", message);
    error.initCause(cause);
    return error;
  }

  private void readRecord(Line line, List<String> header, CSVRecord record) throws ReadException {
    if (record.size() != header.size()) {
      throw line.error("", "expected " + header.size() + " cells, not " + record.size());
    }
    Map<String, String> fields = new HashMap<>();
    for (int cell = 0; cell < header.size(); cell++) {
      fields.put(header.get(cell), record.get(cell));
    }
    String kind = record.get(0);
    String name = SpreadsheetGuard.unguardAlways(record.get(1));
    switch (kind) {
      case "summary" -> summary(line, name, fields.getOrDefault("value", ""));
      case "column", "row" -> entry(line, kind.equals("row"), name, fields);
      default -> throw line.error(kind, "expected summary, column or row, not " + Line.quote(kind));
    }
  }

  private void readObject(JsonParser parser, List<Line> lines) throws IOException {
    parser.nextToken();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      JsonToken value = parser.nextToken();
      if (!key.equals("columns") && !key.equals("rows")) {
        summary(here(parser, lines), key, parser.getText());
        parser.skipChildren();
        continue;
      }
      while (value == JsonToken.START_ARRAY && parser.nextToken() == JsonToken.START_OBJECT) {
        readEntry(parser, here(parser, lines), key.equals("rows"));
      }
      if (parser.currentToken() != JsonToken.END_ARRAY) {
        throw here(parser, lines).error("", "expected an array of objects in '" + key + "'");
      }
    }
    if (parser.nextToken() != null) {
      throw here(parser, lines).error("", "expected the end of the file");
    }
  }

  private void readEntry(JsonParser parser, Line line, boolean row) throws IOException {
    Map<String, String> fields = new HashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      fields.put(key, parser.getText());
      parser.skipChildren();
    }
    String name = fields.get("name");
    if (name == null) {
      throw line.error("", "this entry has no name");
    }
    entry(line, row, name, fields);
  }

  private static Line here(JsonParser parser, List<Line> lines) {
    return Line.at(lines, parser.currentTokenLocation().getLineNr());
  }
}
