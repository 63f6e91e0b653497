package org.pivotlp.cli.internal.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.pivotlp.analysis.Ranging;
import org.pivotlp.formats.display.JsonLines;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;

/** The ranges of {@code solve --ranging}, as two tables or as JSON. */
final class RangingReport {
  private static final List<String> COLUMN_HEADINGS =
      List.of("Column", "Value", "Reduced cost", "Cost", "From", "To");
  private static final List<String> COLUMN_KEYS =
      List.of("value", "reducedCost", "cost", "from", "to");
  private static final List<String> ROW_HEADINGS =
      List.of("Row", "Activity", "Dual", "Right side", "From", "To");
  private static final List<String> ROW_KEYS =
      List.of("activity", "dual", "rightSide", "from", "to");

  private record Entry(String name, List<Double> numbers) {}

  private RangingReport() {}

  static String text(Solution solution, Ranging ranging) {
    return table(COLUMN_HEADINGS, columns(solution, ranging))
        + "\n\n"
        + table(ROW_HEADINGS, rows(solution, ranging));
  }

  static void write(JsonGenerator json, Solution solution, Ranging ranging) throws IOException {
    json.writeObjectFieldStart("ranging");
    writeArray(json, "columns", COLUMN_KEYS, columns(solution, ranging));
    writeArray(json, "rows", ROW_KEYS, rows(solution, ranging));
    json.writeEndObject();
  }

  private static List<Entry> columns(Solution solution, Ranging ranging) {
    Model model = solution.model();
    List<Entry> entries = new ArrayList<>();
    for (int column = 0; column < model.columnCount(); column++) {
      entries.add(
          new Entry(
              model.columnName(column),
              List.of(
                  solution.value(column),
                  solution.reducedCost(column),
                  model.cost(column),
                  ranging.costLower(column),
                  ranging.costUpper(column))));
    }
    return entries;
  }

  private static List<Entry> rows(Solution solution, Ranging ranging) {
    Model model = solution.model();
    List<Entry> entries = new ArrayList<>();
    for (int row = 0; row < model.rowCount(); row++) {
      entries.add(
          new Entry(
              model.rowName(row),
              List.of(
                  solution.activity(row),
                  solution.dual(row),
                  ranging.rightSide(row),
                  ranging.rightSideLower(row),
                  ranging.rightSideUpper(row))));
    }
    return entries;
  }

  private static void writeArray(
      JsonGenerator json, String name, List<String> keys, List<Entry> entries) throws IOException {
    json.writeArrayFieldStart(name);
    for (Entry entry : entries) {
      json.writeStartObject();
      json.writeStringField("name", entry.name());
      for (int index = 0; index < keys.size(); index++) {
        // Adding zero turns -0.0 into 0.0.
        JsonLines.writeNumberOrNull(json, keys.get(index), entry.numbers().get(index) + 0.0);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static String table(List<String> headings, List<Entry> entries) {
    List<List<String>> lines = new ArrayList<>(List.of(headings));
    for (Entry entry : entries) {
      List<String> cells = new ArrayList<>(List.of(Text.printable(entry.name())));
      entry.numbers().forEach(number -> cells.add(Text.number(number)));
      lines.add(cells);
    }
    int[] widths = new int[headings.size()];
    for (List<String> cells : lines) {
      for (int index = 0; index < widths.length; index++) {
        widths[index] = Math.max(widths[index], cells.get(index).length());
      }
    }
    StringJoiner text = new StringJoiner("\n");
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder(Text.padRight(cells.get(0), widths[0]));
      for (int index = 1; index < widths.length; index++) {
        String cell = cells.get(index);
        line.append(" ".repeat(2 + widths[index] - cell.length())).append(cell);
      }
      text.add(line);
    }
    return text.toString();
  }
}
