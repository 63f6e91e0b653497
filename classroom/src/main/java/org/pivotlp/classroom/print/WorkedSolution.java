package org.pivotlp.classroom.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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
      svg { max-width: 100%; height: auto; }
      pre, .wide { overflow-x: auto; }
      pre { background: #f5f5f5; padding: .6rem; }
      table { border-collapse: collapse; margin: .6rem 0; font-variant-numeric: tabular-nums; }
      caption { text-align: left; font-weight: 600; white-space: nowrap; }
      th, td { border: 1px solid #ccc; padding: .15rem .6rem; text-align: right; white-space: nowrap; }
      th { background: #f5f5f5; }
      mark { background: #ffe08a; font-weight: 700; outline: 2px solid #222; padding: 0 .25rem; }
      </style>
      </head>
      <body>
      <h1>Worked solution</h1>
      """;

  /** An iterate with more coordinates than this would make a row too long to read. */
  private static final int MOST_COORDINATES = 24;

  private final String title;
  private final Model model;
  private final StringBuilder html = new StringBuilder();
  private final List<Step> drawn = new ArrayList<>();
  private String picture = "";
  private List<String> openColumns = List.of();

  /** Starts a section under a title. */
  WorkedSolution(String title, Model model) {
    this.title = title;
    this.model = model;
  }

  /** Returns the whole page. */
  static String page(List<WorkedSolution> sections) {
    return sections.stream()
        .map(WorkedSolution::section)
        .collect(Collectors.joining("", HEAD, "</body>\n</html>\n"));
  }

  /** Renders the next step. */
  void add(Step step) {
    if (model.columnCount() == 2) {
      drawn.add(step);
    }
    if (step instanceof Step.Standardized form) {
      element("h3", "Standard form");
      html.append("<ul>\n");
      form.changes().forEach(change -> element("li", change));
      html.append("</ul>\n");
      if (!form.lines().isEmpty()) {
        element("pre", String.join("\n", form.lines()));
      }
    } else if (step instanceof Step.Phase phase) {
      element("h3", "Phase " + phase.number() + ": " + phase.goal());
      String basis = phase.basis().isEmpty() ? "" : " from the basis " + names(phase.basis());
      element(
          "p",
          "Start" + basis + " with " + symbol(phase.number()) + " = " + phase.objective() + ".");
    } else if (step instanceof Step.Pivot pivot) {
      row(
          List.of(
              "Pivot",
              "Entering q",
              "Reduced cost",
              "Position p",
              "Leaving B(p)",
              "θ",
              symbol(pivot.phase())),
          pivot.number(),
          name(pivot.entering()),
          pivot.reducedCost(),
          pivot.position(),
          name(pivot.leaving()),
          pivot.theta(),
          pivot.objective());
    } else if (step instanceof Step.Table table) {
      table(table);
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
    return "<section>\n<h2>" + Markup.escape(title) + "</h2>\n" + picture + html + "</section>\n";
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

  private void table(Step.Table table) {
    List<String> columns = new ArrayList<>(List.of(""));
    columns.addAll(table.columns());
    openTable(table.title(), columns);
    for (int row = 0; row < table.cells().size(); row++) {
      html.append("<tr><th>").append(Markup.escape(table.rows().get(row))).append("</th>");
      List<Quantity> cells = table.cells().get(row);
      for (int column = 0; column < cells.size(); column++) {
        String text = Markup.escape(cells.get(column).toString());
        boolean marked = row == table.markedRow() && column == table.markedColumn();
        html.append("<td>").append(marked ? "<mark>" + text + "</mark>" : text).append("</td>");
      }
      html.append("</tr>\n");
    }
    closeTable();
  }

  private void result(Step.Result result) {
    Quantity objective = result.objective();
    element("h3", "Result: " + result.status() + (objective == null ? "" : ", z = " + objective));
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
    if (model.columnCount() == 2) {
      picture = GraphicalMethod.draw(model, drawn, result);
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
