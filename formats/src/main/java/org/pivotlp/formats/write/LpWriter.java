package org.pivotlp.formats.write;

import java.io.IOException;
import java.util.function.Predicate;
import org.pivotlp.formats.write.AdaptedModel.Row;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/** Writes CPLEX LP, in the part of the language that its readers agree on. */
public final class LpWriter {
  /** A line ends once it is this long; one more term leaves it below the 560 that CPLEX reads. */
  private static final int LINE_LENGTH = 72;

  private final DialectAdapter adapter;
  private final AdaptedModel adapted;
  private final Model model;
  private final LineBuffer line;

  /** Prepares to write a model. */
  public LpWriter(Model original, ModelOutput output) {
    adapter = new DialectAdapter(original, Dialect.LP, output);
    adapted = adapter.adaptInPlace();
    model = adapted.original;
    line = new LineBuffer(output);
  }

  /** Writes the whole file. */
  public void write() throws IOException {
    if (!adapted.name.isEmpty()) {
      line.add("\\ Problem name: ").add(adapted.name).endLine();
    }
    writeObjective();
    line.add("Subject To").endLine();
    RowTerms terms = new RowTerms(model);
    for (int row = 0; row < model.rowCount(); row++) {
      for (int written = adapted.rowStart[row]; written < adapted.rowStart[row + 1]; written++) {
        writeRow(adapted.rows.get(written), terms, row);
      }
    }
    writeBounds();
    writeKinds("Generals", ColumnKind::isInteger);
    writeKinds("Semi-Continuous", ColumnKind::isSemi);
    line.add("End").endLine();
    line.flush();
    adapter.writeComments('\\');
  }

  /** Readers number columns as they meet them, so the objective lists all, even at cost 0. */
  private void writeObjective() throws IOException {
    line.add(model.sense() == Sense.MAXIMIZE ? "Maximize" : "Minimize").endLine();
    line.add(' ').add(adapted.objectiveName).add(':');
    for (int column = 0; column < model.columnCount(); column++) {
      addTerm(model.cost(column), column);
    }
    double constant = model.objectiveConstant();
    if (constant != 0) {
      line.add(constant < 0 ? " - " : " + ").add(Math.abs(constant));
    }
    line.endLine();
  }

  private void writeRow(Row written, RowTerms terms, int row) throws IOException {
    line.add(' ').add(written.name()).add(':');
    for (int term = terms.start[row]; term < terms.start[row + 1]; term++) {
      addTerm(terms.value[term], terms.column[term]);
    }
    if (terms.start[row] == terms.start[row + 1] && model.columnCount() > 0) {
      addTerm(0, 0);
    }
    if (Double.isFinite(written.lower())) {
      line.add(written.lower() == written.upper() ? " = " : " >= ").add(written.lower());
    } else if (Double.isFinite(written.upper())) {
      line.add(" <= ").add(written.upper());
    } else {
      // GLPK refuses the word for infinity on the right side of a row.
      line.add(" >= -1e30");
    }
    line.endLine();
  }

  private void addTerm(double value, int column) throws IOException {
    if (line.lineLength() >= LINE_LENGTH) {
      line.endLine();
    }
    line.add(' ').add(value < 0 ? '-' : '+').add(' ');
    if (Math.abs(value) != 1) {
      line.add(Math.abs(value)).add(' ');
    }
    line.add(adapted.columnName[column]);
  }

  private void writeBounds() throws IOException {
    boolean opened = false;
    for (int column = 0; column < model.columnCount(); column++) {
      double lower = adapted.columnLower[column];
      double upper = adapted.columnUpper[column];
      if (lower != 0 || Double.isFinite(upper)) {
        if (!opened) {
          line.add("Bounds").endLine();
          opened = true;
        }
        writeBound(adapted.columnName[column], lower, upper);
      }
    }
  }

  private void writeBound(String name, double lower, double upper) throws IOException {
    line.add(' ');
    if (lower == upper) {
      line.add(name).add(" = ").add(lower);
    } else if (Double.isFinite(upper)) {
      if (Double.isFinite(lower)) {
        line.add(lower);
      } else {
        line.add("-inf");
      }
      line.add(" <= ").add(name).add(" <= ").add(upper);
    } else if (Double.isInfinite(lower)) {
      line.add(name).add(" free");
    } else {
      line.add(name).add(" >= ").add(lower);
    }
    line.endLine();
  }

  private void writeKinds(String header, Predicate<ColumnKind> listed) throws IOException {
    boolean opened = false;
    for (int column = 0; column < model.columnCount(); column++) {
      if (listed.test(model.kind(column))) {
        if (!opened) {
          line.add(header).endLine();
          opened = true;
        }
        line.add(' ').add(adapted.columnName[column]).endLine();
      }
    }
  }
}
