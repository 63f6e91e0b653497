package org.pivotlp.formats.mps;

import org.pivotlp.formats.text.SourceText;

/**
 * The layout in which PivotLP writes MPS, and the test of whether a file has it. That matters for
 * one record: PivotLP writes {@code SC} with 0 for an upper bound of zero, and lp_solve for none.
 */
public final class OwnLayout {
  /** The column of a record's type, from 0. */
  private static final int TYPE_START = 1;

  /** Where the fields after the type start. */
  private static final int[] FIELD_START = {4, 14, 24, 39};

  /** A name, a row and a value: PivotLP never puts two entries on a line. */
  private static final int MOST_FIELDS = 3;

  private OwnLayout() {}

  /** Returns where a field after the type starts, given the length of the line so far. */
  public static int start(int field, int lineLength) {
    return Math.max(FIELD_START[field], lineLength + 1);
  }

  /** Returns whether every line is laid out, and every set is named, as PivotLP does it. */
  static boolean matches(SourceText source) {
    Fields fields = new Fields(source);
    if (!fields.nextLine() || !fields.text(0).equals("NAME")) {
      return false;
    }
    String header = "";
    boolean sawRightSides = false;
    while (fields.nextLine() && !header.equals("ENDATA")) {
      if (fields.isIndented()) {
        if (!fields.is(1, "'marker'") && !isOwnRecord(fields, header)) {
          return false;
        }
      } else if (fields.firstByte() != '*') {
        if (fields.count() > 1) {
          return false;
        }
        header = fields.text(0);
        sawRightSides |= header.equals("RHS");
      }
    }
    return sawRightSides;
  }

  private static boolean isOwnRecord(Fields fields, String header) {
    int first = fields.column(0) == TYPE_START ? 1 : 0;
    String set =
        switch (header) {
          case "RHS" -> "RHS";
          case "RANGES" -> "RNG";
          case "BOUNDS" -> "BND";
          default -> fields.text(first);
        };
    if (fields.count() - first > MOST_FIELDS || !fields.text(first).equals(set)) {
      return false;
    }
    int length = 0;
    for (int field = first; field < fields.count(); field++) {
      if (fields.column(field) != start(field - first, length)) {
        return false;
      }
      length = fields.column(field) + fields.text(field).length();
    }
    return true;
  }
}
