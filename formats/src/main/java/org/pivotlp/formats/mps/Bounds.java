package org.pivotlp.formats.mps;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.text.ColumnBounds;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.model.ModelBuilder;

/** Reads the BOUNDS section, and settles the defaults of columns that it leaves out. */
final class Bounds {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final SourceText source;
  private final Fields fields;
  private final Warnings warnings;
  private final Columns columns;
  private final FirstSet set;
  private final ColumnBounds bounds = new ColumnBounds();

  /** The semi-continuous columns whose 0 was read as no upper bound. */
  private final BitSet openedByZero = new BitSet();

  private boolean addedColumn;

  /** Found out on first need, since it takes a pass over the file. */
  private @Nullable Boolean ownLayout;

  Bounds(SourceText source, Fields fields, Warnings warnings, Columns columns) {
    this.source = source;
    this.fields = fields;
    this.warnings = warnings;
    this.columns = columns;
    set = new FirstSet("BOUNDS", source.bytes(), warnings);
  }

  /** Reads a type, perhaps a set name, a column, and perhaps a value. */
  void readRecord() throws InputException {
    boolean needsValue = fields.is(0, "up lo fx li ui");
    if (!needsValue && !fields.is(0, "fr mi pl bv sc si")) {
      throw fields.expected(0, "a bound type (UP, LO, FX, FR, MI, PL, BV, LI, UI, SC or SI)");
    }
    dropComment();
    boolean hasSet = hasSetName(needsValue);
    int name = hasSet ? 2 : 1;
    if (fields.isEmpty(name)) {
      throw fields.expected(name, "a column name");
    }
    fields.expectAtMost(name + 2);
    double value = needsValue || !fields.isEmpty(name + 1) ? fields.bound(name + 1) : INFINITY;
    if (set.admits(fields, 1, hasSet)) {
      apply(column(name), name, value);
    }
  }

  /** After the second field a star opens a comment only if that field is the column. */
  private void dropComment() {
    boolean followsColumn = fields.startsLikeComment(2) && fields.find(1, columns.names) >= 0;
    fields.dropComment(2, followsColumn ? 2 : 3, columns.names);
  }

  /** Three fields are a set and a column, or a column and a value; names may look like numbers. */
  private boolean hasSetName(boolean needsValue) {
    if (fields.count() != 3) {
      return fields.count() > 3;
    }
    if (fields.isEmpty(1) || !fields.isBound(2)) {
      return true;
    }
    boolean firstIsColumn = fields.find(1, columns.names) >= 0;
    boolean secondIsColumn = fields.find(2, columns.names) >= 0;
    if (firstIsColumn != secondIsColumn) {
      return secondIsColumn && !(needsValue && set.isNameless());
    }
    return !needsValue && !set.isNameless();
  }

  private int column(int field) throws InputException {
    int column = fields.find(field, columns.names);
    if (column >= 0) {
      return column;
    }
    if (!addedColumn) {
      // Only the first is reported, and the search for what was meant passes over all columns.
      addedColumn = true;
      String message = "column " + fields.quote(field) + " is not in COLUMNS; it is added, empty; ";
      warnings.add("new column", fields.start(field), message + columns.likelyIntent(field));
    }
    return columns.add(field);
  }

  private void apply(int column, int name, double value) throws InputException {
    if (value == 0 && fields.is(0, "sc si")) {
      double upper = upperForSemiZero(name);
      setUpper(column, name, upper);
      openedByZero.set(column, upper == INFINITY);
    } else if (fields.is(0, "up ui fx sc si")) {
      setUpper(column, name, value);
    } else if (fields.is(0, "fr pl bv")) {
      setUpper(column, name, fields.is(0, "bv") ? 1 : INFINITY);
    }
    if (fields.is(0, "lo li fx")) {
      setLower(column, name, value);
    } else if (fields.is(0, "fr mi bv")) {
      setLower(column, name, fields.is(0, "bv") ? 0 : -INFINITY);
    }
    if (fields.is(0, "bv li ui si")) {
      bounds.setInteger(column);
    }
    if (fields.is(0, "sc si")) {
      bounds.setSemi(column);
    }
  }

  /** lp_solve writes 0 for no upper bound; in a file that PivotLP wrote, it is the bound. */
  private double upperForSemiZero(int name) {
    if (ownLayout == null) {
      ownLayout = OwnLayout.matches(source);
    }
    if (!ownLayout) {
      return INFINITY;
    }
    warnings.add(
        "semi-continuous zero",
        fields.start(name + 1),
        "this 0 is an upper bound, since the file is laid out as PivotLP writes it (lp_solve takes"
            + " it for no bound; write 1e30 for that)");
    return 0;
  }

  private void setLower(int column, int name, double value) throws InputException {
    if (value == INFINITY) {
      throw fields.expected(name + 1, "a lower bound below infinity");
    }
    warnIfRepeated(bounds.hasLower(column), name);
    bounds.setLower(column, value, fields.start(name));
  }

  private void setUpper(int column, int name, double value) throws InputException {
    if (value == -INFINITY) {
      throw fields.expected(name + 1, "an upper bound above minus infinity");
    }
    warnIfRepeated(bounds.hasUpper(column), name);
    bounds.setUpper(column, value, fields.start(name));
  }

  private void warnIfRepeated(boolean repeated, int name) {
    if (repeated) {
      String message = "a bound of " + fields.quote(name) + " is given twice; the last wins";
      warnings.add("bound twice", fields.start(name), message);
    }
  }

  /** Gives the model's columns their bounds and kinds. */
  void finish(ModelBuilder model) {
    for (int column = 0; column < columns.names.count(); column++) {
      if (columns.marked.get(column)) {
        bounds.setInteger(column);
        if (!bounds.hasLower(column) && !bounds.hasUpper(column)) {
          bounds.setUpper(column, 1, columns.names.offset(column));
        }
      }
      // Only above a negative lower bound could someone mean an upper bound of 0.
      if (openedByZero.get(column)
          && bounds.lower(column) < 0
          && bounds.upper(column) == INFINITY) {
        warnings.add(
            "semi-continuous zero",
            bounds.offset(column),
            "a semi-continuous bound of 0 is read as no upper bound, as lp_solve reads it");
      }
      if (bounds.hasOnlyNegativeUpper(column)) {
        warnings.add(
            "negative upper",
            bounds.offset(column),
            "a negative upper bound without a lower one makes the lower bound minus infinity"
                + " (HiGHS, GLPK and OR-Tools keep 0)");
        bounds.setLower(column, -INFINITY, bounds.offset(column));
      }
    }
    bounds.applyTo(model);
  }
}
