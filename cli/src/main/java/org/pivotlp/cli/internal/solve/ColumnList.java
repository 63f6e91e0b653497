package org.pivotlp.cli.internal.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlp.formats.display.JsonLines;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;

/** A number for each column of a model, such as a point or a ray, as lines or as JSON. */
record ColumnList(Model model, IntToDoubleFunction numberOf) {
  /** The values of a larger model would push its status off the screen. */
  private static final int MOST_LISTED_COLUMNS = 40;

  /** Enough to see what the answer is like, on one screen with its status. */
  private static final int FIRST_NONZEROS = 15;

  List<String> all() {
    return lines(IntStream.range(0, model.columnCount()).toArray());
  }

  List<String> nonzeros() {
    return lines(nonzeroColumns());
  }

  /** Returns every column of a small model, and the first nonzeros of a larger one. */
  List<String> excerpt() {
    if (model.columnCount() <= MOST_LISTED_COLUMNS) {
      return all();
    }
    int[] nonzero = nonzeroColumns();
    List<String> lines = firstLines(nonzero);
    lines.add(
        "("
            + describeRest(nonzero.length - lines.size(), model.columnCount() - nonzero.length)
            + " not shown. --values prints all, and --solution FILE.csv saves them.)");
    return lines;
  }

  /** Returns the first nonzeros, whatever the model's size. */
  List<String> firstNonzeros() {
    int[] nonzero = nonzeroColumns();
    List<String> lines = firstLines(nonzero);
    if (nonzero.length > lines.size()) {
      int rest = nonzero.length - lines.size();
      lines.add("(" + Text.count(rest, "more column") + " not shown. --values prints all.)");
    }
    return lines;
  }

  /** Writes an object with every column's name as a key. */
  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (int column = 0; column < model.columnCount(); column++) {
      // Adding zero turns -0.0 into 0.0.
      JsonLines.writeNumberOrNull(
          json, model.columnName(column), numberOf.applyAsDouble(column) + 0.0);
    }
    json.writeEndObject();
  }

  private static String describeRest(int nonzeros, int zeros) {
    List<String> parts = new ArrayList<>();
    if (nonzeros > 0) {
      parts.add(Text.count(nonzeros, "more nonzero"));
    }
    if (zeros > 0) {
      parts.add(Text.count(zeros, "zero"));
    }
    return String.join(" and ", parts);
  }

  private int[] nonzeroColumns() {
    return IntStream.range(0, model.columnCount())
        .filter(column -> numberOf.applyAsDouble(column) != 0)
        .toArray();
  }

  private List<String> firstLines(int[] columns) {
    return lines(IntStream.of(columns).limit(FIRST_NONZEROS).toArray());
  }

  private List<String> lines(int[] columns) {
    int width = 0;
    for (int column : columns) {
      width = Math.max(width, model.columnName(column).length());
    }
    List<String> lines = new ArrayList<>();
    for (int column : columns) {
      String name = Text.padRight(Text.printable(model.columnName(column)), width);
      lines.add(name + "  " + Text.number(numberOf.applyAsDouble(column)));
    }
    return lines;
  }
}
