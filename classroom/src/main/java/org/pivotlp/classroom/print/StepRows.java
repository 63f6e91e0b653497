package org.pivotlp.classroom.print;

import java.util.ArrayList;
import java.util.List;
import org.pivotlp.formats.display.Text;

/**
 * The lines of a text table that grows by a row a step. Rows wait here, so that each column can be
 * as wide as its widest cell.
 */
final class StepRows {
  /** Holds a number of ten digits with its sign and point, so that most tables line up. */
  private static final int CELL = 14;

  /** Holds the headings "Pivot" and "Basis". */
  private static final int NUMBER_CELL = 5;

  private final List<String> head;
  private final int[] widths;
  private final List<List<String>> waiting = new ArrayList<>();
  private String printedHead = "";

  StepRows(List<String> head) {
    this.head = head;
    widths = new int[head.size()];
    for (int column = 0; column < widths.length; column++) {
      widths[column] = Math.max(column == 0 ? NUMBER_CELL : CELL, head.get(column).length());
    }
  }

  boolean isHeaded(List<String> other) {
    return head.equals(other);
  }

  void add(List<?> cells) {
    List<String> row = cells.stream().map(Object::toString).toList();
    for (int column = 0; column < widths.length; column++) {
      widths[column] = Math.max(widths[column], row.get(column).length());
    }
    waiting.add(row);
  }

  int waitingCount() {
    return waiting.size();
  }

  /** Hands over the waiting rows, under the heading unless that still stands above and fits. */
  List<String> take() {
    List<String> lines = new ArrayList<>();
    if (!printedHead.equals(line(head))) {
      printedHead = line(head);
      lines.addAll(List.of("", printedHead));
    }
    waiting.forEach(row -> lines.add(line(row)));
    waiting.clear();
    return lines;
  }

  private String line(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      line.append("  ").append(Text.padRight(cells.get(column), widths[column]));
    }
    return line.toString().stripTrailing();
  }
}
