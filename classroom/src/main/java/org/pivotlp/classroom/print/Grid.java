package org.pivotlp.classroom.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pivotlp.classroom.step.Quantity;
import org.pivotlp.classroom.step.Step;
import org.pivotlp.formats.display.Text;

/**
 * A table of vectors or a tableau as text, for a printer to lay out.
 *
 * @param rows each a label and then a cell per column
 * @param markedRow the index in {@code rows} of the pivot, or -1
 * @param markedCell the index of the pivot in that row
 */
record Grid(
    String title, List<String> columns, List<List<String>> rows, int markedRow, int markedCell) {
  private static final String RATIO = "ratio";

  static Grid of(Step.Table table) {
    return new Grid(table.title(), table.columns(), labelled(table.rows(), table.cells()), -1, -1);
  }

  /** The primal ratios stand to the right of their rows, and the dual ones under their columns. */
  static Grid of(Step.Tableau tableau) {
    List<String> labels = new ArrayList<>();
    int width = Working.rowName(tableau.cells().size()).length();
    for (int row = 0; row < tableau.cells().size(); row++) {
      String name =
          row < tableau.basis().size() ? tableau.basis().get(row).name() : tableau.objective();
      labels.add(Text.padRight(Working.rowName(row + 1), width) + "  " + name);
    }
    List<String> columns = new ArrayList<>();
    tableau.columns().forEach(column -> columns.add(column.name()));
    columns.add("b");
    List<List<String>> rows = labelled(labels, tableau.cells());
    Step.RatioTest test = tableau.ratioTest();
    if (!test.ratios().isEmpty() && test.dual()) {
      List<String> last = new ArrayList<>(List.of(RATIO));
      tableau.columns().forEach(column -> last.add(ratioOf(column, test)));
      last.add("");
      rows.add(last);
    } else if (!test.ratios().isEmpty()) {
      columns.add(RATIO);
      for (int row = 0; row < rows.size(); row++) {
        rows.get(row)
            .add(row < tableau.basis().size() ? ratioOf(tableau.basis().get(row), test) : "");
      }
    }
    return new Grid("Tableau", columns, rows, tableau.pivotRow(), tableau.pivotColumn() + 1);
  }

  boolean isMarked(int row, int cell) {
    return row == markedRow && cell == markedCell;
  }

  private static String ratioOf(Step.Variable variable, Step.RatioTest test) {
    return test.ratios().stream()
        .filter(ratio -> ratio.variable().equals(variable))
        .map(ratio -> Working.ratio(ratio, UnaryOperator.identity()))
        .findFirst()
        .orElse("-");
  }

  private static List<List<String>> labelled(List<String> labels, List<List<Quantity>> cells) {
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < labels.size(); row++) {
      Stream<String> numbers = cells.get(row).stream().map(Quantity::toString);
      rows.add(new ArrayList<>(Stream.concat(Stream.of(labels.get(row)), numbers).toList()));
    }
    return rows;
  }
}
