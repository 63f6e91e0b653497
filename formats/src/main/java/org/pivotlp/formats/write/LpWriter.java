package org.pivotlp.formats.write;

import java.io.IOException;
import java.util.function.IntFunction;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/** Writes CPLEX LP, in the part of the language that its readers agree on. */
public final class LpWriter {
  /** A line ends once it is this long; one more term leaves it below the 560 that CPLEX reads. */
  private static final int LINE_LENGTH = 72;

  private final ModelOutput output;
  private final DialectAdapter adapter;
  private final Model model;
  private final StringBuilder line = new StringBuilder();

  /** Prepares to write a model. */
  public LpWriter(Model original, ModelOutput output) {
    this.output = output;
    adapter = new DialectAdapter(original, Dialect.LP, output);
    model = adapter.adapt();
  }

  /** Writes the whole file. */
  public void write() throws IOException {
    if (!model.name().isEmpty()) {
      output.line("\\ Problem name: " + model.name());
    }
    writeObjective();
    output.line("Subject To");
    RowTerms terms = new RowTerms(model);
    for (int row = 0; row < model.rowCount(); row++) {
      writeRow(row, terms);
    }
    writeSection("Bounds", this::bounds);
    writeSection("Generals", each -> model.kind(each).isInteger() ? model.columnName(each) : "");
    writeSection(
        "Semi-Continuous", each -> model.kind(each).isSemi() ? model.columnName(each) : "");
    output.line("End");
    adapter.writeComments('\\');
  }

  /** Readers number columns as they meet them, so the objective lists all, even at cost 0. */
  private void writeObjective() throws IOException {
    output.line(model.sense() == Sense.MAXIMIZE ? "Maximize" : "Minimize");
    line.append(' ').append(model.objectiveName()).append(':');
    for (int column = 0; column < model.columnCount(); column++) {
      addTerm(model.cost(column), column);
    }
    double constant = model.objectiveConstant();
    if (constant != 0) {
      line.append(constant < 0 ? " - " : " + ").append(ShortestDecimal.text(Math.abs(constant)));
    }
    endLine();
  }

  private void writeRow(int row, RowTerms terms) throws IOException {
    line.append(' ').append(model.rowName(row)).append(':');
    for (int term = terms.start[row]; term < terms.start[row + 1]; term++) {
      addTerm(terms.value[term], terms.column[term]);
    }
    if (terms.start[row] == terms.start[row + 1] && model.columnCount() > 0) {
      addTerm(0, 0);
    }
    double lower = model.rowLower(row);
    double upper = model.rowUpper(row);
    if (Double.isFinite(lower)) {
      line.append(lower == upper ? " = " : " >= ").append(ShortestDecimal.text(lower));
    } else {
      // GLPK refuses the word for infinity on the right side of a row.
      line.append(Double.isFinite(upper) ? " <= " + ShortestDecimal.text(upper) : " >= -1e30");
    }
    endLine();
  }

  private void addTerm(double value, int column) throws IOException {
    if (line.length() >= LINE_LENGTH) {
      endLine();
    }
    line.append(value < 0 ? " - " : " + ");
    if (Math.abs(value) != 1) {
      line.append(ShortestDecimal.text(Math.abs(value))).append(' ');
    }
    line.append(model.columnName(column));
  }

  private void endLine() throws IOException {
    output.line(line);
    line.setLength(0);
  }

  private String bounds(int column) {
    String name = model.columnName(column);
    double lower = model.declaredLower(column);
    double upper = model.declaredUpper(column);
    if (lower == upper) {
      return name + " = " + ShortestDecimal.text(lower);
    }
    if (Double.isFinite(upper)) {
      String left = Double.isFinite(lower) ? ShortestDecimal.text(lower) : "-inf";
      return left + " <= " + name + " <= " + ShortestDecimal.text(upper);
    }
    if (Double.isInfinite(lower)) {
      return name + " free";
    }
    return lower == 0 ? "" : name + " >= " + ShortestDecimal.text(lower);
  }

  private void writeSection(String header, IntFunction<String> statementOf) throws IOException {
    boolean opened = false;
    for (int column = 0; column < model.columnCount(); column++) {
      String statement = statementOf.apply(column);
      if (!statement.isEmpty()) {
        if (!opened) {
          output.line(header);
          opened = true;
        }
        output.line(" " + statement);
      }
    }
  }
}
