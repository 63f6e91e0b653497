package org.pivotlp.classroom.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.formats.display.JsonLines;

/** The steps of {@code explain} as one JSON object per problem; the manual has the keys. */
public final class StepJson implements StepPrinter {
  private final TextSink output;

  /** The steps so far, written at once so that their points need not be kept. */
  private final List<String> pivots = new ArrayList<>();

  private final List<String> iterates = new ArrayList<>();
  private final List<String> vertices = new ArrayList<>();
  private final List<String> tableaus = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private List<String> model = List.of();
  private Step.@Nullable Dual dual;
  private List<String> standardForm = List.of();
  private final JsonFactory factory = new JsonFactory();
  private String file = "";
  private String problem = "";
  private String method = "";

  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  public StepJson(TextSink output) {
    this.output = output;
  }

  @Override
  public void begin(String file, String problem, String method) {
    this.file = file;
    this.problem = problem;
    this.method = method;
    pivots.clear();
    iterates.clear();
    vertices.clear();
    tableaus.clear();
    notes.clear();
    dual = null;
  }

  @Override
  public void print(Step step) throws IOException {
    if (step instanceof Step.Stated stated) {
      model = stated.lines();
      notes.addAll(stated.remarks());
    } else if (step instanceof Step.Dual shown) {
      dual = shown;
    } else if (step instanceof Step.Standardized form) {
      standardForm = form.lines();
    } else if (step instanceof Step.Note note) {
      notes.add(note.text());
    } else if (step instanceof Step.Tableau tableau) {
      tableaus.add(object(json -> tableau(json, tableau)));
    } else if (step instanceof Step.Pivot pivot) {
      pivots.add(object(json -> pivot(json, pivot)));
    } else if (step instanceof Step.Iterate iterate) {
      iterates.add(object(json -> iterate(json, iterate)));
    } else if (step instanceof Step.Vertex vertex) {
      vertices.add(object(json -> vertex(json, vertex)));
    } else if (step instanceof Step.Result result) {
      output.print(object(json -> result(json, result)));
    }
  }

  /** Returns the object for a problem that is too large for its method. */
  public static String refused(String file, String problem, String reason) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonLines.begin(text, file)) {
      json.writeStringField("problem", problem);
      json.writeStringField("status", "TOO_LARGE");
      json.writeNullField("objective");
      json.writeStringField("message", reason);
      json.writeEndObject();
    }
    return text.toString();
  }

  private void result(JsonGenerator json, Step.Result result) throws IOException {
    json.writeStringField("file", file);
    json.writeStringField("problem", problem);
    json.writeStringField("method", method);
    json.writeStringField("status", result.status().name());
    Quantity objective = result.objective();
    number(json, "objective", objective);
    json.writeStringField("exactObjective", objective == null ? null : objective.fraction());
    json.writeStringField("message", String.join(" ", result.remarks()));
    basis(json, result.basis());
    array(json, "pivots", pivots);
    array(json, "iterates", iterates);
    array(json, "vertices", vertices);
    named(json, "values", result.values());
    named(json, "reducedCosts", result.reducedCosts());
    named(json, "shadowPrices", result.shadowPrices());
    named(json, "ray", result.ray());
    texts(json, "model", model);
    dual(json, dual);
    texts(json, "standardForm", standardForm);
    array(json, "tableaus", tableaus);
    texts(json, "notes", notes);
  }

  private static void dual(JsonGenerator json, Step.@Nullable Dual dual) throws IOException {
    if (dual == null) {
      json.writeNullField("dual");
      return;
    }
    json.writeObjectFieldStart("dual");
    texts(json, "model", dual.stated().lines());
    json.writeArrayFieldStart("counterparts");
    for (Step.Counterpart pair : dual.counterparts()) {
      json.writeStartObject();
      json.writeStringField("model", pair.inModel());
      json.writeStringField("dual", pair.inDual());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void tableau(JsonGenerator json, Step.Tableau tableau) throws IOException {
    texts(json, "columns", tableau.columns().stream().map(Step.Variable::name).toList());
    basis(json, tableau.basis());
    json.writeArrayFieldStart("rows");
    for (List<Quantity> row : tableau.cells()) {
      json.writeArray(row.stream().map(Quantity::toString).toArray(String[]::new), 0, row.size());
    }
    json.writeEndArray();
    operations(json, "pricingOut", tableau.pricingOut());
  }

  private static void operations(JsonGenerator json, String key, List<Step.RowOperation> operations)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Step.RowOperation operation : operations) {
      json.writeStartObject();
      json.writeNumberField("row", operation.row());
      json.writeStringField("factor", operation.factor().toString());
      json.writeNumberField("source", operation.source());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void pivot(JsonGenerator json, Step.Pivot pivot) throws IOException {
    json.writeNumberField("phase", pivot.phase());
    json.writeNumberField("entering", pivot.entering().number());
    json.writeNumberField("leaving", pivot.leaving().number());
    number(json, "reducedCost", pivot.reducedCost());
    number(json, "theta", pivot.theta());
    number(json, "objective", pivot.objective());
    json.writeBooleanField("dual", pivot.ratioTest().dual());
    json.writeArrayFieldStart("ratios");
    for (Step.Ratio ratio : pivot.ratioTest().ratios()) {
      json.writeStartObject();
      json.writeNumberField("variable", ratio.variable().number());
      number(json, "numerator", ratio.numerator());
      number(json, "denominator", ratio.denominator());
      number(json, "ratio", ratio.value());
      json.writeEndObject();
    }
    json.writeEndArray();
    operations(json, "rowOperations", pivot.rowOperations());
  }

  private static void iterate(JsonGenerator json, Step.Iterate iterate) throws IOException {
    json.writeNumberField("phase", iterate.phase());
    number(json, "objective", iterate.objective());
    json.writeArrayFieldStart("point");
    for (double coordinate : iterate.point().coordinates()) {
      json.writeNumber(coordinate);
    }
    json.writeEndArray();
  }

  private static void vertex(JsonGenerator json, Step.Vertex vertex) throws IOException {
    Step.Point point = vertex.point();
    basis(json, vertex.basis());
    json.writeStringField(
        "kind", point == null ? "singular" : point.feasible() ? "feasible" : "infeasible");
    number(json, "objective", vertex.objective());
  }

  private static void basis(JsonGenerator json, List<Step.Variable> basis) throws IOException {
    json.writeArrayFieldStart("basis");
    for (Step.Variable variable : basis) {
      json.writeNumber(variable.number());
    }
    json.writeEndArray();
  }

  private static void named(JsonGenerator json, String key, List<Step.Named> entries)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Step.Named entry : entries) {
      number(json, entry.name(), entry.value());
    }
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String key, @Nullable Quantity number)
      throws IOException {
    JsonLines.writeNumberOrNull(json, key, number == null ? Double.NaN : number.value());
    if (number != null && number.penalty() != null) {
      number(json, key + "M", number.penalty());
    }
  }

  private static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void array(JsonGenerator json, String key, List<String> objects)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (String object : objects) {
      json.writeRawValue(object);
    }
    json.writeEndArray();
  }

  private String object(Fields fields) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    }
    return text.toString();
  }
}
