package org.pivotlp.classroom.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;

/** The steps of {@code explain} as text. */
public final class StepText implements StepPrinter {
  /** Holds a number of ten digits with its sign and point; a longer cell pushes the rest along. */
  private static final int CELL = 14;

  /** Holds the headings "Pivot" and "Basis", and the number of any step but the 100,000th. */
  private static final int NUMBER_CELL = 5;

  /** More coordinates than this do not fit on the line of a step. */
  private static final int MOST_COORDINATES = 6;

  private final TextSink output;
  private final int verbosity;
  private String heading = "";
  private boolean first = true;

  public StepText(TextSink output, int verbosity) {
    this.output = output;
    this.verbosity = verbosity;
  }

  @Override
  public void begin(String file, String problem, String method, Model model) throws IOException {
    String title = file + (problem.isEmpty() ? "" : ", problem " + problem) + ": " + method;
    lines(first ? List.of(title) : List.of("", title));
    first = false;
  }

  @Override
  public void print(Step step) throws IOException {
    if (step instanceof Step.Result result) {
      result(result);
    } else if (verbosity == 0) {
      return;
    } else if (step instanceof Step.Standardized form) {
      section("Standard form", form.changes());
      if (!form.lines().isEmpty()) {
        lines(List.of(""));
        lines(form.lines().stream().map(line -> "  " + line).toList());
      }
    } else if (step instanceof Step.Phase phase) {
      String start = phase.basis().isEmpty() ? at(phase.point()) : "basis " + list(phase.basis());
      section(
          "Phase " + phase.number() + ": " + phase.goal(),
          List.of(("Start: " + letter(phase.number()) + " = " + phase.objective() + "  " + start)));
    } else if (step instanceof Step.Pivot pivot) {
      row(
          List.of(
              "Pivot",
              "enters q",
              "reduced cost",
              "leaves B(p)",
              "p",
              "theta",
              letter(pivot.phase())),
          List.of(
              pivot.number(),
              name(pivot.entering()),
              pivot.reducedCost(),
              name(pivot.leaving()),
              pivot.position(),
              pivot.theta(),
              pivot.objective()));
    } else if (step instanceof Step.Iterate iterate) {
      row(
          List.of("Step", letter(iterate.phase()), ""),
          List.of(iterate.number(), iterate.objective(), at(iterate.point())));
    } else if (step instanceof Step.Vertex vertex) {
      Step.Point point = vertex.point();
      row(
          List.of("Basis", "kind", "z", "columns"),
          List.of(
              vertex.number(),
              point == null ? "singular" : point.feasible() ? "feasible" : "infeasible",
              Objects.toString(vertex.objective(), "-"),
              list(vertex.basis()) + (point == null ? "" : "  " + at(point))));
    } else if (step instanceof Step.Table table) {
      table(table);
    } else if (step instanceof Step.Note note) {
      lines(List.of("  " + note.text()));
    }
  }

  private void result(Step.Result result) throws IOException {
    Quantity objective = result.objective();
    String value = objective == null ? "" : ", z = " + objective;
    if (objective != null && value.contains("/")) {
      value += " = " + Quantity.of(objective.value());
    }
    section("Result: " + result.status() + value, result.remarks());
    List<List<String>> basis = new ArrayList<>();
    for (int position = 0; position < result.basis().size(); position++) {
      basis.add(
          List.of(
              name(result.basis().get(position)), result.basicValues().get(position).toString()));
    }
    grid(List.of("Basis", "xB"), basis);
    boolean unbounded = !result.ray().isEmpty();
    List<Step.Named> last = unbounded ? result.ray() : result.reducedCosts();
    List<List<String>> variables = new ArrayList<>();
    for (int column = 0; column < last.size(); column++) {
      Step.Named each = result.values().get(column);
      variables.add(
          List.of(each.name(), each.value().toString(), last.get(column).value().toString()));
    }
    grid(List.of("Variable", "value", unbounded ? "ray" : "reduced cost"), variables);
    grid(
        List.of("Row", "shadow price"),
        result.shadowPrices().stream()
            .map(row -> List.of(row.name(), row.value().toString()))
            .toList());
  }

  private void table(Step.Table table) throws IOException {
    List<String> head = new ArrayList<>(List.of(table.title()));
    head.addAll(table.columns());
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < table.rows().size(); row++) {
      List<String> cells = new ArrayList<>(List.of(table.rows().get(row)));
      for (int column = 0; column < table.columns().size(); column++) {
        String cell = table.cells().get(row).get(column).toString();
        cells.add(
            row == table.markedRow() && column == table.markedColumn() ? "[" + cell + "]" : cell);
      }
      rows.add(cells);
    }
    grid(head, rows);
  }

  /** Prints a table whose first column is flush left and the others flush right. */
  private void grid(List<String> head, List<List<String>> body) throws IOException {
    if (body.isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>(List.of(head));
    rows.addAll(body);
    int[] widths = new int[head.size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    List<String> lines = new ArrayList<>(List.of(""));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder("  ").append(Text.padRight(row.get(0), widths[0]));
      for (int column = 1; column < widths.length; column++) {
        line.append(" ".repeat(2 + widths[column] - row.get(column).length()))
            .append(row.get(column));
      }
      lines.add(line.toString());
    }
    lines(lines);
    heading = "";
  }

  /** Prints a row as soon as it is known, under its heading unless that still stands above. */
  private void row(List<String> head, List<?> cells) throws IOException {
    if (!heading.equals(spaced(head))) {
      heading = spaced(head);
      lines(List.of("", heading));
    }
    lines(List.of(spaced(cells)));
  }

  private static String spaced(List<?> cells) {
    StringBuilder line = new StringBuilder();
    for (int index = 0; index < cells.size(); index++) {
      line.append("  ")
          .append(Text.padRight(cells.get(index).toString(), index == 0 ? NUMBER_CELL : CELL));
    }
    return line.toString();
  }

  private void section(String title, List<String> body) throws IOException {
    lines(List.of("", title));
    lines(body.stream().map(line -> "  " + line).toList());
    heading = "";
  }

  private void lines(List<String> lines) throws IOException {
    if (!lines.isEmpty()) {
      output.print(
          String.join(
              "\n", lines.stream().map(line -> Text.printable(line).stripTrailing()).toList()));
    }
  }

  private static String letter(int phase) {
    return phase == 1 ? "w" : "z";
  }

  private static String name(Step.Variable variable) {
    return variable.number() + " (" + variable.name() + ")";
  }

  private static String list(List<Step.Variable> variables) {
    return String.join(" ", variables.stream().map(each -> String.valueOf(each.number())).toList());
  }

  private static String at(Step.Point point) {
    List<String> shown =
        point.coordinates().stream()
            .limit(MOST_COORDINATES)
            .map(value -> Quantity.of(value).toString())
            .toList();
    return "at ("
        + String.join(", ", shown)
        + (point.coordinates().size() > shown.size() ? ", ...)" : ")");
  }
}
