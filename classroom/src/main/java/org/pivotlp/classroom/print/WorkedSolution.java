package org.pivotlp.classroom.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pivotlp.classroom.plot.GraphicalMethod;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.formats.display.Markup;
import org.pivotlp.model.Model;

/** The steps of one problem, as a section of a page without scripts or outside files. */
final class WorkedSolution {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Worked solution</title>
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: #fff;
        max-width: 62rem; margin: 1.5rem auto; padding: 0 1rem; overflow-wrap: break-word; }
      h2 { border-bottom: 1px solid #bbb; margin-top: 2rem; }
      figure { display: flex; flex-wrap: wrap; gap: .4rem 1.2rem; align-items: flex-start; margin: 0; }
      figure > svg { width: 100%; max-width: 34rem; height: auto; }
      .legend { flex: 1 1 14rem; min-width: 0; list-style: none; margin: .8rem 0 0; padding: 0; }
      .legend li { display: flex; gap: .5rem; overflow-wrap: anywhere; }
      .legend svg { flex: none; }
      .wide { overflow-x: auto; }
      pre { background: #f5f5f5; padding: .6rem; white-space: pre-wrap;
        text-indent: 4ch hanging each-line; }
      table { border-collapse: collapse; margin: .6rem 0; font-variant-numeric: tabular-nums; }
      caption { text-align: left; font-weight: 600; white-space: nowrap; }
      th, td { border: 1px solid #ccc; padding: .15rem .6rem; text-align: right; white-space: nowrap; }
      th { background: #f5f5f5; }
      th[scope=row], .text th, .text td { text-align: left; }
      th[scope=row] { white-space: pre; }
      .text td { white-space: normal; vertical-align: top; }
      .text span { display: inline-block; margin-right: 1.2rem; }
      mark { background: #ffe08a; font-weight: 700; outline: 2px solid #222; padding: 0 .25rem; }
      @media (min-width: 32rem) { figure > svg { font-size: 9.5px; } }
      @media (max-width: 32rem) { h2 { font-size: 1.2rem; } th, td { padding: .15rem .3rem; } }
      </style>
      </head>
      <body>
      <h1>Worked solution</h1>
      """;

  /** An iterate with more coordinates than this would make a row too long to read. */
  private static final int MOST_COORDINATES = 24;

  private final String title;
  private final StringBuilder html = new StringBuilder();
  private final List<Step> drawn = new ArrayList<>();

  /** The pivots whose ratio tests are still to follow their table. */
  private final List<Step.Pivot> tested = new ArrayList<>();

  /** The model that is solved, if it has two variables. */
  private @Nullable Model plane;

  /** Where in {@link #html} the picture goes: after the model that it shows. */
  private int pictureOffset;

  private boolean ofDual;
  private boolean showsTableaus;
  private List<String> openColumns = List.of();

  /** Starts a section under a title. */
  WorkedSolution(String title) {
    this.title = title;
  }

  /** Returns the whole page. */
  static String page(List<WorkedSolution> sections) {
    return sections.stream()
        .map(WorkedSolution::section)
        .collect(Collectors.joining("", HEAD, "</body>\n</html>\n"));
  }

  /** Renders the next step. */
  void add(Step step) {
    if (plane != null) {
      drawn.add(step);
    }
    if (step instanceof Step.Stated stated) {
      model("Model", stated, List.of());
    } else if (step instanceof Step.Dual dual) {
      ofDual = true;
      model("Dual", dual.stated(), dual.counterparts());
    } else if (step instanceof Step.Standardized form) {
      element("h3", ofDual ? "Standard form of the dual" : "Standard form");
      html.append("<ul>\n");
      form.changes().forEach(change -> element("li", change));
      html.append("</ul>\n");
      if (!form.lines().isEmpty()) {
        element("pre", String.join("\n", form.lines()));
      }
    } else if (step instanceof Step.Phase phase) {
      element("h3", phase.title() + ": " + phase.goal());
      String basis = phase.basis().isEmpty() ? "" : " from the basis " + names(phase.basis());
      element(
          "p",
          "Start" + basis + " with " + symbol(phase.number()) + " = " + phase.objective() + ".");
    } else if (step instanceof Step.Pivot pivot) {
      pivot(pivot);
    } else if (step instanceof Step.Table table) {
      table(Grid.of(table));
    } else if (step instanceof Step.Tableau tableau) {
      showsTableaus = true;
      operations(Working.PRICING_OUT, tableau.pricingOut());
      table(Grid.of(tableau));
    } else if (step instanceof Step.Vertex vertex) {
      vertex(vertex);
    } else if (step instanceof Step.Iterate iterate) {
      List<String> columns = List.of("Iterate", symbol(iterate.phase()), "Point");
      row(columns, iterate.number(), iterate.objective(), coordinates(iterate.point()));
    } else if (step instanceof Step.Note note) {
      element("p", note.text());
    } else if (step instanceof Step.Result result) {
      result(result);
    }
  }

  private String section() {
    closeTable();
    return "<section>\n<h2>" + Markup.escape(title) + "</h2>\n" + html + "</section>\n";
  }

  private void vertex(Step.Vertex vertex) {
    Step.Point point = vertex.point();
    Quantity objective = vertex.objective();
    row(
        List.of("Number", "Basis", "Kind", "z", "Point"),
        vertex.number(),
        names(vertex.basis()),
        point == null ? "singular" : point.feasible() ? "feasible" : "infeasible",
        objective == null ? "" : objective,
        point == null ? "" : coordinates(point));
  }

  private void model(String heading, Step.Stated stated, List<Step.Counterpart> counterparts) {
    element("h3", heading);
    if (!stated.lines().isEmpty()) {
      element("pre", String.join("\n", stated.lines()));
    }
    stated.remarks().forEach(remark -> element("p", remark));
    if (!counterparts.isEmpty()) {
      textTable(
          "In the model",
          "In the dual",
          counterparts.stream()
              .map(pair -> List.of(Markup.escape(pair.inModel()), Markup.escape(pair.inDual())))
              .toList());
    }
    plane = stated.model().columnCount() == 2 ? stated.model() : null;
    pictureOffset = html.length();
  }

  private void pivot(Step.Pivot pivot) {
    List<String> columns =
        Working.inOrderOfChoice(
            pivot,
            List.of("Pivot"),
            List.of("Entering q", "Reduced cost"),
            List.of("Position p", "Leaving B(p)"),
            List.of("θ", symbol(pivot.phase())));
    List<Object> cells =
        Working.inOrderOfChoice(
            pivot,
            List.of(pivot.number()),
            List.of(name(pivot.entering()), pivot.reducedCost()),
            List.of(pivot.position(), name(pivot.leaving())),
            List.of(pivot.theta(), pivot.objective()));
    row(columns, cells.toArray());
    if (showsTableaus) {
      operations(Working.ROW_OPERATIONS, pivot.rowOperations());
    } else if (!pivot.ratioTest().ratios().isEmpty()) {
      tested.add(pivot);
    }
  }

  private void operations(String caption, List<Step.RowOperation> operations) {
    if (!operations.isEmpty()) {
      element("p", caption);
      element("pre", String.join("\n", Working.operations(operations, "←")));
    }
  }

  private void table(Grid grid) {
    List<String> columns = new ArrayList<>(List.of(""));
    columns.addAll(grid.columns());
    openTable(grid.title(), columns);
    for (int row = 0; row < grid.rows().size(); row++) {
      List<String> cells = grid.rows().get(row);
      html.append("<tr><th scope=\"row\">").append(Markup.escape(cells.get(0))).append("</th>");
      for (int cell = 1; cell < cells.size(); cell++) {
        String text = Markup.escape(cells.get(cell));
        html.append("<td>").append(grid.isMarked(row, cell) ? marked(text) : text).append("</td>");
      }
      html.append("</tr>\n");
    }
    closeTable();
  }

  private void result(Step.Result result) {
    Quantity objective = result.objective();
    element(
        "h3",
        (ofDual ? "Result for the dual: " : "Result: ")
            + result.status()
            + (objective == null ? "" : ", z = " + objective));
    result.remarks().forEach(remark -> element("p", remark));
    for (int position = 0; position < result.basis().size(); position++) {
      Object value =
          position < result.basicValues().size() ? result.basicValues().get(position) : "";
      row(
          List.of("Position", "Basis", "xB"),
          position + 1,
          name(result.basis().get(position)),
          value);
    }
    boolean hasRay = !result.ray().isEmpty();
    List<Step.Named> beside = hasRay ? result.ray() : result.reducedCosts();
    for (int column = 0; column < result.values().size(); column++) {
      Step.Named value = result.values().get(column);
      if (beside.isEmpty()) {
        row(List.of("Variable", "Value"), value.name(), value.value());
      } else {
        List<String> columns = List.of("Variable", "Value", hasRay ? "Ray" : "Reduced cost");
        row(columns, value.name(), value.value(), beside.get(column).value());
      }
    }
    for (Step.Named price : result.shadowPrices()) {
      row(List.of("Row", "Shadow price"), price.name(), price.value());
    }
    if (plane != null) {
      String heading = ofDual ? "The graphical method on the dual" : "The graphical method";
      html.insert(
          pictureOffset, "<h3>" + heading + "</h3>\n" + GraphicalMethod.draw(plane, drawn, result));
    }
  }

  /** Steps of one kind that follow each other share a table. */
  private void row(List<String> columns, Object... cells) {
    if (!columns.equals(openColumns)) {
      openTable("", columns);
    }
    html.append("<tr>");
    for (Object cell : cells) {
      html.append("<td>").append(Markup.escape(cell.toString())).append("</td>");
    }
    html.append("</tr>\n");
  }

  private void openTable(String caption, List<String> columns) {
    closeTable();
    html.append("<div class=\"wide\"><table>");
    if (!caption.isEmpty()) {
      html.append("<caption>").append(Markup.escape(caption)).append("</caption>");
    }
    html.append("<tr>");
    columns.forEach(column -> html.append("<th>").append(Markup.escape(column)).append("</th>"));
    html.append("</tr>\n");
    openColumns = columns;
  }

  private void closeTable() {
    if (!openColumns.isEmpty()) {
      html.append("</table></div>\n");
      openColumns = List.of();
    }
    if (!tested.isEmpty()) {
      textTable("Pivot", Working.RATIO_TEST, tested.stream().map(WorkedSolution::ratios).toList());
      tested.clear();
    }
  }

  /** Adds a table of two columns whose cells, which are markup already, may wrap. */
  private void textTable(String left, String right, List<List<String>> rows) {
    html.append("<div class=\"wide\"><table class=\"text\"><tr><th>" + Markup.escape(left));
    html.append("</th><th>" + Markup.escape(right) + "</th></tr>\n");
    rows.forEach(row -> html.append("<tr><td>" + String.join("</td><td>", row) + "</td></tr>\n"));
    html.append("</table></div>\n");
  }

  private static List<String> ratios(Step.Pivot pivot) {
    StringBuilder cell = new StringBuilder();
    for (Step.Ratio ratio : pivot.ratioTest().ratios()) {
      cell.append("<span>" + Markup.escape(ratio.variable().name()) + ": ");
      cell.append(Working.ratio(ratio, WorkedSolution::marked)).append("</span> ");
    }
    return List.of(Integer.toString(pivot.number()), cell.toString());
  }

  private static String marked(String markup) {
    return "<mark>" + markup + "</mark>";
  }

  private void element(String tag, String text) {
    closeTable();
    html.append("<" + tag + ">").append(Markup.escape(text)).append("</" + tag + ">\n");
  }

  private static String symbol(int phase) {
    return phase == 1 ? "w" : "z";
  }

  private static String coordinates(Step.Point point) {
    String more = point.coordinates().size() > MOST_COORDINATES ? ", …)" : ")";
    return point.coordinates().stream()
        .limit(MOST_COORDINATES)
        .map(coordinate -> Quantity.of(coordinate).toString())
        .collect(Collectors.joining(", ", "(", more));
  }

  private static String name(Step.Variable variable) {
    return variable.number() + " (" + variable.name() + ")";
  }

  private static String names(List<Step.Variable> variables) {
    return variables.stream().map(Step.Variable::name).collect(Collectors.joining(", ", "{", "}"));
  }
}
