package org.pivotlp.formats.write;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/** Writes MPS. Free layout keeps to the fixed columns too, as far as the fields fit. */
public final class MpsWriter {
  /** Where the fields after the type start, from 0. */
  private static final int[] FIELD_START = {4, 14, 24, 39};

  /** The usual way to write an infinite bound where a number must stand. */
  private static final double NO_BOUND = 1e30;

  private final ModelOutput output;
  private final boolean fixed;
  private final DialectAdapter adapter;
  private final Model model;
  private final Map<Integer, MpsRange> ranges = new HashMap<>();
  private String pendingHeader = "";

  /** Prepares to write a model in fixed or free layout. */
  public MpsWriter(Model original, ModelOutput output, boolean fixed) {
    this.output = output;
    this.fixed = fixed;
    adapter = new DialectAdapter(original, fixed ? Dialect.FIXED_MPS : Dialect.FREE_MPS, output);
    model = adapter.adapt();
  }

  /** Writes the whole file. */
  public void write() throws IOException {
    output.line(("NAME          " + model.name()).strip());
    if (model.sense() == Sense.MAXIMIZE) {
      output.line("OBJSENSE");
      output.line("    MAX");
    }
    output.line("ROWS");
    writeRecord("N", model.objectiveName());
    for (int row = 0; row < model.rowCount(); row++) {
      if (MpsRange.isNeeded(model.rowLower(row), model.rowUpper(row))) {
        ranges.put(
            row, MpsRange.between(model.rowLower(row), model.rowUpper(row), fixed).orElseThrow());
      }
      writeRecord(type(row), model.rowName(row));
    }
    writeColumns();
    writeSides();
    pendingHeader = "BOUNDS";
    for (int column = 0; column < model.columnCount(); column++) {
      writeBounds(column);
    }
    output.line("ENDATA");
    adapter.writeComments('*');
  }

  private String type(int row) {
    MpsRange range = ranges.get(row);
    if (range != null) {
      return range.fromLower() ? "G" : "L";
    }
    if (Double.isFinite(model.rowLower(row))) {
      return Double.isFinite(model.rowUpper(row)) ? "E" : "G";
    }
    return Double.isFinite(model.rowUpper(row)) ? "L" : "N";
  }

  private void writeColumns() throws IOException {
    output.line("COLUMNS");
    boolean marked = false;
    for (int column = 0; column < model.columnCount(); column++) {
      if (model.kind(column).isInteger() != marked) {
        marked = !marked;
        writeMarker(marked);
      }
      String name = model.columnName(column);
      if (model.cost(column) != 0 || model.columnStart(column) == model.columnEnd(column)) {
        writeRecord("", name, model.objectiveName(), number(model.cost(column)));
      }
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        String row = model.rowName(model.entryRow(entry));
        writeRecord("", name, row, number(model.entryValue(entry)));
      }
    }
    if (marked) {
      writeMarker(false);
    }
  }

  private void writeMarker(boolean opens) throws IOException {
    writeRecord("", "MARKER", "'MARKER'", "", opens ? "'INTORG'" : "'INTEND'");
  }

  private void writeSides() throws IOException {
    output.line("RHS");
    if (model.objectiveConstant() != 0) {
      writeRecord("", "RHS", model.objectiveName(), number(-model.objectiveConstant()));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      double side = type(row).equals("L") ? model.rowUpper(row) : model.rowLower(row);
      if (side != 0 && Double.isFinite(side)) {
        writeRecord("", "RHS", model.rowName(row), number(side));
      }
    }
    pendingHeader = "RANGES";
    for (int row = 0; row < model.rowCount(); row++) {
      MpsRange range = ranges.get(row);
      if (range != null) {
        String width =
            fixed ? FixedField.compact(range.width()) : ShortestDecimal.text(range.width());
        writeRecord("", "RNG", model.rowName(row), width);
      }
    }
  }

  /** Readers differ on the defaults of integer columns and under a negative upper bound. */
  private void writeBounds(int column) throws IOException {
    String name = model.columnName(column);
    double lower = model.declaredLower(column);
    double upper = model.declaredUpper(column);
    ColumnKind kind = model.kind(column);
    if (!kind.isSemi() && lower == upper) {
      writeRecord("FX", Dialect.BOUND_SET, name, number(lower));
      return;
    }
    if (!kind.isSemi() && Double.isInfinite(lower) && Double.isInfinite(upper)) {
      writeRecord("FR", Dialect.BOUND_SET, name);
      return;
    }
    if (Double.isInfinite(lower)) {
      writeRecord("MI", Dialect.BOUND_SET, name);
    } else if (lower != 0 || upper < 0 || kind.isInteger()) {
      writeRecord("LO", Dialect.BOUND_SET, name, number(lower));
    }
    if (kind.isSemi()) {
      writeRecord("SC", Dialect.BOUND_SET, name, number(Math.min(upper, NO_BOUND)));
    } else if (Double.isFinite(upper)) {
      writeRecord("UP", Dialect.BOUND_SET, name, number(upper));
    } else if (kind.isInteger()) {
      writeRecord("PL", Dialect.BOUND_SET, name);
    }
  }

  private String number(double value) {
    return fixed ? FixedField.compact(FixedField.fitted(value)) : ShortestDecimal.text(value);
  }

  private void writeRecord(String type, String... fields) throws IOException {
    if (!pendingHeader.isEmpty()) {
      output.line(pendingHeader);
      pendingHeader = "";
    }
    StringBuilder line = new StringBuilder(" ").append(type);
    for (int field = 0; field < fields.length; field++) {
      line.append(" ".repeat(Math.max(1, FIELD_START[field] - line.length())));
      line.append(fields[field]);
    }
    output.line(line);
  }
}
