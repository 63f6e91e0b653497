package org.pivotlp.cli.internal.info;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.describe.ModelFacts;
import org.pivotlp.formats.display.JsonLines;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;

/** What {@code info} prints of one problem, for people or as JSON. */
final class InfoReport {
  /** The longest label and two spaces. */
  private static final int LABEL_WIDTH = 18;

  private final String file;
  private final Problem problem;
  private final Model model;
  private final List<Diagnostic> warnings;
  private final ModelFacts facts;

  InfoReport(String file, Problem problem, Model model, List<Diagnostic> warnings) {
    this.file = file;
    this.problem = problem;
    this.model = model;
    this.warnings = warnings;
    facts = new ModelFacts(model);
  }

  String text() {
    List<String> lines = new ArrayList<>();
    lines.add(line("Problem", problem.id().isEmpty() ? file : file + " (" + problem.id() + ")"));
    lines.add(line("Format", problem.format()));
    double constant = model.objectiveConstant();
    String offset = constant == 0 ? "" : ", constant " + Text.number(constant);
    lines.add(line("Objective", Text.word(model.sense()) + offset));
    lines.add(line("Rows", model.rowCount() + " (" + kinds(facts.rows) + ")"));
    lines.add(line("Columns", model.columnCount() + " (" + kinds(facts.columns) + ")"));
    lines.add(line("Nonzeros", Integer.toString(model.nonzeroCount())));
    lines.add(line("Kinds of bounds", kinds(facts.bounds)));
    lines.add(line("Coefficients", range(facts.coefficientRange)));
    lines.add(line("Costs", range(facts.costRange)));
    lines.add(line("Bounds", range(facts.boundRange)));
    lines.add(line("Right-hand sides", range(facts.rightHandSideRange)));
    if (facts.emptyRows() + facts.emptyColumns() > 0) {
      String columns = Text.count(facts.emptyColumns(), "column");
      lines.add(line("Empty", Text.count(facts.emptyRows(), "row") + ", " + columns));
    }
    if (facts.crossedBounds() > 0) {
      lines.add(line("Crossed bounds", facts.crossedBounds() + " (lower above upper)"));
    }
    for (Diagnostic warning : warnings) {
      String place = warning.line() > 0 ? "line " + warning.line() + ": " : "";
      lines.add(line("Warning", place + warning.message()));
    }
    return String.join("\n", lines);
  }

  String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonLines.begin(text, file)) {
      json.writeStringField("problem", problem.id());
      json.writeStringField("status", "READ");
      json.writeStringField("format", problem.format());
      json.writeStringField("sense", model.sense().name());
      json.writeNumberField("objectiveConstant", model.objectiveConstant());
      json.writeNumberField("rows", model.rowCount());
      json.writeNumberField("columns", model.columnCount());
      json.writeNumberField("nonzeros", model.nonzeroCount());
      writeCounts(json, "rowKinds", facts.rows);
      writeCounts(json, "columnKinds", facts.columns);
      writeCounts(json, "boundKinds", facts.bounds);
      writeRange(json, "coefficientRange", facts.coefficientRange);
      writeRange(json, "costRange", facts.costRange);
      writeRange(json, "boundRange", facts.boundRange);
      writeRange(json, "rightHandSideRange", facts.rightHandSideRange);
      json.writeNumberField("emptyRows", facts.emptyRows());
      json.writeNumberField("emptyColumns", facts.emptyColumns());
      json.writeNumberField("crossedBounds", facts.crossedBounds());
      json.writeArrayFieldStart("warnings");
      for (Diagnostic warning : warnings) {
        json.writeStartObject();
        json.writeNumberField("line", warning.line());
        json.writeNumberField("column", warning.column());
        json.writeStringField("message", warning.message());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  private static String line(String label, String value) {
    return Text.padRight(label, LABEL_WIDTH) + Text.printable(value);
  }

  private static String kinds(Map<String, Integer> counts) {
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Integer> kind : counts.entrySet()) {
      if (kind.getValue() > 0) {
        String words = kind.getKey().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        parts.add(kind.getValue() + " " + words.replace("semi ", "semi-"));
      }
    }
    return parts.isEmpty() ? "none" : String.join(", ", parts);
  }

  private static String range(ModelFacts.Range range) {
    return range.isEmpty()
        ? "none"
        : Text.number(range.least()) + " to " + Text.number(range.greatest());
  }

  private static void writeCounts(JsonGenerator json, String key, Map<String, Integer> counts)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, Integer> kind : counts.entrySet()) {
      json.writeNumberField(kind.getKey(), kind.getValue());
    }
    json.writeEndObject();
  }

  private static void writeRange(JsonGenerator json, String key, ModelFacts.Range range)
      throws IOException {
    json.writeFieldName(key);
    if (range.isEmpty()) {
      json.writeNull();
    } else {
      json.writeArray(new double[] {range.least(), range.greatest()}, 0, 2);
    }
  }
}
