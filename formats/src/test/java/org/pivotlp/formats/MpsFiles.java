package org.pivotlp.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/** A random MPS file whose names look like headers, numbers and comments, and its model. */
final class MpsFiles {
  private static final String WORDS =
      "name|NAME|rows|COLUMNS|rhs|RHS|RANGES|bounds|ENDATA|sos|SETS|objsense|OBJNAME|QUADOBJ"
          + "|csection|lazycons|max|MARKER|N|UP|FR|7|1e5|x|a*b|a$";
  private static final String SPACED = "|MY ROW|COST $|A * B|A *B|A $B|RHS A|ROW 1";
  private static final String[] COMMENTS = {
    "", "", " *hours", " * RHS 4", "   $ in tons", " * 'MARKER' 'INTORG'", " ** a b c d e f g h"
  };
  private static final String[] EMPTY_SECTIONS = {"SOS", "QUADOBJ", "INDICATORS", "SETS"};

  /** How the lines are laid out. */
  enum Style {
    FREE,
    UNINDENTED,
    ALL_INDENTED,
    FIXED
  }

  private final Random random;
  private final Style style;
  private final StringBuilder text = new StringBuilder();
  private final ModelBuilder model = Model.builder().name("MY BIG PLAN");

  MpsFiles(Random random, Style style) {
    this.random = random;
    this.style = style;
    List<String> rows = names();
    List<String> columns = names();
    text.append("NAME          MY BIG PLAN\n");
    header("ROWS");
    record("N", rows.get(0));
    model.objectiveName(rows.get(0));
    for (int row = 1; row < rows.size(); row++) {
      record("G", rows.get(row));
      model.addRow(rows.get(row), row, 2 * row + 1);
    }
    header("COLUMNS");
    columns.forEach(column -> addColumn(column, rows));
    addRowValues("RHS", rows, 0);
    addRowValues("RANGES", rows, 1);
    addBounds(columns);
    if (random.nextBoolean()) {
      header(EMPTY_SECTIONS[random.nextInt(EMPTY_SECTIONS.length)]);
    }
    header("ENDATA");
  }

  String text() {
    return text.toString();
  }

  Model model() {
    return model.build();
  }

  private List<String> names() {
    String words = style == Style.FIXED ? WORDS + SPACED : WORDS;
    List<String> names = new ArrayList<>(List.of(words.split("\\|")));
    Collections.shuffle(names, random);
    return names.subList(0, 3);
  }

  private void addColumn(String name, List<String> rows) {
    int column = model.addColumn(name, 5, 0, Double.POSITIVE_INFINITY);
    model.addCoefficient(0, column, 6).addCoefficient(1, column, 8);
    record("", name, rows.get(0), "5");
    record("", name, rows.get(1), "6", rows.get(2), "8");
  }

  private void addRowValues(String section, List<String> rows, int extra) {
    header(section);
    String set = names().get(0);
    for (int row = 1; row < rows.size(); row++) {
      record("", set, rows.get(row), "" + (row + extra));
    }
  }

  private void addBounds(List<String> columns) {
    header("BOUNDS");
    String set = names().get(0);
    record("UP", set, columns.get(0), "9");
    model.setColumnBounds(0, 0, 9);
    record("FR", set, columns.get(1));
    model.setColumnBounds(1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    record("SC", set, columns.get(2), "0");
    model.setKind(2, ColumnKind.SEMI_CONTINUOUS);
  }

  private void header(String word) {
    endLine(style == Style.ALL_INDENTED ? "  " + word : word);
  }

  private void record(String type, String... fields) {
    if (style == Style.FIXED) {
      Object[] cells = {type, "", "", "", "", ""};
      System.arraycopy(fields, 0, cells, 1, fields.length);
      endLine(String.format(Locale.ROOT, " %-2s %-8s  %-8s  %12s   %-8s  %12s", cells));
    } else {
      String line = (type + " " + String.join(" ", fields)).strip();
      endLine(style == Style.UNINDENTED ? line : "   " + line);
    }
  }

  private void endLine(String line) {
    text.append(line).append(COMMENTS[random.nextInt(COMMENTS.length)]).append('\n');
    if (random.nextInt(10) == 0) {
      text.append("   * a remark on a line of its own\n");
    }
  }
}
