package org.pivotlp.formats.basis;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;
import org.pivotlp.formats.write.UnwritableException;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;

/** Writes the MPS basis format, pairing each basic column with a row that is not basic. */
public final class BasisWriter {
  /** CLP passes over a line without a second name, and writes this one itself. */
  private static final String NO_ROW = "_dummy_";

  private BasisWriter() {}

  /** Writes the whole file, and leaves the writer open. */
  public static void write(Model model, Basis basis, Writer text)
      throws IOException, UnwritableException {
    int[] heldRows =
        IntStream.range(0, basis.rowCount())
            .filter(row -> basis.rowStatus(row) != BasisStatus.BASIC)
            .toArray();
    long basicColumns =
        IntStream.range(0, basis.columnCount())
            .filter(column -> basis.columnStatus(column) == BasisStatus.BASIC)
            .count();
    if (basis.rowCount() != model.rowCount()
        || basis.columnCount() != model.columnCount()
        || basicColumns != heldRows.length) {
      throw new UnwritableException(basis + " is not a basis of " + model);
    }
    BasisNames rows = new BasisNames(model.rowCount(), model::rowName);
    BasisNames columns = new BasisNames(model.columnCount(), model::columnName);
    text.write(("NAME          " + BasisNames.withoutBlanks(model.name())).strip() + "\n");
    int paired = 0;
    for (int column = 0; column < model.columnCount(); column++) {
      BasisStatus status = basis.columnStatus(column);
      if (status == BasisStatus.BASIC) {
        int row = heldRows[paired++];
        text.write(
            line(
                basis.rowStatus(row) == BasisStatus.AT_UPPER ? "XU" : "XL",
                spell(model.columnName(column), column, columns),
                spell(model.rowName(row), row, rows)));
      } else if (status == BasisStatus.AT_UPPER) {
        text.write(line("UL", spell(model.columnName(column), column, columns), NO_ROW));
      }
    }
    text.write("ENDATA\n");
  }

  /** Drops a name's blanks, so that readers of fixed and of free MPS find the same fields. */
  private static String spell(String name, int index, BasisNames names) throws UnwritableException {
    String word = BasisNames.withoutBlanks(name);
    if (!word.isEmpty() && names.indexOf(word) == index) {
      return word;
    }
    throw new UnwritableException("without its blanks, the name '" + name + "' is not distinct");
  }

  private static String line(String code, String column, String row) {
    String padding = " ".repeat(Math.max(0, BasisNames.FIELD_WIDTH - column.length()));
    return " " + code + " " + column + padding + "  " + row + "\n";
  }
}
