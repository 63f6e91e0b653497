package org.pivotlp.formats.basis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;

/**
 * Reads the MPS basis format. {@code XU} and {@code XL} make a column basic and hold a row at its
 * upper or lower bound; {@code UL} and {@code LL} hold a column at one. Further fields are ignored.
 */
public final class BasisReader {
  /** Where the two names start in fixed MPS, from 0. */
  private static final int COLUMN_FIELD = 4;

  private static final int ROW_FIELD = 14;

  /** CLP marks a column between its bounds with BS; a basis has no such place, so it is held. */
  private static final List<String> CODES = List.of("XU", "XL", "UL", "LL", "BS");

  /** Keeps a message on one line of a terminal. */
  private static final int LONGEST_QUOTE = 40;

  private final Model model;
  private final SourceText source;
  private final BasisNames rowNames;
  private final BasisNames columnNames;
  private final @Nullable BasisStatus[] rows;
  private final @Nullable BasisStatus[] columns;
  private int lineStart;

  /** Prepares to read a basis of a model. */
  public BasisReader(Model model, SourceText source) {
    this.model = model;
    this.source = source;
    rowNames = new BasisNames(model.rowCount(), model::rowName);
    columnNames = new BasisNames(model.columnCount(), model::columnName);
    rows = new BasisStatus[model.rowCount()];
    columns = new BasisStatus[model.columnCount()];
  }

  /** Reads the whole file. */
  public Basis read() throws InputException {
    byte[] bytes = source.bytes();
    for (int end = 0; end < bytes.length; end++) {
      if (bytes[end] != '\n') {
        continue;
      }
      String line = source.text(lineStart, end);
      String[] words = line.strip().split("\\s+", 4);
      String code = words[0].toUpperCase(Locale.ROOT);
      if (code.equals("ENDATA")) {
        return finish();
      }
      if (CODES.contains(code)) {
        readEntry(code, line, words);
      } else if (!code.isEmpty() && !code.startsWith("*") && !code.equals("NAME")) {
        throw source.error(lineStart, "expected a line of a basis: XU, XL, UL, LL or ENDATA");
      }
      lineStart = end + 1;
    }
    throw source.error(bytes.length, "expected ENDATA; the basis may be cut short");
  }

  private void readEntry(String code, String line, String[] words) throws InputException {
    boolean paired = code.startsWith("X");
    String columnName = field(line, COLUMN_FIELD);
    String rowName = field(line, ROW_FIELD);
    // Only fixed fields can hold a name with blanks.
    if (columnNames.indexOf(columnName) < 0 || (paired && rowNames.indexOf(rowName) < 0)) {
      if (words.length < (paired ? 3 : 2)) {
        throw source.error(lineStart, "expected a column" + (paired ? " and a row" : ""));
      }
      columnName = words[1];
      rowName = paired ? words[2] : "";
    }
    int column = claim(columnNames.indexOf(columnName), columns, "column", columnName);
    if (paired) {
      int row = claim(rowNames.indexOf(rowName), rows, "row", rowName);
      columns[column] = BasisStatus.BASIC;
      rows[row] = held(code.equals("XU"), model.rowLower(row), model.rowUpper(row));
    } else {
      columns[column] = heldColumn(column, code.equals("UL"));
    }
  }

  /** Returns a fixed field's text, or nothing if a word runs over its edge. */
  private static String field(String line, int start) {
    int end = Math.min(line.length(), start + BasisNames.FIELD_WIDTH);
    boolean fits =
        start < end
            && line.charAt(start - 1) == ' '
            && (end == line.length() || line.charAt(end) == ' ');
    return fits ? line.substring(start, end).strip() : "";
  }

  private int claim(int index, @Nullable BasisStatus[] statuses, String noun, String name)
      throws InputException {
    if (index < 0) {
      throw source.error(lineStart, "the model has no " + noun + " named " + quoted(name));
    }
    if (statuses[index] != null) {
      throw source.error(lineStart, "the " + noun + " " + quoted(name) + " is named twice");
    }
    return index;
  }

  private static String quoted(String name) {
    return Messages.quote(name, LONGEST_QUOTE);
  }

  private Basis finish() {
    for (int row = 0; row < rows.length; row++) {
      rows[row] = rows[row] == null ? BasisStatus.BASIC : rows[row];
    }
    for (int column = 0; column < columns.length; column++) {
      if (columns[column] == null) {
        columns[column] = heldColumn(column, /* atUpper= */ false);
      }
    }
    return Basis.of(Arrays.asList(columns), Arrays.asList(rows));
  }

  private BasisStatus heldColumn(int column, boolean atUpper) {
    return held(atUpper, model.columnLower(column), model.columnUpper(column));
  }

  /** Takes the other bound if the named one is absent: some programs mean the slack's bound. */
  private static BasisStatus held(boolean atUpper, double lower, double upper) {
    if (Double.isFinite(upper) && (atUpper || !Double.isFinite(lower))) {
      return BasisStatus.AT_UPPER;
    }
    return Double.isFinite(lower) ? BasisStatus.AT_LOWER : BasisStatus.FREE;
  }
}
