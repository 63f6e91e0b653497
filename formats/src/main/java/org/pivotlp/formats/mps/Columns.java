package org.pivotlp.formats.mps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.pivotlp.formats.text.InputException;
import org.pivotlp.formats.text.Messages;
import org.pivotlp.formats.text.NameTable;
import org.pivotlp.formats.text.SourceText;
import org.pivotlp.formats.text.Warnings;
import org.pivotlp.model.ModelBuilder;

/** Reads the COLUMNS section: the matrix, the costs and the integer markers. */
final class Columns {
  /** A typing slip touches one character, or two that changed places. */
  private static final int MOST_MISTYPED = 2;

  /** A name in a message is cut here, so that the message stays readable. */
  private static final int LONGEST_QUOTE = 40;

  final NameTable names;
  final BitSet marked = new BitSet();
  private final SourceText source;
  private final Fields fields;
  private final Warnings warnings;
  private final ModelBuilder model;
  private final Rows rows;
  private int current = -1;
  private boolean betweenMarkers;

  /** For each row, one more than the last new column with an entry in it: finds repeats. */
  private int[] lastColumn = new int[0];

  /** The rows of each column's first run, needed only if the column comes back. */
  private int[] firstRunRows = new int[64];

  private int[] firstRunStart = new int[16];
  private int firstRunLength;
  private final BitSet cameBack = new BitSet();
  private final Set<Long> entriesOfSplitColumns = new HashSet<>();
  private boolean inLaterRun;

  Columns(SourceText source, Fields fields, Warnings warnings, ModelBuilder model, Rows rows) {
    this.source = source;
    this.fields = fields;
    this.warnings = warnings;
    this.model = model;
    this.rows = rows;
    names = new NameTable(source);
  }

  /** Takes the line, cut at blanks, as a marker if it is one. */
  boolean readMarker() throws InputException {
    if (isMarkerWithOtherQuotes()) {
      betweenMarkers = fields.is(2, "intorg \"intorg\"");
      return true;
    }
    for (int field = 0; field < fields.count() - 1; field++) {
      if (field > 0 && fields.startsLikeComment(field)) {
        return false;
      }
      if (fields.isQuoted(field) && fields.is(field, "'marker'") && !fields.isBound(field + 1)) {
        if (fields.is(field + 1, "'sosorg' 'sosend'")) {
          throw Messages.unsupported(source, fields.start(field + 1), Section.SOS.unsupported);
        }
        if (!fields.is(field + 1, "'intorg' 'intend'")) {
          throw fields.expected(field + 1, "'INTORG' or 'INTEND'");
        }
        betweenMarkers = fields.is(field + 1, "'intorg'");
        return true;
      }
    }
    return false;
  }

  /** The line cannot be an entry, whose third field is a number. */
  private boolean isMarkerWithOtherQuotes() {
    return fields.count() == 3
        && !fields.startsLikeNumber(2)
        && fields.is(1, "marker \"marker\"")
        && fields.is(2, "intorg intend \"intorg\" \"intend\"");
  }

  /** Reads a column's name and one or two rows with values. */
  void readEntries() throws InputException {
    fields.dropComment(1, 3, rows.names);
    if (current < 0 || !names.matches(current, fields.start(0), fields.end(0))) {
      startRun();
    }
    if (fields.count() == 1 && !fields.endsInComment()) {
      throw fields.expected(1, "a row and a value after " + fields.quote(0));
    }
    fields.expectAtMost(5);
    for (int field = 1; field < fields.count(); field += 2) {
      int row = rows.named(field);
      double value = fields.coefficient(field + 1);
      if (!isNewEntry(row)) {
        String entry = "column '" + names.name(current) + "' in row " + fields.quote(field);
        throw fields.error(field, "expected one value for " + entry + ", found a second");
      }
      int modelRow = rows.modelRow(row);
      if (modelRow == Rows.OBJECTIVE) {
        model.setCost(current, value);
      } else if (modelRow != Rows.DROPPED) {
        model.addCoefficient(modelRow, current, value);
      }
    }
  }

  private void startRun() throws InputException {
    if (fields.isEmpty(0)) {
      if (current < 0) {
        throw fields.expected(0, "a column name");
      }
      return;
    }
    if (current < 0) {
      lastColumn = new int[rows.names.count()];
    }
    String name = fields.text(0);
    current = model.columnIndex(name);
    inLaterRun = current >= 0;
    if (inLaterRun) {
      comeBack();
    } else {
      current = add(0, name);
    }
    if (betweenMarkers) {
      marked.set(current);
    }
  }

  /** Says what may have been meant by a field that names no column. */
  String likelyIntent(int field) {
    if (fields.find(field, rows.names) >= 0) {
      return "a row has this name, and a row's limits belong in RHS and RANGES";
    }
    String typed = fields.text(field).toLowerCase(Locale.ROOT);
    int nearest = -1;
    int fewest = Math.min(MOST_MISTYPED, typed.length() / 2) + 1;
    for (int column = 0; column < names.count(); column++) {
      int differing = differingLength(typed, names.name(column).toLowerCase(Locale.ROOT));
      if (differing < fewest) {
        fewest = differing;
        nearest = column;
      }
    }
    if (nearest < 0) {
      return "check its spelling";
    }
    return "did you mean " + Messages.quote(names.name(nearest), LONGEST_QUOTE) + "?";
  }

  /** Returns how much of the longer name lies between their common start and common end. */
  private static int differingLength(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int start = 0;
    while (start < shorter && one.charAt(start) == other.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
      end++;
    }
    return Math.max(one.length(), other.length()) - start - end;
  }

  /** Adds the column that a field names. */
  int add(int field) throws InputException {
    return add(field, fields.text(field));
  }

  private int add(int field, String name) throws InputException {
    int column = names.add(fields.start(field), fields.end(field));
    model.addColumn(name, 0, 0, Double.POSITIVE_INFINITY);
    if (column == firstRunStart.length) {
      firstRunStart = Arrays.copyOf(firstRunStart, 2 * column);
    }
    firstRunStart[column] = firstRunLength;
    return column;
  }

  private void comeBack() {
    if (cameBack.get(current)) {
      return;
    }
    cameBack.set(current);
    String message = "column " + fields.quote(0) + " comes in several runs, which are merged";
    warnings.add("split column", fields.start(0), message);
    int end = current + 1 == names.count() ? firstRunLength : firstRunStart[current + 1];
    for (int entry = firstRunStart[current]; entry < end; entry++) {
      isNewEntry(firstRunRows[entry]);
    }
  }

  private boolean isNewEntry(int row) {
    if (inLaterRun) {
      return entriesOfSplitColumns.add((long) current * lastColumn.length + row);
    }
    if (lastColumn[row] == current + 1) {
      return false;
    }
    lastColumn[row] = current + 1;
    if (firstRunLength == firstRunRows.length) {
      firstRunRows = Arrays.copyOf(firstRunRows, 2 * firstRunLength);
    }
    firstRunRows[firstRunLength++] = row;
    return true;
  }
}
