package org.pivotlp.formats.mps;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.NameTable;
import org.pivotlp.formats.text.Numbers;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.model.ModelBuilder;

/** Reads what an MPS file says about rows: ROWS, OBJNAME, RHS and RANGES. */
final class Rows {
  /** What {@link #modelRow} gives for rows that are no rows of the model. */
  static final int OBJECTIVE = -1;

  static final int DROPPED = -2;

  private static final byte CUT = 'c';
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Gurobi follows the name of an objective with priority, weight and two tolerances. */
  private static final int MULTI_OBJECTIVE_FIELDS = 6;

  final NameTable names;
  private final SourceText source;
  private final Fields fields;
  private final Warnings warnings;
  private final ModelBuilder model;
  private final FirstSet rightSideSet;
  private final FirstSet rangeSet;
  private byte[] types = new byte[16];
  private int objectiveStart = -1;
  private int objectiveEnd;
  private boolean closed;
  private int[] modelRows = new int[0];

  /** Where each row's number starts and ends, so that a range can be added to it in decimal. */
  private int[] rightSides = new int[0];

  private int[] ranges = new int[0];

  Rows(SourceText source, Fields fields, Warnings warnings, ModelBuilder model) {
    this.source = source;
    this.fields = fields;
    this.warnings = warnings;
    this.model = model;
    names = new NameTable(source);
    rightSideSet = new FirstSet("RHS", source.bytes(), warnings);
    rangeSet = new FirstSet("RANGES", source.bytes(), warnings);
  }

  /** Takes the rest of the line, from this field on, as the name of the objective. */
  void nameObjective(int field) throws InputException {
    if (closed || objectiveStart >= 0) {
      throw fields.error(field, "expected one objective name, before COLUMNS");
    }
    fields.dropComment(field + 1);
    objectiveStart = fields.start(field);
    objectiveEnd = fields.end(fields.count() - 1);
  }

  boolean hasObjectiveName() {
    return objectiveStart >= 0;
  }

  /** Returns whether a declared row stands in this field, and a number in the next. */
  boolean hasValueAt(int field) {
    return fields.isBound(field + 1) && fields.find(field, names) >= 0;
  }

  void refuseMultipleObjectives() throws InputException {
    if (fields.count() >= MULTI_OBJECTIVE_FIELDS
        && fields.is(0, "n")
        && IntStream.range(2, MULTI_OBJECTIVE_FIELDS).allMatch(fields::isBound)) {
      throw Messages.unsupported(source, fields.start(2), "multiple objectives");
    }
  }

  void readDeclaration(boolean isCut) throws InputException {
    fields.dropComment(2);
    if (closed) {
      throw fields.error(0, "expected all rows to be declared before COLUMNS");
    }
    if (!fields.is(0, "n l g e")) {
      throw fields.expected(0, "a row type (N, L, G or E)");
    }
    if (fields.isEmpty(1)) {
      throw fields.expected(1, "a row name");
    }
    fields.expectAtMost(2);
    if (fields.find(1, names) >= 0) {
      throw fields.error(1, "row " + fields.quote(1) + " is declared twice; expected a new name");
    }
    int row = names.add(fields.start(1), fields.end(1));
    if (row == types.length) {
      types = Arrays.copyOf(types, 2 * row);
    }
    types[row] = isCut ? CUT : (byte) Character.toUpperCase(fields.firstByte());
    if (isCut) {
      warnings.add("cuts", fields.start(1), "the rows of USERCUTS are left out of the model");
    }
  }

  /** Ends the declarations: picks the objective, and puts the other rows into the model. */
  void close() throws InputException {
    if (closed) {
      return;
    }
    closed = true;
    int objective = findObjective();
    modelRows = new int[names.count()];
    rightSides = new int[2 * names.count()];
    ranges = new int[2 * names.count()];
    for (int row = 0; row < names.count(); row++) {
      if (row == objective) {
        modelRows[row] = OBJECTIVE;
        model.objectiveName(names.name(row));
      } else {
        modelRows[row] =
            types[row] == CUT ? DROPPED : model.addRow(names.name(row), -INFINITY, INFINITY);
      }
    }
  }

  private int findObjective() throws InputException {
    if (objectiveStart >= 0) {
      int row = names.find(objectiveStart, objectiveEnd);
      if (row < 0 || types[row] != 'N') {
        throw Messages.expected(source, objectiveStart, objectiveEnd, "the name of an N row");
      }
      return row;
    }
    for (int row = 0; row < names.count(); row++) {
      if (types[row] == 'N') {
        return row;
      }
    }
    return -1;
  }

  /** Returns the declared row that a field names. */
  int named(int field) throws InputException {
    int row = fields.find(field, names);
    if (row < 0) {
      throw fields.expected(field, "a row declared in ROWS");
    }
    return row;
  }

  int modelRow(int row) {
    return modelRows[row];
  }

  /** Reads a record of RHS or RANGES: perhaps a set name, then one or two rows with values. */
  void readValues(boolean isRange) throws InputException {
    fields.dropComment(1, 2, names);
    boolean hasSet = fields.count() % 2 == 1 || fields.isEmpty(0) || lacksLastValue();
    int first = hasSet ? 1 : 0;
    boolean counts = (isRange ? rangeSet : rightSideSet).admits(fields, 0, hasSet);
    fields.expectAtMost(first + 4);
    for (int field = first; field < fields.count(); field += 2) {
      int row = named(field);
      double value = fields.bound(field + 1);
      if (counts && isRange) {
        keepRange(row, field + 1);
      } else if (counts) {
        keepRightSide(row, field + 1, value);
      }
    }
  }

  /** Tells a record that stops short from one without a set name, for the sake of the message. */
  private boolean lacksLastValue() {
    return fields.find(0, names) < 0 && !fields.isBound(1);
  }

  private void keepRightSide(int row, int field, double value) throws InputException {
    if (modelRows[row] == OBJECTIVE) {
      double constant = -fields.coefficient(field);
      model.objectiveConstant(constant);
      if (constant != 0) {
        warnings.add(
            "constant",
            fields.start(field),
            "the objective's constant is minus this right side (GLPK and lp_solve take plus)");
      }
    } else if (Double.isInfinite(value) && isUnreachable(types[row], value)) {
      throw fields.expected(field, "a right side that the row can reach");
    }
    keep(rightSides, row, field);
  }

  private static boolean isUnreachable(byte type, double infinity) {
    return type == 'E' || type == (infinity > 0 ? 'G' : 'L');
  }

  private void keepRange(int row, int field) {
    if (types[row] == 'N') {
      warnings.add("range on N", fields.start(field), "a range on an N row is ignored");
    } else {
      keep(ranges, row, field);
    }
  }

  private void keep(int[] places, int row, int field) {
    if (places[2 * row] != 0) {
      String message = "row " + fields.quote(field - 1) + " is given a second value; the last wins";
      warnings.add("value twice", fields.start(field), message);
    }
    places[2 * row] = fields.start(field);
    places[2 * row + 1] = fields.end(field);
  }

  /** Gives the model's rows their bounds. */
  void finish() throws InputException {
    for (int row = 0; row < names.count(); row++) {
      byte type = types[row];
      if (type == 'N' || type == CUT) {
        continue;
      }
      double side = value(rightSides, row);
      double lower = type == 'L' ? -INFINITY : side;
      double upper = type == 'G' ? INFINITY : side;
      if (ranges[2 * row] != 0) {
        if (Double.isInfinite(side)) {
          throw source.error(ranges[2 * row], "expected a finite right side for a ranged row");
        }
        if (type == 'G' || (type == 'E' && value(ranges, row) > 0)) {
          upper = farEnd(row, 1);
        } else {
          lower = farEnd(row, -1);
        }
      }
      model.setRowBounds(modelRows[row], lower, upper);
    }
  }

  /** Adds in decimal and rounds once: 0.1 with a range of 0.2 ends at 0.3. */
  private double farEnd(int row, int direction) {
    if (Double.isInfinite(value(ranges, row))) {
      return direction * INFINITY;
    }
    BigDecimal width = exact(ranges, row).abs();
    return Numbers.round(exact(rightSides, row).add(direction > 0 ? width : width.negate()));
  }

  private double value(int[] places, int row) {
    int start = places[2 * row];
    return start == 0 ? 0 : Numbers.parseBound(source.bytes(), start, places[2 * row + 1]);
  }

  private BigDecimal exact(int[] places, int row) {
    int start = places[2 * row];
    return start == 0 ? BigDecimal.ZERO : Numbers.exact(source.bytes(), start, places[2 * row + 1]);
  }
}
