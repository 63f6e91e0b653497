package org.pivotlp.formats.write;

import java.io.IOException;
import org.pivotlp.formats.mps.NameLine;
import org.pivotlp.formats.mps.OwnLayout;
import org.pivotlp.formats.write.AdaptedModel.Row;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/** Writes MPS. Free layout keeps to the fixed columns too, as far as the fields fit. */
public final class MpsWriter {
  /** The usual way to write an infinite bound where a number must stand. */
  private static final double NO_BOUND = 1e30;

  private final ModelOutput output;
  private final boolean fixed;
  private final DialectAdapter adapter;
  private final AdaptedModel adapted;
  private final Model model;
  private final LineBuffer line;
  private final NumberText number = new NumberText();
  private String pendingHeader = "";

  /** Prepares to write a model in fixed or free layout. */
  public MpsWriter(Model original, ModelOutput output, boolean fixed) {
    this.output = output;
    this.fixed = fixed;
    adapter = new DialectAdapter(original, fixed ? Dialect.FIXED_MPS : Dialect.FREE_MPS, output);
    adapted = adapter.adaptInPlace();
    model = adapted.original;
    line = new LineBuffer(output);
  }

  /** Writes the whole file. */
  public void write() throws IOException {
    line.add(NameLine.of(adapted.name)).endLine();
    if (model.sense() == Sense.MAXIMIZE) {
      line.add("OBJSENSE").endLine();
      line.add("    MAX").endLine();
    }
    line.add("ROWS").endLine();
    startRecord("N", adapted.objectiveName).endLine();
    for (Row row : adapted.rows) {
      startRecord(type(row), row.name()).endLine();
    }
    writeColumns();
    writeSides();
    pendingHeader = "BOUNDS";
    for (int column = 0; column < model.columnCount(); column++) {
      writeBounds(column);
    }
    line.add("ENDATA").endLine();
    line.flush();
    adapter.fixedField().report(output);
    adapter.writeComments('*');
  }

  private static String type(Row row) {
    MpsRange range = row.range();
    if (range != null) {
      return range.fromLower() ? "G" : "L";
    }
    if (Double.isFinite(row.lower())) {
      return Double.isFinite(row.upper()) ? "E" : "G";
    }
    return Double.isFinite(row.upper()) ? "L" : "N";
  }

  private void writeColumns() throws IOException {
    line.add("COLUMNS").endLine();
    String[] rowNames = adapted.rows.stream().map(Row::name).toArray(String[]::new);
    boolean marked = false;
    for (int column = 0; column < model.columnCount(); column++) {
      if (model.kind(column).isInteger() != marked) {
        marked = !marked;
        writeMarker(marked);
      }
      writeColumn(column, rowNames);
    }
    if (marked) {
      writeMarker(false);
    }
  }

  private void writeColumn(int column, String[] rowNames) throws IOException {
    String name = adapted.columnName[column];
    if (model.cost(column) != 0 || model.columnStart(column) == model.columnEnd(column)) {
      writeRecord("", name, adapted.objectiveName, fitted(model.cost(column)));
    }
    for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
      int row = model.entryRow(entry);
      NumberText value = fitted(model.entryValue(entry));
      for (int written = adapted.rowStart[row]; written < adapted.rowStart[row + 1]; written++) {
        writeRecord("", name, rowNames[written], value);
      }
    }
  }

  private void writeMarker(boolean opens) throws IOException {
    startRecord("", "MARKER");
    toField(1).add("'MARKER'");
    toField(3).add(opens ? "'INTORG'" : "'INTEND'").endLine();
  }

  private void writeSides() throws IOException {
    line.add("RHS").endLine();
    if (model.objectiveConstant() != 0) {
      writeRecord("", "RHS", adapted.objectiveName, fitted(-model.objectiveConstant()));
    }
    for (Row row : adapted.rows) {
      double side = type(row).equals("L") ? row.upper() : row.lower();
      if (side != 0 && Double.isFinite(side)) {
        writeRecord("", "RHS", row.name(), number.set(side));
      }
    }
    pendingHeader = "RANGES";
    for (Row row : adapted.rows) {
      MpsRange range = row.range();
      if (range != null) {
        writeRecord("", "RNG", row.name(), number.set(range.width()));
      }
    }
  }

  /** Readers differ on the defaults of integer columns and under a negative upper bound. */
  private void writeBounds(int column) throws IOException {
    String name = adapted.columnName[column];
    double lower = adapted.columnLower[column];
    double upper = adapted.columnUpper[column];
    ColumnKind kind = model.kind(column);
    if (!kind.isSemi() && lower == upper) {
      writeBound("FX", name, lower);
      return;
    }
    if (!kind.isSemi() && Double.isInfinite(lower) && Double.isInfinite(upper)) {
      writeBound("FR", name);
      return;
    }
    if (Double.isInfinite(lower)) {
      writeBound("MI", name);
    } else if (lower != 0 || upper < 0 || kind.isInteger()) {
      writeBound("LO", name, lower);
    }
    if (kind.isSemi()) {
      writeBound("SC", name, Math.min(upper, NO_BOUND));
      if (upper == 0) {
        output.note("lp_solve reads a semi-continuous upper bound of 0 as no bound");
      }
    } else if (Double.isFinite(upper)) {
      writeBound("UP", name, upper);
    } else if (kind.isInteger()) {
      writeBound("PL", name);
    }
  }

  private void writeBound(String type, String name) throws IOException {
    startRecord(type, Dialect.BOUND_SET);
    toField(1).add(name).endLine();
  }

  private void writeBound(String type, String name, double value) throws IOException {
    writeRecord(type, Dialect.BOUND_SET, name, number.set(value));
  }

  /** Bounds and right sides do not come here: the adapter has rounded them already. */
  private NumberText fitted(double value) {
    return fixed ? adapter.fixedField().fit(value) : number.set(value);
  }

  private void writeRecord(String type, String first, String second, NumberText value)
      throws IOException {
    startRecord(type, first);
    toField(1).add(second);
    if (fixed) {
      toField(2).addCompact(value);
    } else {
      toField(2).add(value);
    }
    line.endLine();
  }

  private LineBuffer startRecord(String type, String name) throws IOException {
    if (!pendingHeader.isEmpty()) {
      line.add(pendingHeader).endLine();
      pendingHeader = "";
    }
    if (!type.isEmpty()) {
      line.add(' ').add(type);
    }
    return toField(0).add(name);
  }

  private LineBuffer toField(int field) {
    return line.padTo(OwnLayout.start(field, line.lineLength()));
  }
}
