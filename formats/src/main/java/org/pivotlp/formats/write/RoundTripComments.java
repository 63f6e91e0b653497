package org.pivotlp.formats.write;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;

/**
 * The comments after the end of a written file, which hold what the format cannot: original names,
 * pairs of rows that are one, and huge finite bounds. Each is {@code KIND WRITTEN-NAME VALUE}, and
 * counts only while the file still holds what was written, so that edits are never undone.
 */
public final class RoundTripComments {
  static final String PREFIX = " pivotlp: ";

  /** Below the magnitude that means "none", and short enough for fixed MPS. */
  private static final double LARGEST_BOUND = 9.99999e19;

  private static final Pattern ESCAPE = Pattern.compile("%([0-9A-F]{4})");
  private static final int HEXADECIMAL = 16;

  private final Model model;
  private final Map<String, String> values;

  private RoundTripComments(Model model, Map<String, String> values) {
    this.model = model;
    this.values = values;
  }

  /** Returns the model that was written, given the one that the file's statements describe. */
  public static Model restore(Model model, SourceText source) {
    byte[] text = source.bytes();
    Map<String, String> values = new HashMap<>();
    int start = text.length;
    while (start > 0) {
      int end = --start;
      while (start > 0 && text[start - 1] != '\n') {
        start--;
      }
      String line = source.text(start, end).strip();
      if (line.startsWith("*" + PREFIX) || line.startsWith("\\" + PREFIX)) {
        String[] words = line.substring(1 + PREFIX.length()).split(" ", 3);
        if (words.length > 1) {
          values.put(words[0] + " " + words[1], words.length > 2 ? words[2] : "");
        }
      } else if (!line.isEmpty()) {
        break;
      }
    }
    try {
      return values.isEmpty() ? model : new RoundTripComments(model, values).rebuild();
    } catch (IllegalArgumentException e) {
      source.warn(start, "the pivotlp comments below are ignored: " + e.getMessage());
      return model;
    }
  }

  /** Returns the looser bound written for a huge one; the direction is 1 for an upper bound. */
  static double standIn(double bound, int direction) {
    return Math.copySign(bound * direction > 0 ? Double.POSITIVE_INFINITY : LARGEST_BOUND, bound);
  }

  static String escape(String name) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < name.length(); index++) {
      char next = name.charAt(index);
      if (next > ' ' && next <= '~' && next != '%') {
        text.append(next);
      } else {
        text.append('%').append(HexFormat.of().withUpperCase().toHexDigits(next));
      }
    }
    return text.toString();
  }

  private Model rebuild() {
    ModelBuilder result =
        Model.builder()
            .name(name("model", model.name()))
            .objectiveName(name("objective", model.objectiveName()))
            .sense(model.sense())
            .objectiveConstant(model.objectiveConstant());
    int[] restoredRow = addRows(result);
    for (int column = 0; column < model.columnCount(); column++) {
      String written = model.columnName(column);
      result.addColumn(
          name("column", written),
          model.cost(column),
          bound("column-lower " + written, model.declaredLower(column), -1),
          bound("column-upper " + written, model.declaredUpper(column), 1));
      result.setKind(column, model.kind(column));
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        int row = restoredRow[model.entryRow(entry)];
        if (row >= 0) {
          result.addCoefficient(row, column, model.entryValue(entry));
        }
      }
    }
    return result.build();
  }

  /** Returns each row's new index, or -1 for the second half of a range. */
  private int[] addRows(ModelBuilder result) {
    RowTerms terms = new RowTerms(model);
    int[] restoredRow = new int[model.rowCount()];
    Arrays.fill(restoredRow, -1);
    int row = 0;
    while (row < model.rowCount()) {
      String written = model.rowName(row);
      int last = opensRange(row) && terms.areEqual(row, row + 1) ? row + 1 : row;
      restoredRow[row] =
          result.addRow(
              name("row", written),
              bound("row-lower " + written, model.rowLower(row), -1),
              bound("row-upper " + written, model.rowUpper(last), 1));
      row = last + 1;
    }
    return restoredRow;
  }

  private boolean opensRange(int row) {
    return row + 1 < model.rowCount()
        && model.rowName(row + 1).equals(values.get("range " + model.rowName(row)))
        && Double.isInfinite(model.rowUpper(row))
        && Double.isInfinite(model.rowLower(row + 1));
  }

  private String name(String kind, String written) {
    String escaped = values.get(kind + " " + written);
    return escaped == null ? written : ESCAPE.matcher(escaped).replaceAll(m -> decode(m.group(1)));
  }

  private static String decode(String code) {
    return Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code, HEXADECIMAL)));
  }

  private double bound(String key, double read, int direction) {
    String text = values.get(key);
    if (text == null) {
      return read;
    }
    double value = Double.parseDouble(text);
    boolean huge = Math.abs(value) >= Numbers.INFINITE_BOUND;
    return huge && standIn(value, direction) == read ? value : read;
  }
}
