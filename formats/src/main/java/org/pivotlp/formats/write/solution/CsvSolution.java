package org.pivotlp.formats.write.solution;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.pivotlp.formats.csv.SpreadsheetGuard;

/** A solution as one table, whose first cell says what a record describes. */
final class CsvSolution {
  private static final List<String> KEYS =
      List.of("value", "reduced_cost", "activity", "dual", "basis", "ray", "farkas");

  private CsvSolution() {}

  static void write(SolutionFields contents, Writer text) throws IOException {
    List<String> header = new ArrayList<>(List.of("kind", "name"));
    header.addAll(KEYS);
    CSVFormat.RFC4180.printRecord(text, header.toArray());
    for (Map.Entry<String, Object> field : contents.summary().entrySet()) {
      print(text, "summary", field.getKey(), Map.of("value", field.getValue()));
    }
    for (int column = 0, count = contents.listedColumns(); column < count; column++) {
      print(text, "column", contents.model().columnName(column), contents.column(column));
    }
    for (int row = 0, count = contents.listedRows(); row < count; row++) {
      print(text, "row", contents.model().rowName(row), contents.row(row));
    }
  }

  private static void print(Writer text, String kind, String name, Map<String, Object> fields)
      throws IOException {
    List<String> cells = new ArrayList<>(List.of(kind, SpreadsheetGuard.guard(name)));
    for (String key : KEYS) {
      Object value = fields.getOrDefault(key, "");
      cells.add(
          value instanceof String words
              ? SpreadsheetGuard.guard(words)
              : SolutionFields.number(value));
    }
    CSVFormat.RFC4180.printRecord(text, cells.toArray());
  }
}
