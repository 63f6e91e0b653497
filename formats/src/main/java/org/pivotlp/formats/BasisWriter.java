package org.pivotlp.formats;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;

/** Shows a basis as a write-only format of its model, so that both are saved the same way. */
record BasisWriter(Basis basis) implements Format {
  /** CLP passes over a line without a second name, and writes this one itself. */
  private static final String NO_ROW = "_dummy_";

  @Override
  public String name() {
    return "basis";
  }

  @Override
  public List<String> extensions() {
    return List.of("bas");
  }

  @Override
  public boolean recognizes(Source source) {
    return false;
  }

  @Override
  public List<Problem> read(Source source) throws ReadException {
    throw source.error(0, "a basis file holds no model");
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Model model, Target target) throws IOException {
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
      throw new WriteException(basis + " is not a basis of " + model);
    }
    BasisNames rows = new BasisNames(model.rowCount(), model::rowName);
    BasisNames columns = new BasisNames(model.columnCount(), model::columnName);
    target.line(("NAME          " + BasisNames.withoutBlanks(model.name())).strip());
    int paired = 0;
    for (int column = 0; column < model.columnCount(); column++) {
      BasisStatus status = basis.columnStatus(column);
      if (status == BasisStatus.BASIC) {
        int row = heldRows[paired++];
        target.line(
            line(
                basis.rowStatus(row) == BasisStatus.AT_UPPER ? "XU" : "XL",
                spell(model.columnName(column), column, columns),
                spell(model.rowName(row), row, rows)));
      } else if (status == BasisStatus.AT_UPPER) {
        target.line(line("UL", spell(model.columnName(column), column, columns), NO_ROW));
      }
    }
    target.line("ENDATA");
  }

  /** Drops a name's blanks, so that readers of fixed and of free MPS find the same fields. */
  private static String spell(String name, int index, BasisNames names) throws WriteException {
    String word = BasisNames.withoutBlanks(name);
    if (!word.isEmpty() && names.indexOf(word) == index) {
      return word;
    }
    throw new WriteException("without its blanks, the name '" + name + "' is not distinct");
  }

  private static String line(String code, String column, String row) {
    String padding = " ".repeat(Math.max(0, BasisNames.FIELD_WIDTH - column.length()));
    return " " + code + " " + column + padding + "  " + row;
  }
}
