package org.pivotlp.classroom.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.formats.display.Text;

/** The steps of {@code explain} as text. */
public final class StepText implements StepPrinter {
  /** Rows wait for one another up to this many, so that a long run still shows its progress. */
  private static final int MOST_WAITING = 50;

  /** Holds any floating-point number, so that a slow iterate need not wait for wider ones. */
  private static final int NUMBER_WIDTH = "-1.234567891E-100".length();

  /** A ratio test is wrapped at about the width of the table of pivots. */
  private static final int LINE_WIDTH = 100;

  /** More coordinates than this do not fit on the line of a step. */
  private static final int MOST_COORDINATES = 6;

  private final TextSink output;
  private final int verbosity;
  private boolean first = true;
  private boolean ofDual;
  private boolean showsTableaus;
  private boolean afterText;
  private @Nullable StepRows rows;

  /** The ratio tests of the pivots in {@link #rows}, which follow them as a table of their own. */
  private final List<String> ratioLines = new ArrayList<>();

  public StepText(TextSink output, int verbosity) {
    this.output = output;
    this.verbosity = verbosity;
  }

  @Override
  public void begin(String file, String problem, String method) throws IOException {
    String title = file + (problem.isEmpty() ? "" : ", problem " + problem) + ": " + method;
    lines(first ? List.of(title) : List.of("", title));
    first = false;
    ofDual = false;
    showsTableaus = false;
  }

  @Override
  public void print(Step step) throws IOException {
    if (step instanceof Step.Result result) {
      endRows();
      result(result);
    } else if (step instanceof Step.Dual dual) {
      dual(dual);
    } else if (verbosity == 0) {
      return;
    } else if (step instanceof Step.Pivot pivot) {
      pivot(pivot);
    } else if (step instanceof Step.Iterate iterate) {
      row(
          List.of("Step", Text.padRight(letter(iterate.phase()), NUMBER_WIDTH), ""),
          List.of(iterate.number(), iterate.objective(), at(iterate.point())),
          1);
    } else if (step instanceof Step.Vertex vertex) {
      Step.Point point = vertex.point();
      row(
          List.of("Basis", "kind", "z", "columns"),
          List.of(
              vertex.number(),
              point == null ? "singular" : point.feasible() ? "feasible" : "infeasible",
              Objects.toString(vertex.objective(), "-"),
              list(vertex.basis()) + (point == null ? "" : "  " + at(point))),
          MOST_WAITING);
    } else {
      endRows();
      block(step);
    }
  }

  /** Prints a step that is no row of a table. */
  private void block(Step step) throws IOException {
    boolean followsText = afterText;
    afterText = step instanceof Step.Phase || step instanceof Step.Note;
    if (step instanceof Step.Stated stated) {
      model("Model", stated);
    } else if (step instanceof Step.Standardized form) {
      section(ofDual ? "Standard form of the dual" : "Standard form", form.changes());
      paragraph(form.lines());
    } else if (step instanceof Step.Phase phase) {
      String start = phase.basis().isEmpty() ? at(phase.point()) : "basis " + list(phase.basis());
      section(
          phase.title() + ": " + phase.goal(),
          List.of(("Start: " + letter(phase.number()) + " = " + phase.objective() + "  " + start)));
    } else if (step instanceof Step.Table table) {
      table(Grid.of(table));
    } else if (step instanceof Step.Tableau tableau) {
      showsTableaus = true;
      operations(Working.PRICING_OUT, tableau.pricingOut());
      table(Grid.of(tableau));
    } else if (step instanceof Step.Note note) {
      lines(followsText ? List.of("  " + note.text()) : List.of("", "  " + note.text()));
    }
  }

  private void model(String title, Step.Stated stated) throws IOException {
    section(title, stated.lines());
    lines(indented(stated.remarks()));
  }

  private void dual(Step.Dual dual) throws IOException {
    ofDual = true;
    model("Dual", dual.stated());
    if (verbosity > 0 && !dual.counterparts().isEmpty()) {
      StepRows pairs = new StepRows(List.of("In the model", "In the dual"));
      dual.counterparts().forEach(pair -> pairs.add(List.of(pair.inModel(), pair.inDual())));
      lines(pairs.take());
    }
  }

  private void pivot(Step.Pivot pivot) throws IOException {
    List<String> head =
        Working.inOrderOfChoice(
            pivot,
            List.of("Pivot"),
            List.of("enters q", "reduced cost"),
            List.of("leaves B(p)", "p"),
            List.of("theta", letter(pivot.phase())));
    List<Object> cells =
        Working.inOrderOfChoice(
            pivot,
            List.of(pivot.number()),
            List.of(name(pivot.entering()), pivot.reducedCost()),
            List.of(name(pivot.leaving()), pivot.position()),
            List.of(pivot.theta(), pivot.objective()));
    // A model that is small enough to show its ratios is quick, and its table stays in one piece.
    row(head, cells, pivot.ratioTest().ratios().isEmpty() ? MOST_WAITING : Integer.MAX_VALUE);
    if (showsTableaus) {
      endRows();
      operations(Working.ROW_OPERATIONS, pivot.rowOperations());
    } else {
      ratioTest(pivot);
    }
  }

  private void ratioTest(Step.Pivot pivot) {
    String margin = " ".repeat("Pivot".length());
    boolean opens = true;
    for (Step.Ratio ratio : pivot.ratioTest().ratios()) {
      String text = ratio.variable().name() + ": " + Working.ratio(ratio, StepText::marked);
      int last = ratioLines.size() - 1;
      if (opens) {
        ratioLines.add(
            Text.padRight(String.valueOf(pivot.number()), margin.length()) + "  " + text);
      } else if (ratioLines.get(last).length() + text.length() <= LINE_WIDTH) {
        ratioLines.set(last, ratioLines.get(last) + ",  " + text);
      } else {
        ratioLines.add(margin + "  " + text);
      }
      opens = false;
    }
  }

  private void operations(String title, List<Step.RowOperation> operations) throws IOException {
    if (!operations.isEmpty()) {
      paragraph(List.of(title));
      lines(indented(indented(Working.operations(operations, "<-"))));
    }
  }

  private void result(Step.Result result) throws IOException {
    Quantity objective = result.objective();
    String value = objective == null ? "" : ", z = " + objective;
    if (objective != null && value.contains("/")) {
      value += " = " + Quantity.of(objective.value());
    }
    section(
        (ofDual ? "Result for the dual: " : "Result: ") + result.status() + value,
        result.remarks());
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

  private void table(Grid grid) throws IOException {
    List<String> head = new ArrayList<>(List.of(grid.title()));
    head.addAll(grid.columns());
    List<List<String>> body = new ArrayList<>();
    for (int row = 0; row < grid.rows().size(); row++) {
      List<String> cells = new ArrayList<>(grid.rows().get(row));
      if (row == grid.markedRow()) {
        cells.set(grid.markedCell(), marked(cells.get(grid.markedCell())));
      }
      body.add(cells);
    }
    grid(head, body);
  }

  /** Prints a table whose first column is flush left and the others flush right. */
  private void grid(List<String> head, List<List<String>> body) throws IOException {
    if (body.isEmpty()) {
      return;
    }
    List<List<String>> all = new ArrayList<>(List.of(head));
    all.addAll(body);
    int[] widths = new int[head.size()];
    Arrays.setAll(
        widths, column -> all.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    List<String> lines = new ArrayList<>(List.of(""));
    for (List<String> row : all) {
      StringBuilder line = new StringBuilder("  ").append(Text.padRight(row.get(0), widths[0]));
      for (int column = 1; column < widths.length; column++) {
        line.append(" ".repeat(2 + widths[column] - row.get(column).length()))
            .append(row.get(column));
      }
      lines.add(line.toString());
    }
    lines(lines);
  }

  /** Adds a row to the table with this head, and prints those that wait once they are so many. */
  private void row(List<String> head, List<?> cells, int mostWaiting) throws IOException {
    StepRows table = rows;
    if (table == null || !table.isHeaded(head)) {
      endRows();
      table = new StepRows(head);
      rows = table;
    }
    afterText = false;
    table.add(cells);
    if (table.waitingCount() >= mostWaiting) {
      lines(table.take());
    }
  }

  private void endRows() throws IOException {
    if (rows != null) {
      lines(rows.take());
      rows = null;
    }
    if (!ratioLines.isEmpty()) {
      paragraph(List.of("Pivot  " + Working.RATIO_TEST));
      lines(indented(ratioLines));
      ratioLines.clear();
    }
  }

  private void section(String title, List<String> body) throws IOException {
    lines(List.of("", title));
    lines(indented(body));
  }

  /** Prints lines after an empty one, if there are any. */
  private void paragraph(List<String> body) throws IOException {
    if (!body.isEmpty()) {
      lines(List.of(""));
      lines(indented(body));
    }
  }

  private void lines(List<String> lines) throws IOException {
    if (!lines.isEmpty()) {
      output.print(
          String.join(
              "\n", lines.stream().map(line -> Text.printable(line).stripTrailing()).toList()));
    }
  }

  private static List<String> indented(List<String> lines) {
    return lines.stream().map(line -> "  " + line).toList();
  }

  private static String marked(String text) {
    return "[" + text + "]";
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
