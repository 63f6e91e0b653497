package org.pivotlp.formats.lpsolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Limits;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.model.ModelBuilder;

/** The rows so far, with their labels and the sides that they have been given. */
final class Rows {
  static final String CROSSED =
      "the lower limit lies above the upper one; lp_solve refuses such a file";

  /** The name that lp_solve gives a row without a label; more digits would overflow an int. */
  private static final Pattern NUMBERED = Pattern.compile("R[1-9][0-9]{0,8}");

  /** A row and its stretch of the {@link Coefficients}. A side is NaN until it is given. */
  static final class Row {
    private final String label;
    private final int firstEntry;
    private final int endEntry;
    private double lower = Double.NaN;
    private double upper = Double.NaN;

    private Row(String label, int firstEntry, int endEntry) {
      this.label = label;
      this.firstEntry = firstEntry;
      this.endEntry = endEntry;
    }
  }

  private final SourceText source;
  private final Warnings warnings;
  private final Coefficients coefficients;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Row> labelled = new HashMap<>();

  Rows(SourceText source, Warnings warnings, Coefficients coefficients) {
    this.source = source;
    this.warnings = warnings;
    this.coefficients = coefficients;
  }

  /** Returns whether some finite number compares so with a limit. */
  static boolean isReachable(Token comparison, double limit) {
    return Double.isFinite(limit)
        || (comparison == Token.AT_MOST && limit > 0)
        || (comparison == Token.AT_LEAST && limit < 0);
  }

  /** Adds a row without sides. Its label is empty if it has none. */
  Row add(String label, Terms terms, int offset) throws InputException {
    Limits.checkName(source, offset, offset, rows.size());
    boolean repeated = labelled.containsKey(label);
    if (repeated) {
      warnings.add(
          "label", offset, "an earlier row has this label, so this one goes by its number");
    }
    int firstEntry = coefficients.count();
    coefficients.add(terms);
    Row row = new Row(repeated ? "" : label, firstEntry, coefficients.count());
    rows.add(row);
    if (!row.label.isEmpty()) {
      labelled.put(label, row);
    }
    return row;
  }

  /** Returns the row that has this label, or that has none and this number. */
  @Nullable Row find(String label) {
    Row row = labelled.get(label);
    if (row == null && NUMBERED.matcher(label).matches()) {
      int index = Integer.parseInt(label.substring(1)) - 1;
      return index < rows.size() && rows.get(index).label.isEmpty() ? rows.get(index) : null;
    }
    return row;
  }

  /** Gives a row one of its sides, or both if the comparison is an equation. */
  void restrict(Row row, Token comparison, double limit, int offset) throws InputException {
    if (!isReachable(comparison, limit)) {
      throw source.error(offset, "expected a right side that the row can reach, found infinity");
    }
    boolean setsLower = comparison != Token.AT_MOST;
    boolean setsUpper = comparison != Token.AT_LEAST;
    if ((setsLower && !Double.isNaN(row.lower)) || (setsUpper && !Double.isNaN(row.upper))) {
      throw source.error(
          offset, "expected a range to have one lower and one upper limit, found one twice");
    }
    row.lower = setsLower ? limit : row.lower;
    row.upper = setsUpper ? limit : row.upper;
    if (row.lower > row.upper) {
      warnings.add("crossed", offset, CROSSED);
    }
  }

  void addTo(ModelBuilder model) {
    for (Row row : rows) {
      int index =
          model.addRow(
              row.label.isEmpty() ? numberedName(model.rowCount() + 1) : row.label,
              Double.isNaN(row.lower) ? Double.NEGATIVE_INFINITY : row.lower,
              Double.isNaN(row.upper) ? Double.POSITIVE_INFINITY : row.upper);
      for (int entry = row.firstEntry; entry < row.endEntry; entry++) {
        model.addCoefficient(index, coefficients.column(entry), coefficients.value(entry));
      }
    }
  }

  private String numberedName(int number) {
    String name = "R" + number;
    for (int suffix = 1; labelled.containsKey(name); suffix++) {
      name = "R" + number + "_" + suffix;
    }
    return name;
  }
}
