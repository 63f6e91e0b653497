package org.pivotlp.formats.write.solution;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.pivotlp.model.Model;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * A solution as {@code name value} lines. All else is in comments, so a program that knows only
 * such lines finds an optimum or nothing.
 */
final class SolSolution {
  private SolSolution() {}

  static void write(SolutionFields contents, Writer text) throws IOException {
    for (Map.Entry<String, Object> field : contents.summary().entrySet()) {
      text.write("# " + field.getKey() + " " + word(field.getValue()) + "\n");
    }
    Model model = contents.model();
    Solution solution = contents.solution();
    if (solution.status() == Status.OPTIMAL && solution.hasValues()) {
      for (int column = 0; column < model.columnCount(); column++) {
        text.write(word(model.columnName(column)) + " " + word(solution.value(column)) + "\n");
      }
    }
    for (int column = 0, count = contents.listedColumns(); column < count; column++) {
      Map<String, Object> fields = contents.column(column);
      if (solution.status() == Status.OPTIMAL) {
        // Stated twice, an edited value would contradict itself.
        fields.remove("value");
      }
      writeEntry(text, "column", model.columnName(column), fields);
    }
    for (int row = 0, count = contents.listedRows(); row < count; row++) {
      writeEntry(text, "row", model.rowName(row), contents.row(row));
    }
  }

  private static void writeEntry(Writer text, String kind, String name, Map<String, Object> fields)
      throws IOException {
    text.write("# " + kind + " " + word(name));
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      text.write(" " + field.getKey() + " " + word(field.getValue()));
    }
    text.write('\n');
  }

  private static String word(Object value) {
    if (!(value instanceof String name)) {
      return SolutionFields.number(value);
    }
    boolean plain =
        !name.isEmpty()
            && !name.startsWith("#")
            && !name.startsWith("\"")
            && name.chars().noneMatch(c -> Character.isSpaceChar(c) || Character.isISOControl(c));
    return plain
        ? name
        : "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + "\"";
  }
}
